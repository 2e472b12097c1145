package cartons.harness;

import static java.util.stream.Collectors.joining;

import cartons.model.Printable;
import java.util.List;

/** Text from a program, made safe and short enough to show. */
public final class Excerpt {
  private static final int LINES = 12;
  private static final int COLUMNS = 160;
  private static final int END_COLUMNS = 40;

  private Excerpt() {}

  /** The first lines, with control characters escaped and every cut marked. */
  public static String of(String text) {
    List<String> lines = text.stripTrailing().lines().limit(LINES + 1).toList();
    String shown = lines.stream().limit(LINES).map(Excerpt::line).collect(joining("\n"));
    return lines.size() > LINES ? shown + "\n..." : shown;
  }

  /** As {@link #of}, but the last lines. */
  public static String tail(String text) {
    List<String> lines = text.stripTrailing().lines().toList();
    int skipped = Math.max(0, lines.size() - LINES);
    return (skipped > 0 ? "...\n" : "")
        + lines.stream().skip(skipped).map(Excerpt::line).collect(joining("\n"));
  }

  /** One line, escaped. A long one loses its middle, and no number is cut in two. */
  public static String line(String line) {
    String shown =
        line.length() <= COLUMNS
            ? line
            : line.substring(0, COLUMNS - END_COLUMNS).replaceFirst(" \\d*$", "")
                + " ... "
                + line.substring(line.length() - END_COLUMNS).replaceFirst("^\\d* ", "");
    return Printable.escape(shown.replace('\t', ' '));
  }
}
