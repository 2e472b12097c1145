package cartons.harness.build;

import cartons.harness.build.toolchain.Language;
import cartons.harness.build.toolchain.Shims;
import cartons.harness.build.toolchain.Tool;
import cartons.harness.system.Tools;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipException;

/** Programs for the JVM. The memory limit bounds the heap, and the machine gets an allowance. */
final class Jvm {
  /** Every JVM runs as on a judge, whatever the user's language. */
  static final List<String> SETTINGS =
      List.of(
          "-Duser.language=en",
          "-Duser.country=US",
          "-Dfile.encoding=UTF-8",
          "-XX:+UseSerialGC",
          "-XX:-UsePerfData");

  private static final Tool JAVA = new Tool("a JDK", Tool.JAVA_HOME, "java");
  private static final int MACHINE_MIB = 128;
  private static final int LARGEST_STACK_MIB = 1024;

  private Jvm() {}

  /** A program of the one JDK that both compiles and runs: javac's, if there is a javac. */
  static String program(Build build, String name) throws IOException {
    boolean compiles =
        name.equals("javac")
            || (System.getenv(Tool.JAVA_HOME) == null && Tools.find("javac").isPresent());
    String located = (compiles ? Tool.JAVAC : JAVA).locate().get(0);
    Path found = Path.of(Shims.behind(located, build.sandbox, build.folder));
    Path beside = found.toRealPath().resolveSibling(name);
    String chosen =
        Files.isExecutable(beside)
            ? beside.toString()
            : name.equals("javac") ? found.toString() : JAVA.locate().get(0);
    return build.use(List.of(chosen)).get(0);
  }

  static Executable kotlin(Build build, Language language) throws IOException, BuildFailure {
    List<String> compiler = build.use(language.tool);
    Path home = Path.of(program(build, "java")).resolveSibling("..").normalize();
    build.environment.put(Tool.JAVA_HOME, home.toString());
    Path jar = build.folder.resolve("main.jar");
    Path source = build.copy("Main.kt", build.text);
    build.compile(
        language.dialects,
        any -> Tool.words(compiler, "-nowarn", "-include-runtime", "-d", jar, source));
    try (FileSystem contents = FileSystems.newFileSystem(jar)) {
      List<ClassFile> classes = ClassFile.allIn(contents.getPath("/"));
      String main = ClassFile.mainClass(build, classes, "Main.kt", List.of("MainKt"), build.text);
      return launch(build, Tool.words("-cp", jar, main), List.of());
    }
  }

  static Executable jar(Build build) throws IOException, BuildFailure {
    try (JarFile jar = new JarFile(build.source.toFile())) {
      Manifest manifest = jar.getManifest();
      if (manifest == null || manifest.getMainAttributes().getValue("Main-Class") == null) {
        throw build.failure("error: the jar's manifest names no Main-Class");
      }
    } catch (ZipException e) {
      throw build.failure("error: not a jar: " + e.getMessage());
    }
    Path jar =
        build.sandbox.confines()
            ? Files.copy(build.source, build.folder.resolve("main.jar"))
            : build.source;
    return launch(build, Tool.words("-jar", jar), List.of());
  }

  /** {@code program} and {@code server} are the words that follow the JVM's own. */
  static Executable launch(Build build, List<String> program, List<String> server)
      throws IOException {
    String java = program(build, "java");
    IntFunction<List<String>> machine =
        memory ->
            Tool.words(
                java,
                SETTINGS,
                List.of("-DONLINE_JUDGE=true", "-Xlog:disable", "-XX:+DisplayVMOutputToStderr"),
                "-XX:NewRatio=7", // One array may take most of the heap.
                "-XX:MaxJavaStackTraceDepth=24", // A whole trace fits in what is kept of stderr.
                "-Xmx" + memory + "m",
                "-Xss" + Math.min(memory, LARGEST_STACK_MIB) + "m");
    return build.finish(
        memory -> Tool.words(machine.apply(memory), program),
        memory -> server.isEmpty() ? server : Tool.words(machine.apply(memory), server),
        MACHINE_MIB);
  }

  static List<String> asserting(List<String> command) {
    return command.containsAll(SETTINGS)
        ? Tool.words(command.get(0), "-ea", command.subList(1, command.size()))
        : command;
  }
}
