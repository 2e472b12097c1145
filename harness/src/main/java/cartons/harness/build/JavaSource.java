package cartons.harness.build;

import cartons.harness.build.source.ProgramFile;
import cartons.harness.build.source.SourceText;
import cartons.harness.build.toolchain.Language;
import cartons.harness.build.toolchain.Tool;
import cartons.harness.system.Bundled;
import cartons.harness.system.Scratch;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Java, built as {@code javac} would build it in its folder, whatever the file is named. */
final class JavaSource {
  /** What {@link WarmJvm} could not undo, or would not see. */
  private static final Pattern NEEDS_OWN_JVM =
      Pattern.compile(
          "setAccessible|sun/misc|ProcessBuilder|java/lang/Process\\b|ShutdownHook|SecurityManager"
              + "|loadLibrary|inheritedChannel|/dev/|/proc/");

  private static final String NAME = "[\\p{L}_$][\\p{L}\\p{N}_$]{0,79}";
  private static final Pattern PUBLIC_TYPE =
      Pattern.compile(
          "\\bpublic\\s++(?:[@\\w-]++\\s++){0,6}?(?:class|interface|enum|record)\\s++("
              + NAME
              + ")");
  private static final Pattern PACKAGE = Pattern.compile("\\bpackage\\s++([\\w.]{1,200})\\s*;");

  private JavaSource() {}

  static Executable build(Build build, Language language) throws IOException, BuildFailure {
    String top = topLevel(SourceText.code(build.text));
    String stem = build.name().replaceFirst("\\.\\w+$", "");
    Matcher type = PUBLIC_TYPE.matcher(top);
    String name = type.find() ? type.group(1) : stem.matches(NAME) ? stem : "Main";
    Matcher declared = PACKAGE.matcher(top);
    String packagePath = declared.find() ? "/" + declared.group(1).replace('.', '/') : "";
    Path classes = Files.createDirectory(build.folder.resolve("classes"));
    Path beside = build.folder.resolve("beside");
    Path copy = build.copy(name + ".java", build.text);
    // In a sandbox, a file with a main method counts as somebody else's submission.
    build.copySiblings(
        "*.java",
        Path.of(beside + packagePath),
        text -> !build.sandbox.confines() || !ProgramFile.hasMain(text));
    String root = packageRoot(build, packagePath);
    String classPath = classes + root;
    List<String> javac =
        Tool.words(
            Jvm.program(build, "javac"),
            Jvm.SETTINGS.stream().map(setting -> "-J" + setting).toList(),
            List.of("-J-XX:TieredStopAtLevel=1", "-encoding", "UTF-8", "-nowarn", "-proc:none"),
            List.of("-XDstringConcat=inline", "-cp", classPath, "-sourcepath", beside + root),
            List.of("-d", classes, copy));
    build.compile(language.dialects, any -> javac);
    List<ClassFile> compiled = ClassFile.allIn(classes);
    String main =
        ClassFile.mainClass(build, compiled, name + ".java", List.of(name, stem, "Main"), top);
    boolean warms =
        compiled.stream().map(ClassFile::constants).noneMatch(NEEDS_OWN_JVM.asPredicate());
    return Jvm.launch(
        build, List.of("-cp", classPath, main), warms ? server(build, classPath, main) : List.of());
  }

  private static List<String> server(Build build, String classPath, String main)
      throws IOException {
    Path server = build.folder.resolve("server");
    Path file = server.resolve(WarmJvm.class.getName().replace('.', '/') + ".class");
    Scratch.createDirectories(file.resolveSibling(""));
    Files.write(file, Bundled.file(WarmJvm.class, "WarmJvm.class"));
    return Tool.words(
        "-XX:TieredStopAtLevel=1", "-cp", server, WarmJvm.class.getName(), classPath, main);
  }

  /**
   * As the end of a search path, the folder from which the source's package is reached; its own if
   * it does not lie so.
   */
  private static String packageRoot(Build build, String packagePath) {
    String folder = build.source.resolveSibling("").toString();
    int end = folder.length() - (folder.endsWith(packagePath) ? packagePath.length() : 0);
    return folder.contains(File.pathSeparator) ? "" : File.pathSeparator + folder.substring(0, end);
  }

  private static String topLevel(String code) {
    StringBuilder top = new StringBuilder();
    int depth = 0;
    for (int character : code.chars().toArray()) {
      depth += character == '{' ? 1 : character == '}' ? -1 : 0;
      top.append(depth == 0 ? (char) character : ' ');
    }
    return top.toString();
  }
}
