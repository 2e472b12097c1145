package cartons.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cartons.harness.run.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code stress} on real programs, most of them shell lines or Python, which need no compiling. */
class StressTest extends StressFixture {
  @ParameterizedTest
  @CsvSource({
    "streaks, wrong.cpp, brute.py, 5",
    "farthest, wrong.py, brute.py, 11",
    "split, wrong.py, brute.py, 6",
    "milk, ../../wrong/buys_for_today.py, ../../accepted/counting.py, 6"
  })
  @Tag("slow")
  void eachExampleIsCaughtAndShrunk(String name, String solution, String reference, int tokens)
      throws IOException {
    need("python3");
    need(solution.endsWith(".cpp") ? "g++" : "sh");
    Path home = Path.of("../examples/stress", name);
    List<Object> words =
        new ArrayList<>(
            List.of(
                home.resolve(solution),
                home.resolve(reference),
                "--json",
                "--format",
                home.resolve("format")));
    words.addAll(
        Files.exists(home.resolve("check.py"))
            ? List.of("--checker", home.resolve("check.py"))
            : List.of());
    assertThat(stress(words.toArray()).json().get(0))
        .containsEntry("verdict", "WA")
        .containsEntry("tokens", tokens)
        .containsKeys("skipped", "seed", "cases", "replay")
        .doesNotContainKey("cartons");
  }

  @Test
  void aFailureIsShrunkSavedAndReplayed() throws IOException {
    Run run = brief(wrong(), right());
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out())
        .contains(
            "Line 1, word 1 is 1, and " + right() + " gives 2.",
            "--from " + folder.resolve("out/kept-failures/wrong.py-"));
    assertThat(minimal()).isEqualTo("2\n1 1\n");
    assertThat(folder.resolve("out/minimal.ans")).hasContent("2\n");
    Path saved = file("saved.txt", "\uFEFF4\r\n9 7  7\r\n5");
    assertThat(brief(wrong(), right(), "--from", saved).code()).isEqualTo(1);
    assertThat(minimal()).isEqualTo("2\n1 1\n");
    assertThat(brief(right(), right(), "--from", saved).out()).contains("nothing to shrink");
  }

  @Test
  @Tag("slow")
  void whatAnAssertOrAValidatorRefusesIsSkippedCountedAndNeverShown() throws IOException {
    Path reference = python("promise", "assert n != 2\nprint(sum(a))");
    Path validator = python("validator", "sys.exit(43 if 0 in a else 42)");
    assertThat(brief(wrong(), reference, "--validator", validator).code()).isEqualTo(1);
    assertThat(minimal()).isEqualTo("3\n1 1 1\n");
    Run pass =
        brief(
            python("crashes", "print(sum(a) + 0 // min(a))"),
            reference,
            "--validator",
            validator,
            "--json");
    assertThat(pass.json().get(0))
        .containsEntry("verdict", "AC")
        .hasEntrySatisfying("skipped", count -> assertThat((int) count).isBetween(1, 29));
    assertThat(pass.out()).contains("refused by " + validator);
  }

  @Test
  void theAssertsOfAJavaReferenceAreOn() throws IOException {
    Path reference =
        file(
            "Brute.java",
            "class Brute { public static void main(String[] x) { var in = new"
                + " java.util.Scanner(System.in); int n = in.nextInt(), s = 0; assert n != 2; while"
                + " (n-- > 0) s += in.nextInt(); System.out.println(s); } }");
    assertThat(brief(wrong(), reference).code()).isEqualTo(1);
    assertThat(minimal()).isEqualTo("3\n0 1 1\n");
  }

  @Test
  @Tag("slow")
  void aSlowReferenceIsCutShortAndTheSolutionStillRuns() throws IOException {
    Path slow = python("slow", "while n > 3: pass\nprint(sum(a))");
    assertThat(brief(right(), slow).out()).contains("No failure", "too much for " + slow);
    assertThat(brief(python("crashes", "print(sum(a) + 0 // (n != 5))"), slow).out())
        .startsWith("Runtime error");
  }

  @Test
  @Tag("slow")
  void aFailureIsNotShownWhereTheReferenceHadNoTimeToRefuseTheInput() throws IOException {
    Path late = python("late", "while n > 3: pass\nassert sum(a) % 2\nprint(sum(a))");
    assertThat(brief(python("relies", "print(sum(a) + 0 // (sum(a) % 2))"), late).out())
        .contains("No failure", "A failure was withheld");
    assertThat(folder.resolve("out/withheld.in")).isNotEmptyFile();
  }

  @Test
  void samplesMustAgreeWithTheFormatAndTheReference() throws IOException {
    Path samples = file("tests/1.in", "2\n500 500\n").getParent();
    file("tests/1.ans", "1000\n");
    assertThat(brief(wrong(), "--tests", samples).out())
        .startsWith("Wrong answer on test 1")
        .contains("the sample gives 1000");
    assertTrouble(
        brief(right(), wrong(), "--tests", samples), "wrong.py contradicts the answer of test 1");
    file("tests/2.in", "1\n1001\n");
    assertTrouble(
        brief(right(), right(), "--tests", samples),
        "2.in: line 2, column 1: a = 1001 breaks a <= 1000");
  }

  @Test
  void numbersMayDifferByTheToleranceAndLetterCaseIsAWarning() throws IOException {
    Path exact = python("exact", "print('YES', sum(a) / 3)");
    Path rounded = python("rounded", "print('Yes', '%.6f' % (sum(a) / 3))");
    assertThat(brief(rounded, exact).out()).startsWith("Wrong answer").contains("pass --tolerance");
    assertThat(brief(rounded, exact, "--tolerance", "1e-6").out())
        .contains("No failure", "warning Line 1, word 1 is Yes");
    assertThat(brief(rounded, exact, "--tolerance", "1e-9").code()).isEqualTo(1);
  }

  @Test
  void aKattisCheckerIsHeard() throws IOException {
    Path checker =
        script(
            "check",
            "import sys\n"
                + "if input() == open(sys.argv[2]).read().strip(): sys.exit(42)\n"
                + "with open(sys.argv[3] + 'judgemessage.txt', 'w') as f: f.write('not the sum')\n"
                + "sys.exit(43)\n");
    assertThat(brief(wrong(), right(), "--checker", checker, "--kattis").out())
        .contains("check.py says: not the sum");
    assertThat(brief(right(), right(), "--checker", checker, "--kattis").code()).isZero();
  }

  @Test
  @Tag("slow")
  void aGeneratorsFailureIsShrunkWithAFormatAndElseTheSmallestIsShown() throws IOException {
    Path generator =
        script("gen", "import sys\nn = 9 - int(sys.argv[1]) % 7\nprint(n)\nprint(*[8] * n)\n");
    assertThat(brief(wrong(), right(), "--generator", generator).code()).isEqualTo(1);
    assertThat(minimal()).isEqualTo("2\n1 1\n");
    assertThat(stress(wrong(), right(), "--generator", generator, "--fresh").code()).isEqualTo(1);
    assertThat(minimal()).isEqualTo("3\n8 8 8\n");
  }

  @Test
  @Tag("slow")
  void aBrokenReferenceCheckerOrGeneratorIsNeverAVerdict() throws IOException {
    Path crashes = script("crashes", "print(nothing)\n");
    assertTrouble(brief(wrong(), script("syntax", "def\n")), "syntax.py does not build");
    assertTrouble(brief(wrong(), crashes), "NameError");
    assertTrouble(brief(right(), right(), "--checker", crashes), "NameError");
    assertTrouble(brief(right(), "--checker", crashes), "NameError");
    assertTrouble(brief(wrong(), right(), "--generator", crashes), "NameError");
    assertTrouble(brief(wrong(), right(), "--validator", crashes), "No input could be judged");
    assertTrouble(
        stress(wrong(), right(), "--format", "n; a[m]"),
        "--format: line 1, column 6: unknown name m");
    assertTrouble(stress(wrong(), right(), "--format", "missing.txt"), "missing.txt");
  }

  @Test
  void withNoReferenceTheLargestInputsStillFindACrash() throws IOException {
    Run run =
        stress(
            python("array", "print(([0] * 4000)[n])"),
            "--format",
            "n; a[n]; 1 <= n <= 20000; 0 <= a <= 9",
            "--shrink-time",
            0,
            "--shard",
            "1/10");
    assertThat(run.out()).startsWith("Runtime error").contains("IndexError");
  }

  @Test
  void genAndValidateTakeAFormat() {
    String input = cartons("gen", "--format", FORMAT, "--seed", 7, "--largest").out();
    assertThat(input).startsWith("50\n");
    assertThat(pipe(input, "validate", "--format", FORMAT).code()).isZero();
    assertThat(pipe(input, "validate", "--kattis", "--format", FORMAT).code()).isEqualTo(42);
    assertTrouble(
        pipe("1\n5 \n", "validate", "--format", FORMAT),
        "stdin: line 2, column 2: expected the end of the line, found a space");
  }
}
