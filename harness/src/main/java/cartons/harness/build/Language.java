package cartons.harness.build;

import static java.util.stream.Collectors.joining;

import cartons.harness.system.Tools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How each kind of source file is built: with optimisation, and with {@code ONLINE_JUDGE} set. A
 * row is its extensions, its tool, and how to compile and run; four need steps of their own.
 */
enum Language {
  C("c", new Tool("GCC or Clang", "CC", "gcc", "clang", "cc"), CFamily::c),
  CPP(
      "cpp cc cxx c++ C",
      new Tool("GCC or Clang, with C++", "CXX", "g++", "clang++", "c++"),
      CFamily::cpp),
  JAVA("java", new Tool("a JDK", Tool.JAVA_HOME, "javac"), Jvm::java),
  PYTHON("py", new Tool("Python 3", "PYTHON", "python3", "pypy3"), Python::build),
  JAR("jar", Jvm.JAVA, Jvm::jar),
  KOTLIN(
      "kt",
      new Tool("Kotlin", "", "kotlinc"),
      templates("Main.kt", "{tool} -nowarn -include-runtime -d main.jar {source}", "{jar}")),
  RUST(
      "rs",
      new Tool("Rust", "", "rustc"),
      templates(
          "",
          "{tool} -O -Awarnings --edition=2021 --crate-name=main --cfg=ONLINE_JUDGE -o main"
              + " {source}",
          "{folder}/main")),
  GO(
      "go",
      new Tool("Go", "", "go"),
      templates("main.go", "{tool} build -tags=ONLINE_JUDGE -o main {source}", "{folder}/main")),
  JAVASCRIPT(
      "js",
      new Tool("Node.js", "", "node", "nodejs"),
      templates("", "{tool} --check {source}", "{tool} --stack-size={stack} {source}")),
  CSHARP(
      "cs",
      new Tool("Mono (mono-mcs)", "", "mcs"),
      templates(
          "Main.cs",
          "{tool} -optimize+ -debug -unsafe -warn:0 -codepage:utf8 -d:ONLINE_JUDGE"
              + " -r:System.Numerics -out:main.exe {source}",
          "{bin}/mono --debug {folder}/main.exe")),
  PASCAL(
      "pas pp dpr",
      new Tool("Free Pascal (fp-compiler)", "", "fpc"),
      templates(
          "main.pas",
          "{tool} -O2 -gl -Mdelphi -Sgic -l- -v0e -dONLINE_JUDGE {source}",
          "{folder}/main"));

  /** Turns a source file into a program. */
  interface Steps {
    Executable build(Build build, Tool tool) throws IOException, BuildFailure;
  }

  private final String extensions;

  @SuppressWarnings("ImmutableEnumChecker") // Neither has any state.
  private final Tool tool;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Steps steps;

  Language(String extensions, Tool tool, Steps steps) {
    this.extensions = extensions;
    this.tool = tool;
    this.steps = steps;
  }

  /** By the file's extension, in which case matters only to tell {@code .C} from {@code .c}. */
  static Optional<Language> of(Path file) {
    String name = String.valueOf(file.getFileName());
    String extension = name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    String wanted = extension.equals("C") ? extension : extension.toLowerCase(Locale.ROOT);
    return Stream.of(values())
        .filter(language -> List.of(language.extensions.split(" ")).contains(wanted))
        .findFirst();
  }

  static String extensions() {
    return Stream.of(values())
        .map(language -> "." + language.extensions.replace(" ", " ."))
        .collect(joining(" "));
  }

  Executable build(Build build) throws IOException, BuildFailure {
    return steps.build(build, tool);
  }

  /** {@code copyAs} is the name that the compiler needs, or empty if any will do. */
  private static Steps templates(String copyAs, String compile, String run) {
    return (build, tool) -> {
      Path program = Path.of(build.use(withoutProxy(tool.locate(), build)).get(0));
      Path source =
          copyAs.isEmpty() && build.usableInPlace()
              ? build.source
              : build.copy(copyAs.isEmpty() ? build.name() : copyAs, build.text);
      Map<String, Object> values =
          Map.of(
              "tool",
              program,
              "bin",
              program.resolveSibling(""),
              "source",
              source,
              "folder",
              build.folder);
      if (run.equals("{jar}")) {
        build.use(Jvm.JAVA.locate());
      }
      build.compile(fill(compile, values, 0));
      return run.equals("{jar}")
          ? Jvm.launchJar(build, build.folder.resolve("main.jar"))
          : build.finish(memory -> fill(run, values, memory));
    };
  }

  /** What rustup puts on the PATH finds the compiler through the home folder. */
  private static List<String> withoutProxy(List<String> tool, Build build) throws IOException {
    return build.sandbox.confines() && tool.get(0).endsWith("/rustc")
        ? List.of(
            Tools.run(build.folder, Build.words(tool, "--print", "sysroot")).lastLine()
                + "/bin/rustc")
        : tool;
  }

  /** The stack, in KiB, is for a runtime whose own idea of it must stay inside the real one. */
  private static List<String> fill(String template, Map<String, Object> values, int memoryMiB) {
    Pattern slot = Pattern.compile("\\{(\\w+)}");
    return Stream.of(template.replace("{stack}", Long.toString(memoryMiB * 900L)).split(" "))
        .map(
            word ->
                slot.matcher(word)
                    .replaceAll(
                        name ->
                            Matcher.quoteReplacement(String.valueOf(values.get(name.group(1))))))
        .toList();
  }
}
