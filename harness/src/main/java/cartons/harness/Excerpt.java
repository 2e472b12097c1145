package cartons.harness;

import static java.util.stream.Collectors.joining;

import cartons.model.Printable;
import java.util.List;

/** Text from a program, made safe and short enough to show. */
public final class Excerpt {
  private static final int LINES = 12;
  private static final int COLUMNS = 160;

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

  /** One line, escaped and cut. */
  public static String line(String line) {
    String shown =
        Printable.escape(line.substring(0, Math.min(line.length(), COLUMNS)).replace('\t', ' '));
    return line.length() > COLUMNS ? shown + " ..." : shown;
  }
}
