package cartons.harness.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import cartons.harness.system.Bundled;
import cartons.harness.system.Scratch;
import cartons.harness.system.Tools;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipException;

/** Java and jars. The memory limit bounds the heap, and the machine itself gets an allowance. */
final class Jvm {
  static final Tool JAVA = new Tool("a JDK", Tool.JAVA_HOME, "java");

  /** What {@link WarmJvm} could not undo, or would not see. */
  private static final Pattern NEEDS_OWN_JVM =
      Pattern.compile(
          "setAccessible|sun/misc|ProcessBuilder|java/lang/Process\\b|ShutdownHook|SecurityManager"
              + "|loadLibrary|inheritedChannel|/dev/|/proc/");

  private static final int MACHINE_MIB = 128;
  private static final int LARGEST_STACK_MIB = 1024;
  private static final Pattern NOT_CODE =
      Pattern.compile(
          "//.*|/\\*[\\s\\S]*?\\*/|\"\"\"[\\s\\S]*?\"\"\"|\"(?:[^\"\\\\\\n"
              + "]++|\\\\.)*+\"|'(?:[^'\\\\\\n"
              + "]|\\\\.)++'");
  private static final Pattern PUBLIC_TYPE =
      Pattern.compile(
          "\\bpublic\\s+(?:[\\w-]+\\s+)*?(?:class|interface|enum|record)\\s+(\\p{javaJavaIdentifierPart}+)");

  private Jvm() {}

  static Executable java(Build build, Tool tool) throws IOException, BuildFailure {
    String name = publicType(build.text).orElse("Main");
    Path classes = Files.createDirectory(build.folder.resolve("classes"));
    Path copy = build.copy(name + ".java", build.text);
    List<String> javac =
        Build.words(
            build.use(tool.locate()),
            List.of("-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC", "-J-XX:-UsePerfData"),
            List.of("-encoding", "UTF-8", "-nowarn", "-proc:none", "-XDstringConcat=inline"),
            List.of("-d", classes, copy));
    String classPath = classes.toString();
    Tools.Result alone = build.attempt(Build.words(javac, "-cp", classes), build.folder);
    if (!alone.succeeded()) {
      if (!alone.message().matches("(?s).*(cannot find symbol|does not exist).*")) {
        throw build.failure(alone.message());
      }
      classPath += File.pathSeparator + packageRoot(build);
      // In a sandbox, a file with a main method counts as somebody else's submission.
      build.copySiblings(
          "*.java", text -> !build.sandbox.confines() || !text.matches("(?s).*\\bmain\\b.*"));
      String sourcePath = "." + File.pathSeparator + packageRoot(build);
      build.compile(Build.words(javac, "-cp", classPath, "-sourcepath", sourcePath));
    }
    Map<String, String> compiled = read(classes);
    String main = mainClass(compiled, name);
    List<String> program = List.of("-cp", classPath, main);
    if (compiled.values().stream().anyMatch(NEEDS_OWN_JVM.asPredicate())) {
      return launch(build, program, List.of());
    }
    Path server = build.folder.resolve("server");
    Path file = server.resolve(WarmJvm.class.getName().replace('.', '/') + ".class");
    Scratch.createDirectories(file.resolveSibling(""));
    Files.write(file, Bundled.file(WarmJvm.class, "WarmJvm.class"));
    return launch(
        build,
        program,
        Build.words(
            "-XX:TieredStopAtLevel=1", "-cp", server, WarmJvm.class.getName(), classPath, main));
  }

  static Executable jar(Build build, Tool tool) throws IOException, BuildFailure {
    try (JarFile jar = new JarFile(build.source.toFile())) {
      Manifest manifest = jar.getManifest();
      if (manifest == null || manifest.getMainAttributes().getValue("Main-Class") == null) {
        throw build.failure("error: the jar's manifest names no Main-Class");
      }
    } catch (ZipException e) {
      throw build.failure("error: not a jar: " + e.getMessage());
    }
    return launchJar(
        build,
        build.sandbox.confines()
            ? Files.copy(build.source, build.folder.resolve("main.jar"))
            : build.source);
  }

  static Executable launchJar(Build build, Path jar) throws IOException {
    return launch(build, Build.words("-jar", jar), List.of());
  }

  private static Executable launch(Build build, List<String> program, List<String> server)
      throws IOException {
    List<String> java = build.use(JAVA.locate());
    IntFunction<List<String>> machine =
        memory ->
            Build.words(
                java,
                List.of(
                    "-DONLINE_JUDGE=true", "-XX:+UseSerialGC", "-XX:-UsePerfData", "-Xlog:disable"),
                "-XX:+DisplayVMOutputToStderr",
                "-XX:NewRatio=7", // One array may take most of the heap.
                "-XX:MaxJavaStackTraceDepth=24", // A whole trace fits in what is kept of stderr.
                "-Xmx" + memory + "m",
                "-Xss" + Math.min(memory, LARGEST_STACK_MIB) + "m");
    return build.finish(
        memory -> Build.words(machine.apply(memory), program),
        memory -> server.isEmpty() ? server : Build.words(machine.apply(memory), server),
        MACHINE_MIB);
  }

  /** The folder from which the source's package is reached; its own if it does not lie so. */
  private static Path packageRoot(Build build) {
    Matcher declared = Pattern.compile("(?m)^\\s*package\\s+([\\w.]+)").matcher(build.text);
    String folder = build.source.resolveSibling("").toString();
    String path = declared.find() ? "/" + declared.group(1).replace('.', '/') : "";
    return Path.of(
        folder.substring(0, folder.length() - (folder.endsWith(path) ? path.length() : 0)));
  }

  /** The public top-level type, after which javac wants the file named. */
  private static Optional<String> publicType(String source) {
    StringBuilder topLevel = new StringBuilder();
    int depth = 0;
    for (int character : NOT_CODE.matcher(source).replaceAll(" ").chars().toArray()) {
      depth += character == '{' ? 1 : character == '}' ? -1 : 0;
      topLevel.append(depth == 0 ? (char) character : ' ');
    }
    Matcher type = PUBLIC_TYPE.matcher(topLevel);
    return type.find() ? Optional.of(type.group(1)) : Optional.empty();
  }

  /** Each class by its name, one character to a byte. */
  private static Map<String, String> read(Path classes) throws IOException {
    Map<String, String> compiled = new TreeMap<>();
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = classes.relativize(file).toString().replaceFirst("\\.class$", "");
        compiled.put(name.replace(File.separatorChar, '.'), Files.readString(file, ISO_8859_1));
      }
    }
    return compiled;
  }

  /**
   * Of the source's classes with a {@code main}, prefers one with arguments, then the public one.
   */
  private static String mainClass(Map<String, String> compiled, String preferred)
      throws BuildFailure {
    String file = new String((preferred + ".java").getBytes(UTF_8), ISO_8859_1);
    NavigableMap<Integer, String> byScore = new TreeMap<>();
    compiled.forEach(
        (name, bytes) -> {
          // A name as a constant: its tag, its length, its text.
          if (bytes.contains("\1\0\4main")
              && bytes.contains("\1\0" + (char) file.length() + file)) {
            int score =
                (bytes.contains("([Ljava/lang/String;)V") ? 2 : 0)
                    + (("." + name).endsWith("." + preferred) ? 1 : 0);
            byScore.putIfAbsent(score, name);
          }
        });
    if (byScore.isEmpty()) {
      throw BuildFailure.compileError("error: no class has a main method", "");
    }
    return byScore.lastEntry().getValue();
  }
}
