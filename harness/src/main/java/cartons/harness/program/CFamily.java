package cartons.harness.program;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import cartons.harness.program.Build.CompileError;
import cartons.harness.system.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** C and C++, with or without sanitizers. */
final class CFamily {
  private static final List<String> SANITIZERS =
      List.of(
          "-g",
          "-fsanitize=address,undefined",
          "-fno-sanitize-recover=all",
          "-D_GLIBCXX_ASSERTIONS");
  private static final String FREOPEN_HINT =
      "Hint: freopen takes the program away from stdin or stdout; put it inside #ifndef"
          + " ONLINE_JUDGE.";

  private CFamily() {}

  static Executable c(Build build) throws IOException, CompileError {
    return compile(build, Tools.require("GCC or Clang", "gcc", "clang", "cc"), "c", "-std=gnu17");
  }

  static Executable cpp(Build build) throws IOException, CompileError {
    return compile(
        build,
        Tools.require("GCC or Clang, with C++", "g++", "clang++", "c++"),
        "c++",
        "-std=gnu++20");
  }

  private static Executable compile(Build build, String compiler, String language, String standard)
      throws IOException, CompileError {
    List<String> command =
        new ArrayList<>(List.of(compiler, standard, "-O2", "-w", "-DONLINE_JUDGE", "-pthread"));
    command.addAll(build.sanitize() ? SANITIZERS : List.of());
    command.addAll(List.of("-o", build.binary(), "-x", language, build.source().toString(), "-lm"));
    build.compile(command.toArray(String[]::new));
    String hint = reopensStreams(build, compiler, language, standard) ? FREOPEN_HINT : "";
    // Sanitizers add shadow memory, a quarantine of freed blocks, and a check to every access.
    return build.sanitize()
        ? new Executable(List.of(build.binary()), 2 * build.memoryMiB() + 384, 3, hint)
        : new Executable(List.of(build.binary()), 0, 1, hint);
  }

  /** A call that is commented out or guarded does not reach the assembly. */
  private static boolean reopensStreams(
      Build build, String compiler, String language, String standard)
      throws IOException, CompileError {
    if (!build.text().contains("freopen")) {
      return false;
    }
    build.compile(
        compiler,
        standard,
        "-w",
        "-DONLINE_JUDGE",
        "-S",
        "-o",
        "main.s",
        "-x",
        language,
        build.source().toString());
    return Files.readString(build.folder().resolve("main.s"), ISO_8859_1)
        .matches("(?s).*\\s_?freopen(64)?[@\\s].*");
  }
}
