package cartons.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cartons.harness.run.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The verdicts, warnings and explanations that a user reads. */
@Tag("slow")
class FairVerdictsTest extends CommandFixture {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          global_named_data.cpp  | AC  | Passes                      | standard  | only as C++14 or older
          windows_formats.cpp    | AC  | Passes                      | windows   | need a Windows judge
          huge_static.cpp        | MLE | about 7.5 GiB               |           |
          missing_return.cpp     |     |                             | compiler  | missing_return.cpp:7
          """)
  void getsItsVerdictAndWarning(
      String name, String verdict, String reason, String kind, String warning) throws IOException {
    need("g++");
    Run run =
        cartons(
            "shrink",
            file("in", SAMPLE),
            program(name),
            "--json",
            "--out",
            folder,
            "--no-sanitize",
            "--time-limit",
            1,
            "--shrink-time",
            0);
    Map<String, Object> line = run.json().get(0);
    assertThat(run.code()).isEqualTo("AC".equals(verdict) ? 0 : 1);
    if (verdict != null) {
      assertThat(line).containsEntry("verdict", verdict);
      assertThat(line.get("reason")).asString().contains(reason);
    }
    assertThat(line.get("warnings"))
        .asString()
        .matches(
            kind == null ? "\\[]" : "\\[\\{kind=" + kind + ", .*" + Pattern.quote(warning) + ".*");
  }

  private static String program(String name) {
    return "src/test/resources/programs/" + name;
  }

  private Map<String, Object> fuzz(String name, Object... more) throws IOException {
    need(name.endsWith(".java") ? "javac" : "g++");
    return cartons(
            Stream.concat(
                    Stream.of("fuzz", program(name), "--json", "--out", folder), Stream.of(more))
                .toArray())
        .json()
        .get(0);
  }

  @Test
  void anOverrunHidesNoWrongAnswer() throws IOException {
    Map<String, Object> line = fuzz("heavy_and_wrong.cpp", "--max-cartons", 3);
    assertThat(line).containsEntry("verdict", "WA").containsEntry("cartons", 3);
    assertThat(line.get("warnings")).asString().containsPattern("kind=memory, .*Used 2[67]\\d MiB");
  }

  @Test
  void whatOnlyTheCheckedBuildFindsIsAWarningWithALineAndAnInput() throws IOException {
    Map<String, Object> line = fuzz("reads_before_array.cpp", "--cases", 20);
    assertThat(line).containsEntry("verdict", "AC");
    assertThat(line.get("warnings"))
        .asString()
        .contains("kind=undefined", "reads_before_array.cpp:15: index -1", "undefined.in");
    assertThat(cartons("validate", folder.resolve("undefined.in")).code()).isZero();
    assertThat(fuzz("reads_before_array.cpp", "--cases", 20, "--no-sanitize"))
        .containsEntry("warnings", List.of());
  }

  @Test
  void anExceptionInAThreadIsInTheReason() throws IOException {
    Map<String, Object> line = fuzz("ThreadCrash.java");
    assertThat(line).containsEntry("verdict", "PE").containsEntry("mistake", null);
    assertThat(line.get("reason")).asString().contains("ThreadCrash.java:11", "Exception");
  }

  @Test
  void aTargetThatCannotBeJudgedDoesNotStopTheBatch() throws IOException {
    Path xml = folder.resolve("report.xml");
    Run run =
        cartons(
            "judge",
            file("notes.md", ""),
            "--cmd",
            "no-such-program",
            "--solver",
            "counting",
            "--tests",
            file("tests/1.in", SAMPLE).getParent(),
            "--json",
            "--junit",
            xml);
    assertThat(run.code()).isEqualTo(3);
    assertThat(run.json())
        .extracting(line -> line.get("verdict"))
        .containsExactly("ERROR", "ERROR", "AC");
    assertThat(xml).content().contains("notes_md\" name=\"judge\"", "type=\"ERROR\"");
  }

  @Test
  void aCommandMayRunInAFolder() throws IOException {
    Path home = file("project/answer", "3 1 3 6").getParent();
    assertThat(pipe(SAMPLE, "shrink", "-", "--cmd", "cat ans*", "--cwd", home).code()).isZero();
  }

  @Test
  void aLargeFailureComesWithTheCommandThatWritesIt() throws IOException {
    Map<String, Object> line =
        cartons(
                "fuzz",
                "--solver",
                "million-a-day",
                "--json",
                "--out",
                folder,
                "--shrink-time",
                0.5)
            .json()
            .get(0);
    String gen = line.get("gen").toString();
    assertThat(line.get("reason")).asString().contains("it starts at about n = ");
    assertThat(folder.resolve("minimal.in"))
        .content()
        .isEqualTo(
            cartons((Object[]) gen.substring(gen.lastIndexOf(" gen ") + 1).split(" ")).out());
  }
}
