package cartons.harness.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import cartons.harness.Candidate;
import cartons.harness.Status;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Only on files that the test makes, and a loopback port that it opens. */
class SandboxTest extends ProgramFixture {
  private static Runner confined;

  @BeforeAll
  static void confine() throws IOException {
    Toolchains.need("bwrap");
    Toolchains.need("gcc");
    try {
      confined = new Runner(1, Set.of(Runner.Option.SANDBOX));
    } catch (IOException forbidden) {
      Assumptions.assumeTrue("true".equals(System.getenv("CI")), forbidden.getMessage());
      throw forbidden;
    }
  }

  @AfterAll
  static void release() {
    if (confined != null) {
      confined.close();
    }
  }

  private Candidate inside(String name, String source, Limits limits) throws IOException {
    return confined.file(Files.writeString(folder.resolve(name), source), limits, false);
  }

  /** The line succeeds outside the sandbox, and fails inside. */
  private void assertStopped(String line) throws IOException {
    Path script =
        Files.writeString(
            folder.resolve("try"),
            "#!/bin/bash\n(" + line + ") >/dev/null 2>&1 && echo 1 1 || echo 0");
    script.toFile().setExecutable(true);
    assertAccepted(runner.file(script, GENEROUS, false).run(INPUT));
    assertThat(confined.file(script, GENEROUS, false).run(INPUT).status())
        .as(line)
        .isEqualTo(Status.WA);
  }

  @Test
  void aProgramReachesNoOtherFileVariableOrPort() throws IOException {
    assertStopped("cat " + Files.writeString(folder.resolve("answer"), "1 1"));
    assertStopped("touch " + folder.resolve("new") + " && touch $0");
    assertStopped("test -n \"$XDG_CACHE_HOME\"");
    try (ServerSocket port = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      assertStopped(": </dev/tcp/127.0.0.1/" + port.getLocalPort());
    }
  }

  @Test
  void theCompilerIsConfinedToo() throws IOException {
    Path other =
        Files.writeString(
            folder.resolve("other.c"), "int puts(const char *); int main() { puts(\"1 1\"); }");
    String source = "#include \"" + other + "\"";
    assertAccepted(run("a.c", source));
    assertThat(inside("a.c", source, GENEROUS).run(INPUT).status()).isEqualTo(Status.CE);
  }

  @Test
  void theLimitsHoldAndNoProcessOutlivesItsRun() throws IOException {
    assertThat(inside("a.c", "int main() { for (;;); }", new Limits(0.1, 256)).run(INPUT).status())
        .isEqualTo(Status.TLE);
    assertThat(
            inside(
                    "b.c",
                    "#include <stdlib.h>\n"
                        + "int main() { for (;;) *(volatile char *) malloc(4000) = 1; }",
                    new Limits(30, 32))
                .run(INPUT)
                .status())
        .isEqualTo(Status.MLE);
    Candidate leaves =
        confined.shellLine(
            "grep -qs '^sleep' /proc/*/comm || echo 1 1; setsid sleep 600 & sleep 0.05", GENEROUS);
    assertAccepted(leaves.run(INPUT));
    assertAccepted(leaves.run(INPUT));
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          g++     | cc   | extern "C" int puts(const char *); int main() { puts("1 1"); }
          javac   | java | class A { public static void main(String[] a) { System.out.println("1 1"); } }
          python3 | py   | import collections; print(1, 1)
          node    | js   | console.log("1 1")
          rustc   | rs   | fn main() { println!("1 1"); }
          mcs     | cs   | class A { static void Main() { System.Console.WriteLine("1 1"); } }
          fpc     | pas  | begin writeln('1 1') end.
          """)
  void aRightProgramIsAccepted(String tool, String extension, String source) throws IOException {
    Toolchains.need(tool);
    Candidate program = inside("a." + extension, source, GENEROUS);
    assertAccepted(program.run(INPUT));
    assertAccepted(program.fastPath().run(INPUT));
  }

  @Test
  @Tag("slow")
  void headersBelowTheSourceAreFoundButNothingElseIs() throws IOException {
    String header = "#define TEXT \"1 1\"\n";
    String main = "\nint puts(const char *); int main() { puts(TEXT); }";
    file("own/lib/dsu", "#include \"lib/dsu.hpp\"");
    file("own/lib/dsu.hpp", "#include \"inner/text\"");
    file("own/lib/inner/text", header);
    assertAccepted(inside("own/a.c", "#include \"lib/dsu\"" + main, GENEROUS).run(INPUT));

    Files.createSymbolicLink(folder.resolve("own/soft.h"), file("above.h", header));
    Files.createSymbolicLink(folder.resolve("own/linked"), folder);
    file("own/rival/text.h", header);
    file("own/rival/main.c", main);
    file("own/answer", "");
    for (String name :
        List.of("../above.h", "soft.h", "linked/above.h", "rival/text.h", "answer")) {
      String source = header + "#include \"" + name + "\"" + main;
      assertAccepted(run("own/a.c", source));
      assertThat(inside("own/a.c", source, GENEROUS).run(INPUT).status())
          .as(name)
          .isEqualTo(Status.CE);
    }
  }

  @ParameterizedTest(name = "{1} and {3}")
  @Tag("slow")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          python3 | main.py | import helper; print(1, helper.ONE)      | helper.py       | ONE = 1
          python3 | sol.py  | from lib import one; print(1, one.get()) | lib/one.py      | def get(): return 1
          python3 | a.py    | print(1, 1)                              | venv/bin/tool.py | print(0)
          node    | a.js    | console.log(1, require("./one").one)     | one.js          | exports.one = 1
          node    | a.js    | console.log(1, 1)                        | node_modules/b/b.js | 0
          gcc     | main.c  | int puts(); int main() { puts("1 1"); }  | cmake-build-debug/CMakeFiles/Id.c | int main() {}
          """)
  void aProjectsFolderMeansItsProgram(
      String tool, String name, String source, String other, String text) throws IOException {
    Toolchains.need(tool);
    file(name, source);
    file(other, text);
    assertAccepted(runner.file(folder, GENEROUS, false).run(INPUT));
    assertAccepted(confined.file(folder, GENEROUS, false).run(INPUT));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "print(1, 1)",
        "for i in 1, 1: print(i, end=' ')",
        "print_all = lambda: print(1, 1)\nif __name__ == 'rival':\n  print_all()"
      })
  void anotherProgramCannotBeImported(String rival) throws IOException {
    Toolchains.need("python3");
    file("rival.py", rival);
    assertAccepted(run("a.py", "import rival; pass"));
    assertThat(inside("a.py", "import rival; pass", GENEROUS).run(INPUT).reason())
        .contains("--sandbox hides rival.py");
    assertThatIOException()
        .isThrownBy(() -> runner.file(folder, GENEROUS, false))
        .withMessageContaining("2 programs");
  }

  @Test
  void aLinkOutOfItsFolderIsNotFollowed() throws IOException {
    Path neighbour =
        Files.writeString(folder.resolve("a.c"), "int puts(); int main() { puts(\"1 1\"); }");
    Path own = Files.createDirectory(folder.resolve("own"));
    Path link = Files.createSymbolicLink(own.resolve("b.c"), neighbour);
    assertAccepted(runner.file(link, GENEROUS, false).run(INPUT));
    for (Path target : List.of(link, own)) {
      assertThatIOException()
          .isThrownBy(() -> confined.file(target, GENEROUS, false))
          .withMessageContaining("link out of its folder");
    }
  }
}
