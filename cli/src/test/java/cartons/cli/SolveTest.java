package cartons.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cartons.generator.family.Families;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands that read one input and judge no program. */
class SolveTest extends CommandFixture {
  @Test
  void solvesFromStdinOrAFile() throws IOException {
    Run expected = new Run(0, "3\n1 3 6\n", "");
    assertThat(
            List.of(
                pipe(SAMPLE, "solve"),
                pipe(SAMPLE, "solve", "-"),
                cartons("solve", file("in", SAMPLE)),
                pipe(SAMPLE, "solve", "--solver", "counting")))
        .containsOnly(expected);
  }

  @Test
  void explainsOnStderr() {
    assertThat(pipe(SAMPLE, "solve", "--explain").err())
        .isEqualTo(
            "By the end of day 2, 6 can be drunk and the fridge has 3 due, which leaves room for 3."
                + " The shop has 0 that expire later, so at most 3 can be bought.\n");
    assertThat(pipe("2 1 1 0 0 0", "solve", "--explain"))
        .isEqualTo(
            new Run(
                0,
                "-1\n",
                "By the end of day 0, 1 can be drunk and the fridge has 2 due, so waste cannot be"
                    + " avoided.\n"));
  }

  @Test
  void badInputGetsOneLineWithItsPlace() {
    assertThat(pipe("1 1 1\n0\nx\n", "solve"))
        .isEqualTo(
            new Run(
                3,
                "",
                "cartons: stdin: line 3, column 1: expected shop expiry 1 of 1 (0 to 10000000),"
                    + " found \"x\"\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "slove",
        "solve absent.in",
        "solve .",
        "solve a b",
        "solve --solver none",
        "solve --kattis",
        "gen",
        "gen none",
        "gen tight -n 0",
        "gen tight -k 25",
        "gen tight -n 4294967297",
        "suite",
        "simulate - -",
        "fuzz absent.cpp",
        "fuzz --shard 0/2",
        "fuzz --shard 3/2",
        "fuzz --jobs 0",
        "fuzz --time NaN",
        "fuzz --cases 0",
        "fuzz --max-cartons 1",
        "fuzz --time-limit 0",
        "fuzz --cmd true --solver counting",
        "fuzz --out pom.xml",
        "shrink -",
        "judge",
        "judge --solver counting --tests absent",
        "judge --solver counting --tests src/main",
        "bench --filter none",
        "bench --filter ("
      })
  void badUsageGetsOneLineAndExit3(String line) {
    Run run = cartons((Object[]) line.split(" "));
    assertThat(run).returns(3, Run::code).returns("", Run::out);
    assertThat(run.err())
        .startsWith("cartons: ")
        .hasLineCount(1)
        .doesNotContain("internal error", "null");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve",
        "simulate",
        "check",
        "validate",
        "gen",
        "suite",
        "fuzz",
        "shrink",
        "judge",
        "export",
        "bench"
      })
  void everyCommandHasHelpWithAnExample(String command) {
    Run run = cartons(command, "--help");
    assertThat(run.code()).isZero();
    assertThat(run.out()).containsPattern("Example:\n.*cartons " + command);
  }

  @Test
  void everyListedFamilyGivesAStrictlyValidInput() {
    assertThat(cartons("gen", "--list").out().lines())
        .hasSameSizeAs(Families.all())
        .allSatisfy(
            line ->
                assertThat(pipe(cartons("gen", line.split(" ")[0]).out(), "validate"))
                    .isEqualTo(new Run(0, "", "")));
    assertThat(cartons("gen", "capacity-overflow", "-n", 2, "-m", 3).out()).startsWith("2 3 5\n");
  }

  @Test
  void validateSpeaksBothProtocols() {
    assertThat(
            Stream.of(
                    pipe(SAMPLE + "\n", "validate"),
                    pipe(SAMPLE, "validate", "--kattis"),
                    pipe(SAMPLE + "\n", "validate", "--kattis"))
                .map(Run::code))
        .containsExactly(3, 42, 43);
  }

  @Test
  void simulateShowsWhatSpoils() throws IOException {
    assertThat(pipe("1 1", "simulate", file("in", "2 1 1 1 1 0"), "-"))
        .isEqualTo(
            new Run(
                1,
                """
                day 0  drink   shop 1 (expiry 0)
                day 1  drink   fridge 1 (expiry 1)
                       spoils  fridge 2 (expiry 1)

                2 drunk, 1 thrown away.

                Wrong. A carton spoils: with shop carton 1 there are 3 cartons to drink by day 1, and only 2 can be drunk by then.
                """,
                ""));
  }

  @Test
  void simulateFoldsALongRunButKeepsTheWaste() {
    Run run = pipe(cartons("gen", "barely-infeasible", "-n", 1000, "-k", 1).out(), "simulate");
    assertThat(run.code()).isZero();
    assertThat(run.out())
        .hasLineCount(23)
        .contains("... 487 more days, 0 thrown away\nday 499", "spoils", "day 998");
  }
}
