package cartons.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartons.harness.Excerpt;
import cartons.harness.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Failures and warnings as a contestant reads them in the terminal. */
public final class FailureText {
  private static final int LABEL_WIDTH = 10;
  private static final int INPUT_LINES = 30;
  private static final Pattern LINE = Pattern.compile("(.{1,90})(?: |$)");

  private FailureText() {}

  /** What follows the verdict: how far the input shrank, the input, both answers and the reason. */
  public static String opening(FailureDetails details) {
    String fields =
        field("yours", details.yours())
            + field("right", details.right())
            + field("why", details.reason());
    return ", "
        + details.size()
        + ":\n\n"
        + details.input().indent(4)
        + "\n"
        + fields.stripTrailing();
  }

  /** The lines that follow the opening, which take longer to learn. */
  public static String causes(FailureDetails details, List<Warning> warnings) {
    return field("where", details.line())
        + field("likely", wrapped(details.likely()))
        + field("size", details.scale())
        + field("input", details.gen())
        + field("stderr", details.reason().contains(details.log().strip()) ? "" : details.log())
        + field("note", details.note())
        + of(warnings);
  }

  /** An input between blank lines, and some texts below it, by their labels. */
  public static String ofInput(byte[] input, Map<String, String> shown) {
    StringBuilder fields = new StringBuilder();
    shown.forEach((label, text) -> fields.append(field(label, text)));
    String excerpt = folded(input).indent(4);
    return "\n" + excerpt + "\n" + fields + (fields.isEmpty() ? "" : "\n");
  }

  /** An input, whole if it is short. A longer one has its equal lines folded before it is cut. */
  static String folded(byte[] input) {
    List<String> lines = new String(input, UTF_8).stripTrailing().lines().toList();
    List<String> shown = new ArrayList<>();
    int next = 0;
    while (next < lines.size() && shown.size() < INPUT_LINES) {
      String line = lines.get(next);
      int run = (int) lines.subList(next, lines.size()).stream().takeWhile(line::equals).count();
      boolean folds = run > 2 && lines.size() > INPUT_LINES;
      shown.add(Excerpt.line(line) + (folds ? "    (" + run + " times)" : ""));
      next += folds ? run : 1;
    }
    return String.join("\n", shown) + (next < lines.size() ? "\n..." : "");
  }

  /** A line for each. */
  public static String of(List<Warning> warnings) {
    StringBuilder lines = new StringBuilder();
    for (Warning warning : warnings) {
      String text = warning.message();
      lines.append(field("warning", warning.kind() == Warning.Kind.WEAK ? wrapped(text) : text));
    }
    return lines.toString();
  }

  public static String wrapped(String text) {
    return LINE.matcher(text).replaceAll("$1\n").stripTrailing();
  }

  private static String field(String label, String text) {
    return text.isEmpty()
        ? ""
        : "  " + label + text.indent(LABEL_WIDTH).substring(2 + label.length());
  }
}
