package cartons.harness.build.source;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.build.toolchain.Language;
import cartons.harness.system.Sandbox;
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
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The headers or modules that a source takes from its own folder, and from those below it. */
@API(status = INTERNAL)
public final class LocalImports {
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

  /** A program's source, and all that it imports, however indirectly. */
  public static List<Path> withAll(Path program) {
    Path start = program.toAbsolutePath().normalize();
    List<Path> files = new ArrayList<>(List.of(start));
    try {
      Path source = ProgramFile.of(start, Sandbox.NONE);
      files.set(0, source);
      for (int nth = 0; nth < files.size(); nth++) {
        String text = SourceText.ofSibling(files.get(nth), Sandbox.NONE).orElse("");
        // A module is named from the source's folder, but a header may lie above that.
        List<Path> named = new ArrayList<>(of(files.get(nth), text, source.resolveSibling("")));
        named.addAll(of(files.get(nth), text, requireNonNull(source.getRoot())));
        for (Path file : named) {
          if (!files.contains(file)
              && (Language.isCOrCpp(file) || isHelper(file, source, Sandbox.NONE))) {
            files.add(file);
          }
        }
      }
    } catch (IOException unreadable) {
      // Its build will tell of that.
    }
    return files;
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

  /**
   * Copies what a source imports, and what that imports in turn. Gives a hint for what is hidden.
   */
  public static void copy(
      Path source, String text, Sandbox sandbox, Path into, Consumer<String> hints)
      throws IOException {
    Path root = source.resolveSibling("");
    List<Path> wanted = new ArrayList<>(of(source, text, root));
    Set<Path> seen = new HashSet<>(List.of(source));
    while (!wanted.isEmpty()) {
      Path file = wanted.remove(wanted.size() - 1);
      Path copy = into.resolve(root.relativize(file));
      if (!seen.add(file) || !isHelper(file, source, sandbox)) {
        continue;
      }
      // In a sandbox a program is somebody else's submission, and so is a folder that holds one.
      Path top = root.resolve(root.relativize(file).getName(0));
      if (sandbox.confines()
          && (!file.toRealPath().equals(file) || ProgramFile.holdsProgram(top))) {
        hints.accept(
            "Hint: --sandbox hides "
                + Printable.escape(root.relativize(top).toString())
                + ", as it is or holds a link or a program of its own.");
        continue;
      }
      String content = SourceText.ofSibling(file, sandbox).orElse(null);
      if (content != null && !Files.exists(copy)) {
        Scratch.createDirectories(copy.resolveSibling(""));
        Files.writeString(copy, content);
        wanted.addAll(of(file, content, root));
      }
    }
  }

  private static boolean isHelper(Path file, Path source, Sandbox sandbox) throws IOException {
    String name = String.valueOf(file.getFileName());
    return Language.isCOrCpp(source)
        ? HEADER.matcher(name).matches()
            || (!name.contains(".")
                && SourceText.ofSibling(file, sandbox).filter(LocalImports::isHeader).isPresent())
        : Language.of(file).equals(Language.of(source));
  }

  private static boolean isHeader(String text) {
    return DIRECTIVE.matcher(text).find() && !ProgramFile.hasMain(text);
  }
}
