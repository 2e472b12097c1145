package cartons.harness.program;

import java.io.File;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A user's own command line, made to work from a scratch directory. */
final class ShellLine {
  /** Holds the directory where the user typed the line. The shell never parses its value. */
  static final String HOME_VARIABLE = "CARTONS_CWD";

  /** A word, and the operator before it if that makes it the name of a command. */
  private static final Pattern WORD =
      Pattern.compile(
          "((?:^|[;|&(\\n"
              + "])\\s*)?((?:[^\\s'\"\\\\;|&<>()]++|\\\\.|'[^']*+'|\"(?:[^\"\\\\]++|\\\\.)*+\")++)");

  private ShellLine() {}

  /** Points each word that names a file in {@code home} back at that file. */
  static Executable executable(String line, Path home) {
    String anchored =
        WORD.matcher(line)
            .replaceAll(
                match -> {
                  String name = match.group(2).replaceAll("['\"]|\\\\(.)", "$1");
                  boolean isCommand = match.group(1) != null;
                  boolean isPath =
                      !name.matches("\\d*|/.*")
                          && (!isCommand || name.contains("/"))
                          && new File(home.toFile(), name).exists();
                  String prefix =
                      (isCommand ? match.group(1) : "")
                          + (isPath ? "\"$" + HOME_VARIABLE + "\"/" : "");
                  return Matcher.quoteReplacement(prefix + match.group(2));
                });
    return new Executable("/bin/sh", "-c", anchored);
  }
}
