package cartons.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cartons.harness.run.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Set-ups that could pass a wrong program or blame a right one, on real programs. */
class StressVerdictsTest extends StressFixture {
  private static final String KATTIS_READ =
      "import sys\noutput, answer = input(), open(sys.argv[2]).read().strip()\n";

  @Test
  void aCopyOfTheSolutionIsNoReference() throws IOException {
    Path copy = Files.copy(wrong(), folder.resolve("copy.py"));
    assertThat(brief(wrong(), copy).out()).containsIgnoringWhitespaces("are the same program");
  }

  @Test
  void aValidatorsTypoIsShownButItsRaiseIsARefusal() throws IOException {
    Path typo = python("typo", "if n == 2: asert(n)\nif n == 1: raise ValueError('one')");
    assertThat(brief(right(), python("other", "print(sum(a[::-1]))"), "--validator", typo).out())
        .containsIgnoringWhitespaces(
            "typo.py crashed on the input 2 / ", "NameError", "refused by " + typo);
    assertThat(folder.resolve("out/validator-crash.in")).content().startsWith("2\n");
  }

  @Test
  void aKattisScoreThatDiffersIsTold() throws IOException {
    Path checker =
        script(
            "check",
            KATTIS_READ
                + "with open(sys.argv[3] + 'score.txt', 'w') as f: f.write('1' + output)\n"
                + "sys.exit(42)\n");
    assertThat(brief(wrong(), right(), "--checker", checker, "--kattis").out())
        .containsIgnoringWhitespaces(
            "Weak pass.", "check.py gives the solution", "points, and the answer of");
  }

  @Test
  void aReferenceMayPrintOnlyTheBestValue() throws IOException {
    Path checker =
        script(
            "check",
            "import sys\n"
                + "given, output, answer = ([*map(int, open(name).read().split())] for name in"
                + " sys.argv[1:4])\n"
                + "sys.exit(len(output) != 2 or not 0 < output[1] <= given[0] or not answer[0] =="
                + " output[0] == given[output[1]])\n");
    Path best = python("best", "print(max(a))");
    Path solution = python("solution", "print(max(a), a.index(max(a)) + 1)");
    assertTrouble(brief(solution, best, "--checker", checker), "pass --answer-is-not-output");
    Run run = brief(solution, best, "--checker", checker, "--answer-is-not-output");
    assertThat(run.out()).contains("No failure", "went unchecked").doesNotContain("spoiled");
    assertThat(
            brief(
                    python("first", "print(a[0], 1)"),
                    best,
                    "--checker",
                    checker,
                    "--answer-is-not-output")
                .out())
        .startsWith("Wrong answer")
        .contains(" --answer-is-not-output ");
    assertTrouble(brief(solution, best, "--answer-is-not-output"), "goes with --checker");
  }

  @ParameterizedTest
  @CsvSource({
    "'int n, a, s, t; scanf(\"%d\", &n); for (int i = 0; i < n; i++) { scanf(\"%d\", &a); s = i ? s"
        + " + a : a; t = a; } printf(\"%d\", s + t - a);', 0",
    "'int n, a, s, t; scanf(\"%d\", &n); printf(\"%d \", s); printf(\"%d\", t);', 1"
  })
  @Tag("slow")
  void onlyASureWarningCastsDoubtOnTheReferenceAndOnlyOnce(String body, int doubts)
      throws IOException {
    need("gcc");
    Path brute =
        file(
            "brute.c",
            "#include <stdio.h>\nint main(void) {\n" + body.replace("; ", ";\n") + "\n}\n");
    Run run = brief(wrong(), brute);
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out().split("The reference may be at fault")).hasSize(1 + doubts);
  }

  @Test
  @Tag("slow")
  void anOrderedSetIsNotToldToBecomeOne() throws IOException {
    need("g++");
    Path walks =
        file(
            "walks.cpp",
            "#include <iostream>\n"
                + "#include <set>\n"
                + "int main() { int n; std::cin >> n; std::multiset<int> s; std::set<int> d; long r"
                + " = 0;\n"
                + "for (int x; n-- && std::cin >> x;) { s.insert(x); d.insert(x); if (d.size() >"
                + " 20000) r += s.count(x); }\n"
                + "std::cout << r; }\n");
    Run run =
        stress(
            walks,
            "--format",
            "n; a[n]; 1 <= n <= 2e5; 1 <= a <= 10^9",
            "--time-limit",
            2,
            "--shrink-time",
            0);
    assertThat(run.out()).startsWith("Time limit exceeded").doesNotContain("collide");
  }
}
