package cartons.harness.build.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.build.toolchain.Language;
import cartons.harness.system.FolderContents;
import cartons.harness.system.Sandbox;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Finds the file that a target means: itself, or the one program in it if it is a folder. */
@API(status = INTERNAL)
public final class ProgramFile {
  private static final int MOST_NAMED = 8;
  private static final int DEEPEST = 40;

  private static final Pattern MAIN = Pattern.compile("\\bmain\\s*\\(");

  /** An unindented line that is no definition, import or assignment. */
  private static final Pattern PYTHON_STATEMENT =
      Pattern.compile(
          "(?m)^(?!(def|class|import|from)\\b[^;\\n]*+$|sys\\.setrecursionlimit"
              + "|\\w++(, ?\\w++)*+\\s*+(:[^=(\\n]++)?=[^;\\n]*+$)[\\w\\[(]");

  private static final Pattern JAVASCRIPT_EXPORT = Pattern.compile("\\bexports?\\b");
  private static final Pattern JAVASCRIPT_OUTPUT =
      Pattern.compile("\\b(console|stdout|print|write\\w*)\\b");

  /** What build tools and package managers put in a project. */
  private static final Pattern GENERATED =
      Pattern.compile(
          "(?s)(.*/)?((cmake-build-[^/]*|CMakeFiles|_deps|node_modules|venv|site-packages)/.*"
              + "|(build|target|out|dist|gradle)/.*\\.jar|obj/.*\\.cs)");

  private ProgramFile() {}

  /** In a sandbox, a link may not lead out of the submission's folder. */
  public static Path of(Path target, Sandbox sandbox) throws IOException {
    boolean folder = Files.isDirectory(target);
    Path file = folder ? onlyProgram(target) : target;
    Path own = folder ? target : target.toAbsolutePath().resolveSibling("");
    if (sandbox.confines()
        && Files.exists(file)
        && (!file.toRealPath().startsWith(own.toRealPath())
            || (folder && Files.isSymbolicLink(target)))) {
      throw new IOException(file + " is a link out of its folder, which --sandbox does not follow");
    }
    return file;
  }

  private static Path onlyProgram(Path folder) throws IOException {
    List<Path> files =
        FolderContents.files(folder.resolve("."), DEEPEST).stream()
            .map(folder.resolve(".")::relativize)
            .filter(file -> !("/" + file).matches("(?s).*/(\\.|__MACOSX/).*"))
            .toList();
    List<Path> sources = files.stream().filter(file -> Language.of(file).isPresent()).toList();
    List<Path> written = sources.stream().filter(file -> !isGenerated(folder, file)).toList();
    sources = written.isEmpty() ? sources : written;
    List<Path> programs = new ArrayList<>();
    for (Path file : sources.isEmpty() ? files : sources) {
      if (sources.size() == 1 || canStart(folder.resolve(file))) {
        programs.add(file);
      }
    }
    // A module may run a test of its own, but what the main file imports still only serves it.
    Path root = folder.toRealPath();
    for (Path main : List.copyOf(programs)) {
      if (String.valueOf(main.getFileName()).matches("(?i)_*main_*\\.py|(main|index)\\.[cm]?js")) {
        List<Path> imported = LocalImports.of(root.resolve(main), text(root.resolve(main)), root);
        programs.removeIf(file -> imported.contains(root.resolve(file)));
      }
    }
    if (programs.size() == 1) {
      return folder.resolve(programs.get(0));
    }
    throw new IOException(
        programs.isEmpty()
            ? folder + " holds no program" + (files.isEmpty() ? "" : ", only " + named(files))
            : folder + " holds " + programs.size() + " programs, not one: " + named(programs));
  }

  private static boolean isGenerated(Path folder, Path file) {
    return GENERATED.matcher(file.toString()).matches()
        || Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent)
            .flatMap(above -> Stream.of("CMakeCache.txt", "pyvenv.cfg").map(above::resolve))
            .anyMatch(mark -> Files.exists(folder.resolve(mark)));
  }

  /** Whether this is a program, or a folder that may hold one. */
  static boolean holdsProgram(Path path) throws IOException {
    try {
      for (Path file : FolderContents.files(path, DEEPEST)) {
        if (canStart(file)) {
          return true;
        }
      }
      return false;
    } catch (UncheckedIOException unreadable) {
      return true;
    }
  }

  public static boolean hasMain(String text) {
    return MAIN.matcher(SourceText.code(text)).find();
  }

  private static String text(Path file) throws IOException {
    return SourceText.decode(SourceText.bytes(file));
  }

  /** A source that does nothing when it is run only serves another. */
  private static boolean canStart(Path file) throws IOException {
    Optional<Language> language = Language.of(file);
    if (language.isEmpty()) {
      try (InputStream in = Files.newInputStream(file)) {
        return Files.isExecutable(file)
            && new String(in.readNBytes(4), ISO_8859_1).matches("(?s)#!..|\177ELF");
      }
    }
    return !SourceText.fits(file)
        || switch (language.get()) {
          case C, CPP, JAVA, RUST -> hasMain(text(file));
          case PYTHON ->
              PYTHON_STATEMENT
                  .matcher(text(file).replaceAll("(?s)(\"\"\"|''').*?\\1", "''"))
                  .find();
          case JAVASCRIPT -> {
            String code = SourceText.code(text(file));
            yield !JAVASCRIPT_EXPORT.matcher(code).find() || JAVASCRIPT_OUTPUT.matcher(code).find();
          }
          default -> true;
        };
  }

  private static String named(List<Path> files) {
    return files.stream().limit(MOST_NAMED).map(Path::toString).collect(joining(", "))
        + (files.size() > MOST_NAMED ? " and " + (files.size() - MOST_NAMED) + " more" : "");
  }
}
