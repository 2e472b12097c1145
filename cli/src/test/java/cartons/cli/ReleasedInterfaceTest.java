package cartons.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cartons.generator.Suite;
import cartons.harness.run.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What each release offered and wrote. The files in {@code release-*} are its own; never edit them.
 */
class ReleasedInterfaceTest extends CommandFixture {
  private static final Path RELEASED = Path.of("src/test/resources/release-1.0.0");
  private static final Path STRESS = RELEASED.resolveSibling("release-1.2.0");
  private static final Path PASTED = RELEASED.resolveSibling("release-1.3.0");

  private Path copy(String name) throws IOException {
    return copy(RELEASED, name);
  }

  private Path copy(Path release, String name) throws IOException {
    try (Stream<Path> files = Files.walk(release.resolve(name))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(release.relativize(file)));
      }
    }
    return folder.resolve(name);
  }

  @ParameterizedTest
  @CsvFileSource(
      resources = {
        "/release-1.0.0/flags.csv",
        "/release-1.1.0/flags.csv",
        "/release-1.2.0/flags.csv",
        "/release-1.3.0/flags.csv"
      })
  void everyCommandKeepsItsFlags(String command, String flags) {
    assertThat(cartons(command, "--help").out().split("[\\s,=\\[\\]]+")).contains(flags.split(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "solve, 1.0.0/solvers.txt",
    "solve, 1.1.0/solvers.txt",
    "solve, 1.2.0/solvers.txt",
    "solve, 1.3.0/solvers.txt",
    "gen, 1.1.0/families.txt",
    "gen, 1.2.0/families.txt",
    "gen, 1.3.0/families.txt"
  })
  void everySolverAndFamilyKeepsItsName(String command, String names) throws IOException {
    assertThat(cartons(command, "--list").out().lines().map(line -> line.split(" ")[0]))
        .containsAll(Files.readAllLines(RELEASED.resolveSibling("release-" + names)));
  }

  @ParameterizedTest
  @CsvFileSource(
      resources = {
        "/release-1.1.0/json-keys.csv",
        "/release-1.2.0/json-keys.csv",
        "/release-1.3.0/json-keys.csv"
      })
  void everyCommandKeepsItsExitCodeAndKeys(String command, int code, String keys)
      throws IOException {
    String line =
        command
                .replace("RELEASED", RELEASED.toString())
                .replace("STRESS", STRESS.toString())
                .replace("PASTED", PASTED.toString())
            + " --json";
    List<Object> words = new ArrayList<>(List.of(line.split(" ")));
    words.addAll(command.matches("(fuzz|stress) .*") ? List.of("--out", folder) : List.of());
    Run run = cartons(words.toArray());
    assertThat(run.code()).isEqualTo(code);
    assertThat(run.json().get(0)).containsKeys(keys.split(" "));
  }

  @Test
  void exitCodesAndJsonKeysStay() throws IOException {
    Path input = RELEASED.resolve("saved/minimal.in");
    Run fuzz = cartons("fuzz", "--solver", "earliest-first", "--json", "--out", folder);
    Run shrink = cartons("shrink", input, "--solver", "earliest-first", "--json", "--out", folder);
    Run judge =
        cartons("judge", "--solver", "counting", "--json", "--tests", RELEASED.resolve("tests"));
    assertThat(
            Stream.of(
                    judge, fuzz, shrink, pipe("x", "check", input, "-"), cartons("solve", "absent"))
                .map(Run::code))
        .containsExactly(0, 1, 1, 2, 3);
    assertThat(fuzz.json().get(0)).containsKeys("seed", "cases", "seconds", "suiteComplete");
    for (Run failing : List.of(fuzz, shrink)) {
      assertThat(failing.json().get(0))
          .containsKeys("target", "verdict", "reason", "cartons", "flaky", "out", "replay");
    }
    assertThat(judge.json().get(0)).containsKeys("target", "verdict", "reason", "tests");
    assertThat(judge.out())
        .containsPattern(
            "\\{\"name\":\"01-smallest\",\"verdict\":\"AC\",\"seconds\":[\\d.]+,\"memoryMiB\":null");
  }

  @Test
  void itsSavedFailureReplaysAndIsReplaced() throws IOException {
    Path saved = copy("saved");
    assertThat(cartons("shrink", saved.resolve("minimal.in"), "--solver", "earliest-first").code())
        .isEqualTo(1);
    assertThat(saved.resolve("original.in"))
        .hasSameBinaryContentAs(RELEASED.resolve("saved/original.in"));
    cartons("fuzz", "--solver", "crowded-day", "--out", saved);
    assertThat(saved.resolve("minimal.in")).hasContent("2 1 1\n1 1\n0\n");
    assertThat(saved.toFile().list()).hasSize(5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"release-1.2.0", "release-1.3.0"})
  void itsSavedStressFailureReplaysAndIsReplaced(String version) throws IOException {
    Path release = RELEASED.resolveSibling(version);
    Path saved = copy(release, "saved");
    Path minimal = saved.resolve("minimal.in");
    assertThat(stress(saved, release.resolve("format.txt"), "--from", minimal).code()).isEqualTo(1);
    for (String name : List.of("minimal.in", "minimal.out", "minimal.ans")) {
      assertThat(saved.resolve(name)).hasSameBinaryContentAs(release.resolve("saved/" + name));
    }
    assertThat(stress(saved, "n; a[n]; n = 2; 5 <= a <= 6; sorted(a)", "--seed", 1).code())
        .isEqualTo(1);
    assertThat(minimal).hasContent("2\n5 6\n");
    assertThat(saved.toFile().list()).hasSize(6).contains("kept-failures");
  }

  private static Run stress(Path out, Object format, String flag, Object value) {
    return cartons(
        "stress",
        STRESS.resolve("first.sh"),
        STRESS.resolve("last.sh"),
        "--format",
        format,
        "--out",
        out,
        flag,
        value);
  }

  @Test
  void itsReportsAreReplaced() throws IOException {
    Path xml = copy("report.xml");
    Path html = copy("report.html");
    assertThat(
            cartons(
                    "judge",
                    "--solver",
                    "union-find",
                    "--tests",
                    copy("tests"),
                    "--junit",
                    xml,
                    "--html",
                    html)
                .code())
        .isZero();
    assertThat(List.of(Files.readString(xml), Files.readString(html)))
        .allMatch(report -> report.contains("union-find"));
  }

  @Test
  @Tag("slow")
  void itsSuiteKeepsEveryNameAndByteAndGrowsAndPassesTheAudit() throws Exception {
    Path tests = copy("tests");
    assertThat(cartons("suite", tests).code()).isZero();
    assertThat(tests.toFile().list()).hasSize(3 * Suite.tests().size());
    List<String> released = Files.readAllLines(RELEASED.resolveSibling("release-1.1.0/suite.csv"));
    assertThat(released).hasSize(88).containsAll(Files.readAllLines(RELEASED.resolve("suite.csv")));
    for (String row : released) {
      String name = row.split(",")[0];
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      for (String ending : List.of(".in", ".ans", ".desc")) {
        digest.update(Files.readAllBytes(tests.resolve(name + ending)));
      }
      assertThat(name + "," + HexFormat.of().formatHex(digest.digest(), 0, 8)).isEqualTo(row);
    }
    assertThat(cartons("audit", tests, "--json"))
        .returns(0, Run::code)
        .returns("{\"tests\":88,\"missed\":[],\"illegal\":[],\"wrongAnswers\":[]}\n", Run::out);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/release-1.1.0/minima.csv")
  void aSeedFindsTheSameFailureAndMinimum(String solver, int cases, String verdict, String hash)
      throws Exception {
    Run run = cartons("fuzz", "--solver", solver, "--max-cartons", 1000, "--json", "--out", folder);
    assertThat(run.json().get(0)).containsEntry("cases", cases).containsEntry("verdict", verdict);
    byte[] digest =
        MessageDigest.getInstance("SHA-256")
            .digest(Files.readAllBytes(folder.resolve("minimal.in")));
    assertThat(HexFormat.of().formatHex(digest, 0, 8)).isEqualTo(hash);
  }
}
