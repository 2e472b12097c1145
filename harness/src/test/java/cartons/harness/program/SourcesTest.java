package cartons.harness.program;

import static org.assertj.core.api.Assertions.assertThat;

import cartons.harness.Candidate;
import cartons.harness.system.Tools;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sources as people have them. */
class SourcesTest extends ProgramFixture {
  @ParameterizedTest
  @CsvSource({
    "UTF-16LE, '\uFEFF// 牛奶'",
    "UTF-16BE, '\uFEFF'",
    "UTF-8, '\uFEFF'",
    "GBK, // 牛奶 運\u7C2B \u4E57",
    "windows-1251, // молоко"
  })
  void anyEncodingGetsTheCleanFilesVerdict(String encoding, String start) throws IOException {
    Toolchains.need("gcc");
    Toolchains.need("python3");
    Map<String, String> sources =
        Map.of(
            "a.c",
            start + "\r\nint puts(const char *); int main() { puts(\"1 1\"); }",
            "a.py",
            start.replace("//", "#") + "\r\nprint(1, 1)");
    for (Map.Entry<String, String> source : sources.entrySet()) {
      byte[] bytes = source.getValue().getBytes(Charset.forName(encoding));
      Path file = Files.write(folder.resolve(source.getKey()), bytes);
      assertAccepted(runner.file(file, GENEROUS, false).run(INPUT));
      assertThat(file).hasBinaryContent(bytes);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.cxx", "a.c++", "a.C"})
  void eachEndingOfCppIsCpp(String name) throws IOException {
    Toolchains.need("g++");
    assertAccepted(
        run(
            name,
            "#include <cstdio>\n"
                + "int main() { try { throw \"1 1\"; } catch (const char *text) { std::puts(text);"
                + " } }"));
  }

  @Test
  void aNewerStandardIsTriedToo() throws IOException {
    Toolchains.need("g++");
    Candidate program =
        compile(
            "a.cpp",
            "#include <cstdio>\n"
                + "static_assert(__cplusplus > 202002);\n"
                + "int main() { std::puts(\"1 1\"); }",
            GENEROUS,
            false);
    assertAccepted(program.run(INPUT));
    assertThat(program.warnings()).singleElement().asString().contains("C++23");
  }

  @Test
  void javaUsesTheClassesBesideItAndAJarRuns() throws IOException {
    Files.writeString(
        folder.resolve("Text.java"), "class Text { static String answer() { return \"1 1\"; } }");
    Files.writeString(folder.resolve("Broken.java"), "class {");
    assertAccepted(
        run(
            "A.java",
            "class A { public static void main(String[] a) { System.out.println(Text.answer());"
                + " } }"));
    String pack = "\"$0/javac\" A.java && \"$0/jar\" cfe a.jar A *.class";
    Tools.run(folder, List.of("sh", "-c", pack, System.getProperty("java.home") + "/bin"));
    assertAccepted(runner.file(folder.resolve("a.jar"), GENEROUS, false).run(INPUT));
  }

  @Test
  void aShebangIsHonouredOrElseNamedWithAFailure() throws IOException {
    Toolchains.need("python3");
    Path own = Files.writeString(folder.resolve("python9"), "#!/bin/sh\nOWN=1 exec python3 \"$@\"");
    own.toFile().setExecutable(true);
    String source = "#!" + own + "\nimport os\nprint(1, os.environ['OWN'])";
    assertAccepted(run("a.py", source));
    Files.delete(own);
    assertThat(run("a.py", source).reason())
        .contains("a.py:3: KeyError", "python9, which is not installed");
  }

  @Test
  void aPinnedVersionThatIsMissingIsNamedWithAFailure() throws IOException {
    Toolchains.need("python3");
    Files.writeString(folder.resolve(".python-version"), "3.99.1\n");
    assertAccepted(run("a.py", "print(1, 1)"));
    assertThat(run("a.py", "print(0)").reason()).contains(".python-version names 3.99.1");
  }

  @Test
  void aCrashInCIsPlacedByTheCheckedBuild() throws IOException {
    Candidate program = c("\nint *volatile p = 0;\n*p = 1;", GENEROUS);
    assertThat(program.checkedBuild().orElseThrow().run(INPUT).reason()).startsWith("main.c:7: ");
  }
}
