package cartons.harness.build;

import cartons.harness.system.Scratch;
import cartons.model.Printable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The headers or modules that a source takes from its own folder, and from those below it. */
final class LocalImports {
  private static final Pattern QUOTED = Pattern.compile("[\"']([^\"'\\n]{1,200})(?=[\"'])");
  private static final Pattern PYTHON_IMPORT =
      Pattern.compile("(?:\\bfrom ++([\\w.]++) ++)?\\bimport\\b *+(\\([^()]*+|[^;#\\n]*+)");
  private static final Pattern HEADER = Pattern.compile(".*\\.(h|hh|hpp|hxx|inc|inl|ipp|tcc|tpp)");

  /** Tells a header with no ending from a stored answer. */
  private static final Pattern DIRECTIVE =
      Pattern.compile("(?m)^ *+# *+(include|define|ifndef|pragma)\\b");

  private LocalImports() {}

  /** The files in or below {@code root} that a text names, relative to itself or to that folder. */
  static List<Path> of(Path file, String text, Path root) {
    return (Language.of(file).equals(Optional.of(Language.PYTHON))
            ? PYTHON_IMPORT.matcher(text).results().flatMap(LocalImports::modules)
            : QUOTED
                .matcher(text)
                .results()
                .flatMap(name -> Stream.of("", ".js", "/index.js").map(name.group(1)::concat)))
        .distinct()
        .flatMap(
            name ->
                Stream.of(new File(file.toFile().getParent(), name), new File(root.toFile(), name)))
        .filter(File::isFile)
        .map(found -> found.toPath().normalize())
        .filter(found -> found.startsWith(root) && !found.equals(file))
        .toList();
  }

  /** For {@code from a import b}, the files that {@code a} and {@code a.b} may be. */
  private static Stream<String> modules(MatchResult statement) {
    List<String> files = new ArrayList<>();
    for (String name : statement.group(2).split("[^\\w.]+", -1)) {
      String path = ".";
      for (String part : (Objects.toString(statement.group(1), "") + "." + name).split("\\.", -1)) {
        path += "/" + part;
        files.addAll(List.of(path + ".py", path + "/__init__.py"));
      }
    }
    return files.stream();
  }

  /** Copies what the source imports, and what that imports in turn. */
  static void copy(Build build, Path into) throws IOException {
    Path root = build.source.resolveSibling("");
    List<Path> wanted = new ArrayList<>(of(build.source, build.text, root));
    Set<Path> seen = new HashSet<>(List.of(build.source));
    while (!wanted.isEmpty()) {
      Path file = wanted.remove(wanted.size() - 1);
      Path copy = into.resolve(root.relativize(file));
      String text =
          seen.add(file) && isHelper(build, file, root) ? build.read(file).orElse(null) : null;
      if (text != null && !Files.exists(copy)) {
        Scratch.createDirectories(copy.resolveSibling(""));
        Files.writeString(copy, text);
        wanted.addAll(of(file, text, root));
      }
    }
  }

  /** In a sandbox a program is somebody else's submission, and so is a folder that holds one. */
  private static boolean isHelper(Build build, Path file, Path root) throws IOException {
    String name = String.valueOf(file.getFileName());
    boolean fits =
        ProgramBuilder.takesChecks(build.source)
            ? HEADER.matcher(name).matches()
                || (!name.contains(".")
                    && build.read(file).filter(LocalImports::isHeader).isPresent())
            : Language.of(file).equals(Language.of(build.source));
    if (!fits || !build.sandbox.confines()) {
      return fits;
    }
    Path top = root.resolve(root.relativize(file).getName(0));
    if (file.toRealPath().equals(file) && !ProgramFile.holdsProgram(top)) {
      return true;
    }
    build.hint =
        "Hint: --sandbox hides "
            + Printable.escape(root.relativize(top).toString())
            + ", as it is or holds a link or a program of its own.";
    return false;
  }

  private static boolean isHeader(String text) {
    return DIRECTIVE.matcher(text).find() && !ProgramFile.hasMain(text);
  }
}
