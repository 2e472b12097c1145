package cartons.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import cartons.harness.run.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests as people keep them, for {@code judge --tests} and {@code audit}. */
class OwnTestsTest extends CommandFixture {
  private static final String CROWDED = "2 1 1\n1 1\n0\n";

  private Path zip(Map<String, String> files) throws IOException {
    Path zip = folder.resolve("tests.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        out.putNextEntry(new ZipEntry(file.getKey()));
        out.write(file.getValue().getBytes(UTF_8));
      }
    }
    return zip;
  }

  @ParameterizedTest
  @CsvSource({
    "a/b/c.in, a/b/c.out",
    "data/secret/group/1.in, data/secret/group/1.ans",
    "tests/01, tests/01.a",
    "input/input00.txt, output/output00.txt",
    "in/1.txt, out/1.txt"
  })
  void findsATestAndItsAnswerInAFolderOrAZip(String input, String answer) throws IOException {
    Map<String, String> files = Map.of(input, CROWDED, answer, "-1\n", "notes.md", "");
    for (Map.Entry<String, String> each : files.entrySet()) {
      file("tree/" + each.getKey(), each.getValue());
    }
    for (Path tests : List.of(folder.resolve("tree"), zip(files))) {
      assertThat(cartons("judge", "--solver", "crowded-day", "--tests", tests))
          .returns(1, Run::code)
          .returns("cartons: found 1 test in " + tests + "; left out notes.md\n", Run::err);
      assertThat(cartons("audit", tests, "--json").json().get(0))
          .containsEntry("wrongAnswers", List.of(input.replaceFirst("\\.in$", "")));
    }
  }

  @Test
  void readsTheHelpersFilesAndLeavesOutOtherProblems() throws IOException {
    file(
        ".cph/.a.cpp_" + "0".repeat(32) + ".prob",
        "{\"tests\":[{\"id\":1,\"input\":\"2 1 1\\n1 1\\n0\",\"output\":\"0\"}]}");
    file(".cph/.b.cpp.prob", "{\"tests\":[{\"input\":\"hello\",\"output\":\"\"}]}");
    Run run = cartons("judge", "--solver", "crowded-day", "--tests", folder);
    assertThat(run.out()).contains(".cph/.a.cpp#1: The answer is not -1");
    assertThat(run.err()).contains("found 1 test", "left out .cph/.b.cpp.prob");
  }

  @Test
  @Tag("slow")
  void aZipWithNoTestOrPastItsLimitsIsRefused() throws IOException {
    assertThat(cartons("audit", zip(Map.of("a.md", ""))).err()).contains("found no tests");
    assertThat(cartons("audit", zip(Map.of("1.in", " ".repeat(65 << 20)))).err())
        .contains("64 MiB");
    assertThat(
            cartons(
                    "audit",
                    zip(IntStream.range(0, 20_001).boxed().collect(toMap(i -> i + ".in", i -> ""))))
                .err())
        .contains("at most 20,000 files");
    assertThat(cartons("audit", zip(Map.of("../1.in", CROWDED))).code()).isEqualTo(3);
    assertThat(cartons("audit", file("cut.zip", "PK")).code()).isEqualTo(3);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("tests.zip", "cut.zip");
  }

  @Test
  void anAuditNamesEachGapAndWhatClosesIt() throws IOException {
    file("1.in", SAMPLE);
    file("2.in", "1 1 3\n0\n0\n");
    Run run = cartons("audit", folder, "--json");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.json().get(0)).containsEntry("tests", 2).containsEntry("illegal", List.of("2"));
    assertThat(run.out()).contains("\"crowded-day\"").doesNotContain("earliest-first");
    assertThat(cartons("audit", folder).out())
        .contains(
            "add the suite's 06-crowded-fridge-day",
            "gen capacity-overflow --seed",
            "2: line 1, column 5");
  }

  @Test
  void aPolygonStressIsNoTestAndAHelpersFileMayStartWithAnUnderscore() throws IOException {
    file("stresses/001", "<stress/>");
    file(".cph/._a.cpp_" + "0".repeat(32) + ".prob", "{\"tests\":[{\"input\":\"2 1 1 1 1 0\"}]}");
    file(".cph/._._a.cpp_" + "0".repeat(32) + ".prob", "\0\5");
    assertThat(cartons("judge", "--solver", "counting", "--tests", folder))
        .returns(0, Run::code)
        .extracting(Run::err)
        .asString()
        .contains("found 1 test");
  }
}
