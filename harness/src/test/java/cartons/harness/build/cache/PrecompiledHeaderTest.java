package cartons.harness.build.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import cartons.harness.build.toolchain.Tool;
import cartons.harness.program.Toolchains;
import cartons.harness.system.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** With a one-line {@code <bits/stdc++.h>}, as the real one takes seconds to precompile. */
@Timeout(120)
class PrecompiledHeaderTest {
  private static final String SOURCE = "#include <bits/stdc++.h>\nint main() { return one; }\n";

  @TempDir Path folder;
  private Path cache;
  private Path library;
  private List<String> compiler;

  @BeforeEach
  void installTheLibrary() throws IOException {
    Toolchains.need("g++");
    assumeFalse(
        Tools.run(folder, List.of("g++", "--version")).message().contains("clang"), "g++ is Clang");
    cache = Files.createDirectory(folder.resolve("cache"));
    library = Files.createDirectories(folder.resolve("include/bits")).resolve("stdc++.h");
    Files.writeString(library, "const int one = 1;\n");
    compiler = Tool.words(Tools.find("g++").orElseThrow(), "-isystem", folder.resolve("include"));
  }

  @Test
  void theCompilerUsesItOnceItIsMade() throws Exception {
    assertThat(header(SOURCE).orElseThrow().flags(folder)).isEmpty();
    List<String> flags = made().flags(folder);
    Tools.Result result = Tools.run(folder, Tool.words(compiler, flags, "-H", "-c", "a.cpp"));
    assertThat(result.succeeded()).isTrue();
    assertThat(result.message()).containsPattern("^! .*stdc\\+\\+\\.h\\.gch");
  }

  @Test
  void itIsNotUsedOnceTruncated() throws Exception {
    PrecompiledHeader header = made();
    Files.write(
        cache.toFile().listFiles((in, name) -> name.endsWith(".gch"))[0].toPath(), new byte[9]);
    assertThat(header.flags(folder)).isEmpty();
  }

  @Test
  void itServesAnEditedSourceButNotAChangedLibrary() throws Exception {
    made();
    assertThat(header("// edited\n" + SOURCE + "int two;\n").orElseThrow().flags(folder))
        .isNotEmpty();
    Files.writeString(library, "const int one = 2;\n");
    assertThat(header(SOURCE).orElseThrow().flags(folder)).isEmpty();
  }

  @Test
  void aMacroOrPragmaBeforeTheIncludeRulesItOut() throws IOException {
    assertThat(header("#define _GLIBCXX_DEBUG\n" + SOURCE)).isEmpty();
    assertThat(header("#pragma GCC optimize(\"O3\")\n" + SOURCE)).isEmpty();
  }

  private PrecompiledHeader made() throws Exception {
    PrecompiledHeader header = header(SOURCE).orElseThrow();
    header.makeForNextTime();
    while (header.flags(folder).isEmpty() || cache.toFile().list().length > 2) {
      Thread.sleep(20);
    }
    return header;
  }

  private Optional<PrecompiledHeader> header(String text) throws IOException {
    Files.writeString(folder.resolve("a.cpp"), text);
    Path copy = Files.writeString(folder.resolve("copy.cpp"), "#line 1 \"a.cpp\"\n" + text);
    Path output = folder.resolve("preprocessed");
    Tools.run(folder, Tool.words(compiler, "-E", "-dD", "-o", output, copy));
    return PrecompiledHeader.of(
        new BuildCache(cache, 1 << 30), text, compiler, Preprocessed.read(output, copy));
  }

  @Test
  void aSecondIncludeStillUsesIt() throws Exception {
    Files.writeString(library, "#ifndef ONE\n#define ONE\nconst int one = 1;\n#endif\n");
    List<String> flags = made().flags(folder);
    Files.writeString(folder.resolve("a.cpp"), "#include <bits/stdc++.h>\n" + SOURCE);
    Tools.Result result = Tools.run(folder, Tool.words(compiler, flags, "-H", "-c", "a.cpp"));
    assertThat(result)
        .returns(true, Tools.Result::succeeded)
        .extracting(Tools.Result::message)
        .asString()
        .startsWith("! ");
  }
}
