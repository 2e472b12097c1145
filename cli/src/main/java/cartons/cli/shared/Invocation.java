package cartons.cli.shared;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import cartons.model.Printable;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Command lines that start this program, for the user to copy or a benchmark to run. */
public final class Invocation {
  private Invocation() {}

  /** The words that start it, with {@code path} applied to the one that names a file. */
  public static List<String> words(UnaryOperator<String> path) {
    String launcher = System.getProperty("cartons.launcher");
    return launcher != null
        ? List.of(path.apply(launcher))
        : List.of("java", "-jar", path.apply(System.getProperty("java.class.path")));
  }

  /** A whole line, quoted for a shell. */
  public static String line(List<String> arguments) {
    return Stream.concat(words(path -> path).stream(), arguments.stream())
        .map(Invocation::quoted)
        .collect(joining(" "));
  }

  /** A path that no command takes for an option. */
  public static String path(Path file) {
    return (file.toString().startsWith("-") ? "./" : "") + file;
  }

  /** What cannot be shown is spelled in octal for printf, which every shell has. */
  private static String quoted(String word) {
    if (Printable.escape(word).equals(word)) {
      return word.matches("[\\w./:+-][\\w./=:+-]*") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
    StringBuilder format = new StringBuilder();
    for (byte each : word.getBytes(UTF_8)) {
      boolean plain =
          each >= ' '
              && each <= '~'
              && "'%\\".indexOf(each) < 0
              && (each != '-' || !format.isEmpty());
      format.append(
          plain ? Character.toString(each) : String.format(Locale.ROOT, "\\%03o", each & 0xFF));
    }
    return "\"$(printf '" + format + "')\"";
  }
}
