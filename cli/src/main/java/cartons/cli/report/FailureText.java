package cartons.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartons.harness.Excerpt;
import cartons.harness.Warning;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Failures and warnings as a contestant reads them in the terminal. */
public final class FailureText {
  private static final int LABEL_WIDTH = 10;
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
        + field("stderr", details.log())
        + field("note", details.note())
        + of(warnings);
  }

  /** An input between blank lines, and some texts below it, by their labels. */
  public static String ofInput(byte[] input, Map<String, String> shown) {
    StringBuilder fields = new StringBuilder();
    shown.forEach((label, text) -> fields.append(field(label, text)));
    String excerpt = Excerpt.of(new String(input, UTF_8)).indent(4);
    return "\n" + excerpt + "\n" + fields + (fields.isEmpty() ? "" : "\n");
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
