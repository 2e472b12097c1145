package cartons.harness.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.build.ShellLine;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class LanguagesTest extends ProgramFixture {
  private static final String AWKWARD = "a b'c\"d $(touch x) [é]";

  /**
   * Each program recurses a million deep, and is right only if ONLINE_JUDGE is set where it can be.
   */
  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          gcc     | c    | int puts(); int f(int n) { volatile int a[8]; a[0] = n; return n ? f(n - 1) + a[0] - n : 0; } int main() { f(1000000); if (ONLINE_JUDGE && __OPTIMIZE__) puts("1 1"); }
          g++     | cc   | extern "C" int puts(const char *); int main() { auto text = "1 1"; if (ONLINE_JUDGE) puts(text); }
          javac   | java | class A { static int f(int n) { return n == 0 ? 1 : f(n - 1); } public static void main(String[] a) { if (Boolean.getBoolean("ONLINE_JUDGE")) System.out.println("1 " + f(1000000)); } }
          python3 | py   | import sys; sys.setrecursionlimit(2000000); f = lambda n: f(n - 1) if n else 1; print(1, f(1000000))
          node    | js   | const f = n => n ? f(n - 1) : 1; if (process.env.ONLINE_JUDGE) console.log("1 " + f(1000000));
          rustc   | rs   | fn main() { if cfg!(ONLINE_JUDGE) { println!("1 1"); } }
          go      | go   | package main; import "os"; func main() { os.Stdout.WriteString("1 1") }
          mcs     | cs   | class A { static void Main() { System.Console.WriteLine("1 1"); } }
          fpc     | pas  | begin {$ifdef ONLINE_JUDGE} writeln('1 1') {$endif} end.
          kotlinc | kt   | fun main(args: Array<String>) { println("1 1") }
          """)
  void runsFromAnAwkwardlyNamedFile(String tool, String extension, String source)
      throws IOException {
    Toolchains.need(tool);

    String name =
        Charset.forName(System.getProperty("native.encoding")).newEncoder().canEncode(AWKWARD)
            ? AWKWARD
            : AWKWARD.replace('é', 'e');
    assertAccepted(run(name + "." + extension, source));
  }

  @ParameterizedTest
  @CsvSource({"g++, cpp", "javac, java", "python3, py", "node, js"})
  void aCompileErrorCarriesTheCompilersMessage(String tool, String extension) throws IOException {
    Toolchains.need(tool);
    Outcome outcome =
        compile("bad." + extension, "this is ] no program", GENEROUS, false)
            .compileError()
            .orElseThrow();
    assertThat(outcome.status()).isEqualTo(Status.CE);
    assertThat(outcome.reason()).containsIgnoringCase("error");
    assertThat(outcome.log()).contains("this is ] no program");
  }

  @Test
  void javaMayHaveAnyClassNameAndPackage() throws IOException {
    assertAccepted(
        run(
            "767D.java",
            """
            \uFEFFpackage a.b; // public class Decoy {
            class First { public static class Inner { char c = '{'; String s = "} public class No"; void main() {} } }
            public final class Milk { public static void main(String... args) { System.out.println("1 1"); } }
            """));
  }

  @Test
  void javaOutOfHeapIsAMemoryError() throws IOException {
    String source =
        "class A { public static void main(String[] a) { System.out.println(new int[40 <<"
            + " 20].length); } }";
    assertThat(compile("A.java", source, new Limits(30, 64), false).run(INPUT).status())
        .isEqualTo(Status.MLE);
  }

  @Test
  void theSanitizerStartsUnderATightLimitAndNamesTheFault() throws IOException {
    Toolchains.need("gcc");
    String source =
        "int scanf(), puts(); int main() { int n; scanf(\"%d\", &n); n += 2147483647; return puts(n"
            + " ? \"1 1\" : \"\") < 0; }";
    Outcome outcome = compile("a.c", source, new Limits(30, 8), true).run(INPUT);
    assertThat(outcome.status()).isEqualTo(Status.RE);
    assertThat(outcome.reason()).contains("signed integer overflow");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void onlyAnUnguardedFreopenGetsAHint(boolean sanitize) throws IOException {
    Toolchains.need("gcc");
    String source =
        "#include <stdio.h>\n"
            + "int main() {\n"
            + "#if%s ONLINE_JUDGE\n"
            + "freopen(\"out.txt\", \"w\", stdout);\n"
            + "#endif\n"
            + "puts(\"0\"); }";
    assertThat(compile("a.c", source.formatted("def"), GENEROUS, sanitize).run(INPUT).reason())
        .contains("Hint: freopen");
    assertThat(compile("b.c", source.formatted("ndef"), GENEROUS, sanitize).run(INPUT).reason())
        .doesNotContain("Hint");
  }

  @Test
  void whatCannotBeStartedIsTheHarnessesTroubleNotAVerdict() throws IOException {
    assertThatIOException()
        .isThrownBy(() -> run("notes.txt", ""))
        .withMessageContaining("neither an executable nor a source file");
    assertThatThrownBy(() -> runner.shellLine("no-such-program", GENEROUS).run(INPUT))
        .hasMessageContaining("cannot start");
    assertThatThrownBy(() -> runner.command(List.of("/no/such/program"), GENEROUS).run(INPUT))
        .hasMessageContaining("cannot start");
  }

  @Test
  void aShellLinesRelativePathsPointHome() throws IOException {
    for (String name : List.of("my sol.py", "python3", "run.sh", "1")) {
      Files.createFile(folder.resolve(name));
    }
    assertThat(
            ShellLine.anchored("python3 -B 'my sol.py' 1 | ./run.sh absent", folder)
                .command()
                .apply(256)
                .get(2))
        .endsWith("python3 -B \"$CARTONS_CWD\"/'my sol.py' 1 | \"$CARTONS_CWD\"/./run.sh absent");
  }
}
