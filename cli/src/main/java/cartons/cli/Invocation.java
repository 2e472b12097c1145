package cartons.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import cartons.generator.family.Recipe;
import cartons.generator.family.Size;
import cartons.model.Printable;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Command lines that start this program, for the user to copy or a benchmark to run. */
final class Invocation {
  private Invocation() {}

  /** The words that start it, with {@code path} applied to the one that names a file. */
  static List<String> words(UnaryOperator<String> path) {
    String launcher = System.getProperty("cartons.launcher");
    return launcher != null
        ? List.of(path.apply(launcher))
        : List.of("java", "-jar", path.apply(System.getProperty("java.class.path")));
  }

  /** A whole line, quoted for a shell. */
  static String line(List<String> arguments) {
    return Stream.concat(words(path -> path).stream(), arguments.stream())
        .map(Invocation::quoted)
        .collect(joining(" "));
  }

  /** The line that prints a recipe's input. */
  static String gen(Recipe recipe) {
    Size size = recipe.size();
    String arguments =
        String.format(
            Locale.ROOT,
            "gen %s --seed %d -n %d -m %d -k %d",
            recipe.family().name(),
            recipe.seed(),
            size.fridge(),
            size.shop(),
            size.perDay());
    return line(List.of(arguments.split(" ", -1)));
  }

  /** A path that no command takes for an option. */
  static String path(Path file) {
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
