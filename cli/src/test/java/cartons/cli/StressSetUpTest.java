package cartons.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cartons.harness.run.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Set-ups as people have them, the broken ones too, on real programs. */
class StressSetUpTest extends StressFixture {
  private static final String READ_FILES =
      "import sys\ngiven, output, answer = (open(name).read().split() for name in sys.argv[1:4])\n";

  @Test
  void aPassSaysWhatItRestsOn() throws IOException {
    Path first = script("first", "print(input()[0])\n");
    Run run =
        stress(
            first,
            script("other", "print(input()[:1])\n"),
            "--format",
            "s; s in \"ab\"; |s| <= 3000",
            "--cases",
            300,
            "--json");
    assertThat(run.json().get(0))
        .containsEntry("sizes", Map.of("|s|", 3000))
        .containsEntry("warnings", List.of())
        .hasEntrySatisfying("distinct", count -> assertThat((int) count).isEqualTo(300))
        .hasEntrySatisfying(
            "answers",
            shares -> assertThat(((Map<?, ?>) shares).keySet().toArray()).containsOnly("a", "b"));
    assertThat(run.out()).contains("with |s| up to 3,000.");
  }

  @Test
  void aCrashOfTheReferenceIsAWeakPassWithItsInput() throws IOException {
    Run run = brief(right(), python("typo", "print(sum(a) if n != 2 else sum(b))"), "--json");
    assertThat(run.code()).isZero();
    assertThat(run.out()).contains("\"kind\":\"weak\"", "typo.py:5: NameError");
    assertThat(folder.resolve("out/reference-crash.in")).content().startsWith("2\n");
  }

  @Test
  void aCheckerThatRejectsTheReferenceShowsAndSavesTheInput() throws IOException {
    Path checker =
        script(
            "check",
            READ_FILES
                + "print('wanted', sum(map(int, given[1:])))\n"
                + "sys.exit(output != [str(sum(map(int, given[1:])))])\n");
    Run run = brief(wrong(), wrong(), "--checker", checker);
    assertTrouble(run, "check.py says: wanted ");
    assertThat(run.err()).contains(Files.readString(folder.resolve("out/no-verdict.in")).indent(4));
  }

  @Test
  @Tag("slow")
  void aCheckersOwnFaultsAreNeverAVerdict() throws IOException {
    Path typo =
        script("typo", READ_FILES + "sys.exit(0 if output == answer else flaot(output[0]))\n");
    assertTrouble(
        brief(wrong(), right(), "--checker", typo), "typo.py crashed: typo.py:4: NameError");
    Path odd =
        script("odd", READ_FILES + "print('on stdout')\nsys.exit(0 if output == answer else 77)\n");
    assertTrouble(brief(wrong(), right(), "--checker", odd), "on stdout Exited with code 77");
    Path kattis = script("kattis", "import sys\nsys.exit(42 if input() else 43)\n");
    assertTrouble(brief(wrong(), right(), "--checker", kattis), "pass --kattis");
    assertThat(brief(wrong(), right(), "--checker", script("prints", "print('WRONG')\n")).out())
        .containsIgnoringWhitespaces("spoiled on purpose", "It prints: WRONG");
    Path zero =
        script(
            "zero",
            READ_FILES
                + "print('ok' if output == answer else 'partially correct (0) no',"
                + " file=sys.stderr)\n");
    assertThat(brief(wrong(), right(), "--checker", zero).out())
        .startsWith("Wrong answer")
        .contains("says: partially correct (0) no");
  }

  @Test
  @Tag("slow")
  void anOverflowInTheReferenceIsNamedUnlessChecksAreOff() throws IOException {
    need("gcc");
    Path brute =
        file(
            "brute.c",
            "#include <stdio.h>\n"
                + "int main(void) {\n"
                + "  int n, a, s = 0;\n"
                + "  for (scanf(\"%d\", &n); n-- && scanf(\"%d\", &a);) s += a;\n"
                + "  printf(\"%d\\n"
                + "\", s);\n"
                + "}\n");
    Object[] words = {
      right(), brute, "--format", "n; a[n]; 1 <= n <= 9; 1 <= a <= 1e9", "--cases", 60
    };
    assertTrouble(
        cartons(Stream.concat(Stream.of("stress", "--out", folder), Stream.of(words)).toArray()),
        "brute.c:4: signed integer overflow");
    assertThat(stress(words).code()).isEqualTo(1);
  }

  @Test
  @Tag("slow")
  void aRandomReferenceIsNeverAVerdict() throws IOException {
    assertTrouble(
        brief(right(), python("clock", "import time\nprint(time.time_ns())")),
        "two different answers");
  }

  @Test
  void programsMayUseNamedFiles() throws IOException {
    String body =
        "a = list(map(int, open('sum.in').read().split()))[1:]\n"
            + "open('sum.out', 'w').write(str(sum(%s)))\n";
    Path toFile = script("files", body.formatted("a"));
    Run run =
        brief(
            script("faulty", body.formatted("set(a)")),
            toFile,
            "--input-file",
            "sum.in",
            "--output-file",
            "sum.out");
    assertThat(run.out())
        .contains("yours   1", "right   2", "--input-file sum.in --output-file sum.out");
    assertThat(brief(toFile, right(), "--input-file", "sum.in", "--output-file", "sum.out").code())
        .isZero();
    assertTrouble(brief(right(), toFile), "pass --input-file");
    assertTrouble(brief(toFile, toFile, "--input-file", "sum.in"), "--output-file");
    assertTrouble(brief(toFile, toFile, "--input-file", "../sum.in"), "with no folder");
  }

  @Test
  void aGeneratorTakesArgumentsAndOutputsMayBeHeldExactly() throws IOException {
    Path generator =
        script(
            "gen",
            "import sys\nassert sys.argv[2] == 'a b'\nprint(2)\nprint(sys.argv[1][7:], 5)\n");
    Run run =
        stress(
            python("lines", "print(*a, sep='\\n')"),
            python("line", "print(*a)"),
            "--generator",
            generator,
            "--generator-args",
            "--seed={seed} 'a b'",
            "--exact",
            "--shrink-time",
            0);
    assertThat(run.out()).contains("    1 5\n", "puts on line 1", "--exact");
  }
}
