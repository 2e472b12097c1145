package cartons.harness.build;

import cartons.harness.build.toolchain.Language;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A user's own command line, as an executable. */
public final class ShellLine {

  /** A word, and the operator before it if that makes it the name of a command. */
  private static final Pattern WORD =
      Pattern.compile(
          "((?:^|[;|&(\\n"
              + "])\\s*)?((?:[^\\s'\"\\\\;|&<>()]++|\\\\.|'[^']*+'|\"(?:[^\"\\\\]++|\\\\.)*+\")++)");

  private ShellLine() {}

  /** The line as it is, to be run in a folder. */
  public static Executable within(String line, Path folder) throws IOException {
    Path real = folder.toRealPath();
    List<Path> files = new ArrayList<>(programsNamed(line, real));
    files.add(real);
    return Executable.of(
        List.of("/bin/sh", "-c", "cd \"$1\" || exit 127; shift\n" + line, "sh", real.toString()),
        files);
  }

  /** For a scratch directory: each word that names a file in {@code home} points back at it. */
  public static Executable anchored(String line, Path home) {
    String anchored =
        WORD.matcher(line).replaceAll(word -> Matcher.quoteReplacement(anchor(word, home)));
    // The folder arrives as an argument, so the shell never parses its name.
    String script = "export CARTONS_CWD=\"$1\"; shift\n" + anchored;
    return Executable.of(
        List.of("/bin/sh", "-c", script, "sh", home.toString()), programsNamed(line, home));
  }

  private static String anchor(MatchResult word, Path home) {
    String name = unquoted(word);
    boolean isCommand = word.group(1) != null;
    boolean isPath =
        !name.matches("\\d*|/.*")
            && (!isCommand || name.contains("/"))
            && new File(home.toFile(), name).exists();
    return (isCommand ? word.group(1) : "") + (isPath ? "\"$CARTONS_CWD\"/" : "") + word.group(2);
  }

  /** The executables, sources and scripts among its words: all that a sandbox shows it. */
  private static List<Path> programsNamed(String line, Path home) {
    return WORD.matcher(line)
        .results()
        .map(ShellLine::unquoted)
        .map(name -> name.startsWith("/") ? new File(name) : new File(home.toFile(), name))
        .filter(File::isFile)
        .map(file -> file.toPath().normalize())
        .filter(
            file ->
                Files.isExecutable(file)
                    || Language.of(file).isPresent()
                    || file.toString().endsWith(".sh"))
        .toList();
  }

  private static String unquoted(MatchResult word) {
    return word.group(2).replaceAll("['\"]|\\\\(.)", "$1");
  }
}
