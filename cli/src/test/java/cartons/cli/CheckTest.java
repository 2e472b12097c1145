package cartons.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import cartons.harness.run.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckTest extends CommandFixture {
  private Path input;
  private Path answer;

  @BeforeEach
  void writeTheSample() throws IOException {
    input = file("in", SAMPLE);
    answer = file("ans", "3\n1 2 3\n");
  }

  @ParameterizedTest
  @CsvSource({
    "3 6 3 1, 0, 42, ok Buys 3",
    "2 1 3, 1, 43, wrong answer Buys 2",
    "3 1 3, 2, 43, wrong output format line 1"
  })
  void speaksBothProtocols(String output, int testlib, int kattis, String opening)
      throws IOException {
    Run run = cartons("check", input, file("out", output), answer, folder.resolve("report"));
    assertThat(run).returns(testlib, Run::code).returns("", Run::out);
    assertThat(run.err()).startsWith(opening).hasLineCount(1);
    assertThat(folder.resolve("report")).hasContent(run.err());
    assertThat(pipe(output, "check", "--kattis", input, answer, folder).code()).isEqualTo(kattis);
    assertThat(folder.resolve("judgemessage.txt")).hasContent(run.err());
  }

  @Test
  void theJurysOwnFaultsAreFail() throws IOException {
    Path wrong = file("wrong", "0");
    assertThat(
            List.of(
                cartons("check", input, answer, wrong, folder.resolve("report")),
                cartons("check", wrong, answer),
                cartons("check", input, "absent"),
                cartons("check", input),
                cartons("check", "--unknown"),
                pipe("0", "check", "--kattis", input, wrong, folder)))
        .allMatch(
            run ->
                run.code() == 3 && run.err().startsWith("FAIL ") && run.err().lines().count() == 1);
    assertThat(folder.resolve("report")).content().startsWith("FAIL The jury's answer");
  }

  @Test
  void takesWhatTestlibsCallersPass() throws IOException {
    Path report = folder.resolve("report");
    assertThat(
            cartons(
                    "check",
                    "--testset",
                    "tests",
                    "--group",
                    "1",
                    input,
                    file("out", "<"),
                    answer,
                    report,
                    "-appes")
                .code())
        .isEqualTo(2);
    assertThat(report).content().contains("<result outcome = \"presentation-error\">", "&#60;");
    assertThat(
            cartons(
                    "validate",
                    input,
                    "--testset",
                    "tests",
                    "--group",
                    "",
                    "--testOverviewLogFileName",
                    report)
                .code())
        .isZero();
    assertThat(report).content().startsWith("\"f\": min-value-hit\n\"k\":\n");
  }

  @Test
  void aKattisAnswerFileMayBeEmpty() throws IOException {
    assertThat(pipe("3 1 2 3", "check", "--kattis", input, file("empty", ""), folder).code())
        .isEqualTo(42);
  }

  @Test
  void theReportNeverOverwritesWhatIsBeingChecked() {
    assertThat(cartons("check", input, answer, answer, folder.resolve("./in")).code()).isEqualTo(3);
    assertThat(input).hasContent(SAMPLE);
  }

  @Test
  void aValidatorWritesTestlibsMarkupAndHasNoCaseToPick() {
    Path markup = folder.resolve("markup");
    Path picked = folder.resolve("case");
    assertThat(
            cartons(
                    "validate",
                    input,
                    "--testMarkupFileName",
                    markup,
                    "--testCase",
                    1,
                    "--testCaseFileName",
                    picked)
                .code())
        .isZero();
    assertThat(markup).content(ISO_8859_1).isEqualTo("MU\363\1" + SAMPLE);
    assertThat(picked).doesNotExist();
  }
}
