package cartons.harness.program;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import cartons.harness.program.Build.CompileError;
import cartons.harness.system.Scratch;
import cartons.harness.system.Tools;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Java and Kotlin. The memory limit bounds the heap, and the machine itself gets an allowance. */
final class Jvm {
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

  static Executable java(Build build) throws IOException, CompileError {
    String name = publicType(build.text());
    build.compile(
        Tools.require("a JDK", "javac"),
        "-J-XX:TieredStopAtLevel=1",
        "-encoding",
        "UTF-8",
        "-nowarn",
        "-cp",
        "classes",
        "-d",
        "classes",
        build.copyAs(name + ".java"));
    Path classes = build.folder().resolve("classes");
    return launch(build, "-cp", classes.toString(), mainClass(classes, name));
  }

  static Executable kotlin(Build build) throws IOException, CompileError {
    build.compile(
        Tools.require("Kotlin", "kotlinc"),
        "-nowarn",
        "-include-runtime",
        "-d",
        "main.jar",
        build.copyAs("Main.kt"));
    return launch(build, "-jar", build.folder().resolve("main.jar").toString());
  }

  private static Executable launch(Build build, String... program) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Tools.require("a JDK", "java"),
                "-DONLINE_JUDGE=true",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-Xlog:disable",
                "-XX:NewRatio=7", // One array may take most of the heap.
                "-XX:MaxJavaStackTraceDepth=8", // An exception's first line stays in the tail of
                // stderr.
                "-Xmx" + build.memoryMiB() + "m",
                "-Xss" + Math.min(build.memoryMiB(), LARGEST_STACK_MIB) + "m"));
    command.addAll(List.of(program));
    return new Executable(command, MACHINE_MIB, 1, "");
  }

  /** The public top-level type, after which javac wants the file named; or else {@code Main}. */
  private static String publicType(String source) {
    StringBuilder topLevel = new StringBuilder();
    int depth = 0;
    for (int character : NOT_CODE.matcher(source).replaceAll(" ").chars().toArray()) {
      depth += character == '{' ? 1 : character == '}' ? -1 : 0;
      topLevel.append(depth == 0 ? (char) character : ' ');
    }
    Matcher type = PUBLIC_TYPE.matcher(topLevel);
    return type.find() ? type.group(1) : "Main";
  }

  /** Of the classes with a {@code main}, prefers one that takes arguments, then the public one. */
  private static String mainClass(Path classes, String preferred) throws IOException, CompileError {
    NavigableMap<Integer, String> byScore = new TreeMap<>();
    try (Stream<Path> files = Files.walk(Scratch.createDirectories(classes))) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        String bytes = new String(Files.readAllBytes(file), ISO_8859_1);
        String name =
            classes
                .relativize(file)
                .toString()
                .replaceFirst("\\.class$", "")
                .replace(File.separatorChar, '.');
        if (bytes.contains("\1\0\4main")) { // The name as a constant: tag, length, text.
          int score =
              (bytes.contains("([Ljava/lang/String;)V") ? 2 : 0)
                  + (("." + name).endsWith("." + preferred) ? 1 : 0);
          byScore.putIfAbsent(score, name);
        }
      }
    }
    if (byScore.isEmpty()) {
      throw new CompileError("error: no class has a main method");
    }
    return byScore.lastEntry().getValue();
  }
}
