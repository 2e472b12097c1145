package cartons.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cartons.cli.stress.KeptFailures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What one run of {@code stress} leaves for the next: its failure, and its set-up. */
class KeptFailuresTest extends StressFixture {
  private Path kept(Path solution) {
    return KeptFailures.ofFile(folder.resolve("out"), solution).folder();
  }

  private static String replayed(Run run) {
    return run.out().replaceFirst("(?s).* --from ", "").strip();
  }

  @Test
  void aFailureRunsFirstUntilItIsMendedAndThenThePassRestsOnIt() throws IOException {
    Path solution = python("a", "print(sum(a) + (a == [977, 3]))");
    assertThat(brief(solution, right()).code()).isZero();
    assertThat(brief(solution, right(), "--from", file("x.in", "2\n977 3\n")).code()).isEqualTo(1);
    assertThat(brief(solution, right()).out()).startsWith("Wrong answer on the kept failure ");
    assertThat(brief(solution).out()).contains("With no answer to compare, it ran 1 kept failure.");
    assertThat(brief(solution, right(), "--fresh").code()).isZero();
    assertThat(brief(solution, right(), "--shard", "1/2").code()).isZero();
    python("a", "print(0 + sum(a))");
    assertThat(brief(solution, right()).out()).contains("It now passes 1 kept failure.");
  }

  @Test
  void aReplayLineOutlastsTheFailureOfAnotherSource() throws IOException {
    String first = replayed(brief(python("x/a", "print(sum(set(a)))"), right()));
    Path other = python("y/a", "print(sum(a) + 1)");
    assertThat(brief(other, right()).out()).startsWith("Wrong answer on case 1");
    assertThat(Path.of(first)).hasContent("2\n1 1\n");
    assertThat(minimal()).isEqualTo("1\n0\n");
  }

  @Test
  void oneThatIsNoLongerLegalIsSkippedWithANote() throws IOException {
    Path solution = python("a", "print(sum(a) + (a[0] == 1000 == a[-1] + 1))");
    Files.createDirectories(kept(solution));
    Files.writeString(kept(solution).resolve("format.in"), "1\n-5\n");
    Files.writeString(kept(solution).resolve("promise.in"), "2\n1000 999\n");
    Path validator = python("validator", "sys.exit(a[0] == 1000)");
    Run run = brief(solution, right(), "--validator", validator);
    assertThat(run.code()).isZero();
    assertThat(run.err()).contains("skipped " + kept(solution).resolve("format.in"));
    assertThat(run.out()).contains("promise.in: refused by").doesNotContain("now passes");
  }

  @Test
  void oneThatAnOlderGeneratorMadeAccusesNobody() throws IOException {
    Path solution = python("a", "print(sum(map(abs, a)))");
    Path generator = script("gen", "print(1)\nprint(-1)\n");
    assertThat(stress(solution, right(), "--generator", generator, "--shrink-time", 0).code())
        .isEqualTo(1);
    assertThat(stress(solution).out()).contains("on the kept failure");
    script("gen", "print(1)\nprint(input())\n");
    generator.toFile().setLastModified(0);
    assertThat(stress(solution, "--cases", 5).code()).isZero();
    script("gen", "import sys\nprint(1)\nprint(sys.argv[1])\n");
    assertThat(stress(solution, "--generator-args", "-{seed}", "--shrink-time", 0).code())
        .isEqualTo(1);
    assertThat(stress(solution, "--generator-args", "{seed}", "--cases", 5).code()).isZero();
  }

  @Test
  void onlyTheNewestTwentyAreKeptBesideTheUsersOwn() throws IOException {
    KeptFailures kept = KeptFailures.ofCommand(folder, "true");
    Path own = file(kept.folder().resolve("own.in").toString(), "0\n");
    own.toFile().setLastModified(0);
    for (int nth = 1; nth <= 23; nth++) {
      kept.keep((nth + "\n").getBytes(UTF_8)).toFile().setLastModified(1000L * nth);
    }
    List<Path> left = kept.newestFirst();
    assertThat(left).hasSize(21).endsWith(own);
    assertThat(left.get(0)).hasContent("23");
    assertThat(left.get(19)).hasContent("4");
  }

  @Test
  void aFolderThatCannotBeWrittenLeavesAPassAPass() throws IOException {
    file("out/kept-failures", "in the way");
    Run run = brief(python("a", "print(0 + sum(a))"), right());
    assertThat(run.code()).isZero();
    assertThat(run.err()).contains("the set-up was not remembered");
    assertThat(replayed(brief(wrong(), right()))).endsWith("out/minimal.in");
  }

  @Test
  void theLastSetUpIsRepeatedWithWhatIsGivenAnew() throws IOException {
    Path solution = wrong();
    assertTrouble(stress(solution), "stress needs inputs");
    String format = "n\na[n]\n1 \\le n \\le 5\n0 \\le a \\le 9";
    stress(solution, right(), "--format", format, "--time-limit", 3, "--seed", 7, "--cases", 50);
    Run again = stress(solution, "--time-limit", 4, "--fresh", "--json");
    assertThat(again.json().get(0)).containsEntry("verdict", "WA").containsEntry("seed", 1);
    assertThat(again.err())
        .contains("running ", right() + " --format ", "--time-limit 4")
        .doesNotContain("--time-limit 3", "--cases");
    assertThat(stress(solution, python("same", "print(sum({*a}))"), "--cases", 5).code()).isZero();
    assertThat(stress(solution, "--format", FORMAT, "--cases", 5).out())
        .contains("only for crashes");
  }

  @Test
  void aSetUpOfVersionOneIsReadAndAnEditedOneIsNeverLost() throws IOException {
    Path solution = wrong();
    String text =
        "# cartons set-up, version 1\r\n\r\n"
            + "# Mine.\r\n"
            + "reference %s\r\n"
            + "--format n\\n"
            + "a[n]\\n"
            + "n = 2\\n"
            + "a = 3\r\n"
            + "--exact\r\n";
    Path setUp = file(kept(solution).resolve("set-up.txt").toString(), text.formatted(right()));
    assertThat(cartons("stress", solution, "--out", folder.resolve("out")).out())
        .contains("    3 3\n", "--exact");
    assertThat(setUp).content().contains("# Mine.");
    brief(solution, right());
    assertThat(setUp).content().doesNotContain("# Mine.");
    assertThat(kept(solution)).isDirectoryContaining("glob:**/edited-*.txt");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "\0\1",
        "H",
        "H--colour red",
        "H--format",
        "H--format n\\x",
        "H--format n\n--jobs x",
        "Hformat",
        "H--from x"
      })
  void aDamagedSetUpIsNamed(String text) throws IOException {
    Path solution = wrong();
    String damaged = text.replace("H", "# cartons set-up, version 1\n");
    Path setUp = file(kept(solution).resolve("set-up.txt").toString(), damaged);
    assertTrouble(
        cartons("stress", solution, "--out", folder.resolve("out")), setUp + " is damaged: ");
  }
}
