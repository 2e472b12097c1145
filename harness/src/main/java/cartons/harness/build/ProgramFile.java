package cartons.harness.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.system.Sandbox;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Finds the file that a target means: itself, or the one program in it if it is a folder. */
@API(status = INTERNAL)
public final class ProgramFile {
  private static final int MOST_NAMED = 8;
  private static final int DEEPEST = 40;

  /** In these, a file with no main function only serves another. */
  private static final Set<Language> WITH_MAIN =
      EnumSet.of(Language.C, Language.CPP, Language.JAVA, Language.RUST);

  private static final Pattern MAIN = Pattern.compile("\\bmain\\s*\\(");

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
    List<Path> files;
    try (Stream<Path> all = Files.walk(folder.resolve("."), DEEPEST)) {
      files =
          all.filter(Files::isRegularFile)
              .map(folder.resolve(".")::relativize)
              .filter(file -> !("/" + file).matches("(?s).*/(\\.|__MACOSX/).*"))
              .sorted()
              .toList();
    }
    List<Path> sources = files.stream().filter(file -> Language.of(file).isPresent()).toList();
    List<Path> programs = new ArrayList<>();
    for (Path file : sources.isEmpty() ? files : sources) {
      if (sources.size() == 1 || canStart(folder.resolve(file))) {
        programs.add(file);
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

  private static boolean canStart(Path file) throws IOException {
    Optional<Language> language = Language.of(file);
    if (language.isPresent()) {
      return !WITH_MAIN.contains(language.get())
          || !SourceText.fits(file)
          || MAIN.matcher(SourceText.code(SourceText.decode(SourceText.bytes(file)))).find();
    }
    try (InputStream in = Files.newInputStream(file)) {
      return Files.isExecutable(file)
          && new String(in.readNBytes(4), ISO_8859_1).matches("(?s)#!..|\177ELF");
    }
  }

  private static String named(List<Path> files) {
    return files.stream().limit(MOST_NAMED).map(Path::toString).collect(joining(", "))
        + (files.size() > MOST_NAMED ? " and " + (files.size() - MOST_NAMED) + " more" : "");
  }
}
