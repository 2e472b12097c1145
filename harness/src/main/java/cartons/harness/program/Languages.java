package cartons.harness.program;

import cartons.harness.program.Build.CompileError;
import cartons.harness.system.Tools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** How each kind of source file is compiled, once, with optimisation and {@code ONLINE_JUDGE}. */
final class Languages {
  /** Turns a source file into a program. */
  interface Language {
    Executable compile(Build build) throws IOException, CompileError;
  }

  private static final Map<String, Language> BY_EXTENSION =
      new TreeMap<>(
          Map.of(
              "c",
              CFamily::c,
              "cc",
              CFamily::cpp,
              "cpp",
              CFamily::cpp,
              "java",
              Jvm::java,
              "kt",
              Jvm::kotlin,
              "py",
              Languages::python,
              "rs",
              Languages::rust,
              "go",
              Languages::go,
              "js",
              Languages::javascript));

  private Languages() {}

  static Optional<Language> of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return BY_EXTENSION.keySet().stream()
        .filter(extension -> name.endsWith("." + extension))
        .findFirst()
        .map(BY_EXTENSION::get);
  }

  static String extensions() {
    return "." + String.join(" .", BY_EXTENSION.keySet());
  }

  /**
   * Checks the syntax, and asks for the real interpreter: a version manager's shim starts slowly.
   */
  private static Executable python(Build build) throws IOException, CompileError {
    String script =
        "import sys; sys.tracebacklimit = 0; compile(open(sys.argv[1], 'rb').read(), sys.argv[1],"
            + " 'exec'); print(sys.executable)";
    String source = build.source().toString();
    String interpreter =
        build.compile(
            Tools.require("Python 3", "python3", "pypy3"), "-Wignore", "-c", script, source);
    return new Executable(interpreter, "-B", source);
  }

  private static Executable rust(Build build) throws IOException, CompileError {
    build.compile(
        Tools.require("Rust", "rustc"),
        "-O",
        "-Awarnings",
        "--edition=2021",
        "--crate-name=main",
        "--cfg=ONLINE_JUDGE",
        "-o",
        build.binary(),
        build.source().toString());
    return new Executable(build.binary());
  }

  private static Executable go(Build build) throws IOException, CompileError {
    build.compile(
        Tools.require("Go", "go"),
        "build",
        "-tags=ONLINE_JUDGE",
        "-o",
        build.binary(),
        build.copyAs("main.go"));
    return new Executable(build.binary());
  }

  private static Executable javascript(Build build) throws IOException, CompileError {
    String node = Tools.require("Node.js", "node", "nodejs");
    build.compile(node, "--check", build.source().toString());
    // Node keeps its own idea of the stack, which must stay inside the real one.
    return new Executable(
        node, "--stack-size=" + build.memoryMiB() * 900, build.source().toString());
  }
}
