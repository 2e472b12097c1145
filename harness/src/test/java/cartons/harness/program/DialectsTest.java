package cartons.harness.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cartons.harness.Candidate;
import cartons.harness.Warning;
import cartons.harness.system.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each language as people write it, and the class that its own launcher would start. */
@Tag("slow")
class DialectsTest extends ProgramFixture {
  @ParameterizedTest(name = "{1}: {2}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          rustc   | a.rs       | Rust 2015 | fn main() { let async = 1; println!("1 {}", async); }
          fpc     | a.pas      | fpc mode  | function f: longint; var result: longint; begin result := 1; f := result end; begin writeln('1 ', f) end.
          node    | a.js       | V8 shell  | write(readline()[0] + " "); print(1)
          node    | a.js       |           | const print = console.log, readline = () => 1; print(1, readline())
          node    | a.js       | V8 shell  | const next = readline; console.log(1, next()[0])
          node    | a.js       | V8 shell  | const next = readline, say = print; say(1, next()[0])
          node    | a.js       | V8 shell  | ["1 1"].map(line => [line]).forEach(print.apply.bind(print, null))
          node    | a.js       |           | function f(read, write) { return [read, write] } console.log(...f(1, 1))
          javac   | two.java   | B was run | class B { public static void main(String[] a) { System.out.print("1 1"); } } class A { public static void main(String[] a) {} }
          node    | a.mjs      |           | import fs from "fs"; console.log(1, await fs.readFileSync(0, "utf8")[0])
          javac   | Right.java |           | class Pair { public static void main(String[] a) {} } class Right { public static void main(String[] a) { System.out.print("1 1"); } }
          javac   | Heir.java  |           | class A { String s = "main"; } class B { public static void main(String[] a) { System.out.print("1 1"); } } public class Heir extends B {}
          kotlinc | a.kt       |           | object Milk { @JvmStatic fun main(args: Array<String>) { println("1 1") } }
          """)
  void isAccepted(String tool, String name, String warning, String source) throws IOException {
    Toolchains.need(tool);
    Candidate program = compile(name, source, GENEROUS, false);
    assertAccepted(program.run(INPUT));
    assertThat(program.warnings())
        .hasSize(warning == null ? 0 : 1)
        .allMatch(each -> each.kind() == Warning.Kind.STANDARD && each.message().contains(warning));
  }

  @Test
  void rust2024IsTriedIfTheCompilerHasIt() throws IOException {
    Toolchains.need("rustc");
    assumeTrue(
        Tools.run(folder, List.of("rustc", "--help")).message().contains("2024"),
        "this rustc is older");
    Candidate program =
        compile(
            "a.rs",
            "fn main() { let c = std::cell::RefCell::new(1); print!(\"1 \"); { let d = c;"
                + " print!(\"{}\", { let e = d; *e.borrow() }) } }",
            GENEROUS,
            false);
    assertAccepted(program.run(INPUT));
    assertThat(program.warnings()).singleElement().asString().contains("only as Rust 2024");
  }

  @ParameterizedTest(name = "{3}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          mcs   | my.cs   | only older C#         | System.Console.WriteLine(1);
          mcs   | my.cs   |                       | class A { static void Main() { int a = 1 } }
          go    | my.go   |                       | package main; func main() { a := 1 }
          gcc   | my.c    | compilers for Windows | `#include <conio.h>`
          gcc   | my.c    | put it beside my.c    | `#include "testlib.h"`
          fpc   | my.pas  |                       | begin a := 1 end.
          javac | my.java |                       | public class Main { int a = ""; }
          """)
  void aCompileErrorNamesTheUsersFileAndHintsOnlyAtWhatIsMissing(
      String tool, String name, String hint, String source) throws IOException {
    Toolchains.need(tool);
    assertThat(compile(name, source, GENEROUS, false).compileError().orElseThrow().reason())
        .startsWith(name)
        .matches(hint == null ? "(?!.*Hint).*" : ".*Hint: .*" + hint + ".*");
  }

  @Test
  void aClassBesideTheSourceHidesTheJdks() throws IOException {
    Files.writeString(
        folder.resolve("Random.java"), "class Random { int nextInt(int bound) { return 1; } }");
    assertAccepted(
        run(
            "Main.java",
            "import java.util.*; class Main { public static void main(String[] a) {"
                + " System.out.print(\"1 \" + new Random().nextInt(1)); } }"));
  }

  @Test
  void aFolderMeansTheOneProgramInIt() throws IOException {
    Path deep = Files.createDirectories(folder.resolve("a/b"));
    Files.writeString(deep.resolve("notes.txt"), "");
    assertThatIOException()
        .isThrownBy(() -> runner.file(folder, GENEROUS, false))
        .withMessageEndingWith("holds no program, only a/b/notes.txt");
    Files.writeString(deep.resolve("._A.java"), "main(");
    Files.writeString(deep.resolve("Text.java"), "class Text { static String s = \"1 1\"; }");
    Files.writeString(
        deep.resolve("A.java"),
        "class A { public static void main(String[] a) { System.out.print(Text.s); } }");
    assertAccepted(runner.file(folder, GENEROUS, false).run(INPUT));
    Files.writeString(folder.resolve("c.py"), "print()");
    assertThatIOException()
        .isThrownBy(() -> runner.file(folder, GENEROUS, false))
        .withMessageEndingWith("2 programs, not one: a/b/A.java, c.py");
  }
}
