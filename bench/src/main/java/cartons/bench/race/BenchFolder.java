package cartons.bench.race;

import cartons.harness.Excerpt;
import cartons.harness.build.toolchain.Tool;
import cartons.harness.system.Bundled;
import cartons.harness.system.Scratch;
import cartons.harness.system.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A scratch folder in which a comparison unpacks and builds what it needs. */
final class BenchFolder implements AutoCloseable {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private final Scratch scratch;

  BenchFolder() throws IOException {
    scratch = Scratch.create();
  }

  Path path(String name) {
    return scratch.path().resolve(name);
  }

  /** Unpacks a file that ships with this package. */
  String unpack(String name) throws IOException {
    return Files.write(path(name), Bundled.file(BenchFolder.class, name)).toString();
  }

  String write(String name, String text) throws IOException {
    return Files.writeString(path(name), text).toString();
  }

  /** Unpacks an example, such as {@code accepted/counting.cpp}. */
  String example(String name) throws IOException {
    return Files.write(path(name.substring(name.indexOf('/') + 1)), Bundled.examples().get(name))
        .toString();
  }

  /** Compiles a C++ file to an executable of the same name, less its ending. */
  String compile(String source) throws IOException {
    String binary = source.replaceFirst("\\.cpp$", "");
    run(Tools.require("GCC or Clang, with C++", "g++", "clang++"), "-O2", "-o", binary, source);
    return binary;
  }

  /** The interpreter itself, so that no loop pays for a version manager's shim. */
  String python() throws IOException {
    return run(Tools.require("Python 3", "python3"), "-c", "import sys; print(sys.executable)");
  }

  /** Runs a command, of words and lists of them, that must succeed. Returns its last line. */
  String run(Object... command) throws IOException {
    Tools.Result result = Tools.run(scratch.path(), Tool.words(command));
    if (!result.succeeded()) {
      throw new IOException(command[0] + " failed: " + Excerpt.line(result.message()));
    }
    return result.lastLine();
  }

  /** The seconds that such a command takes. */
  Race.Measure timed(Object... command) {
    return () -> Race.seconds(() -> run(command));
  }

  @Override
  public void close() {
    scratch.close();
  }
}
