package cartons.cli.report;

import static java.util.stream.Collectors.joining;

import cartons.harness.Warning;
import cartons.harness.judge.Scorecard;
import cartons.model.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Failures and warnings as a contestant reads them in the terminal. */
public final class FailureText {
  private static final int LABEL_WIDTH = 10;
  private static final Pattern LINE = Pattern.compile("(.{1,90})(?: |$)");

  private FailureText() {}

  /** What follows the verdict: how far the input shrank, the input, both answers and the causes. */
  public static String of(FailureDetails details, List<Warning> warnings) {
    return ", "
        + details.size()
        + ":\n\n"
        + details.input().indent(4)
        + "\n"
        + Stream.of(
                field("yours", details.yours()),
                field("right", details.right()),
                field("why", details.reason()),
                field("where", details.line()),
                field("likely", wrapped(details.likely())),
                field("size", details.scale()),
                field("input", details.gen()),
                field("stderr", details.log()),
                field("note", details.note()),
                of(warnings))
            .collect(joining())
            .stripTrailing();
  }

  /** A line for each. */
  public static String of(List<Warning> warnings) {
    return warnings.stream().map(warning -> field("warning", warning.message())).collect(joining());
  }

  /**
   * What follows a target's verdict from {@code judge}: its name, then its cost or each failure.
   */
  public static String of(TargetResult result) {
    String name = Printable.escape(result.target());
    Scorecard card = result.card();
    List<String> lines = new ArrayList<>();
    if (result.error().isPresent()) {
      lines.add(result.reason());
    } else if (result.accepted()) {
      String memory = result.largest().isEmpty() ? "" : " and " + result.largest();
      name += "  " + card.reason() + " At most " + result.slowest() + memory + ".";
    } else {
      card.results().stream()
          .filter(test -> test.outcome().failed())
          .forEach(
              test ->
                  lines.add(Printable.escape(test.test().name()) + ": " + test.outcome().reason()));
      lines.add(card.rejection().orElseThrow().log());
      result
          .failure()
          .ifPresent(details -> lines.addAll(List.of(details.line(), wrapped(details.likely()))));
    }
    result.warnings().forEach(warning -> lines.add("warning: " + warning.message()));
    lines.removeIf(String::isEmpty);
    return (name + "\n" + String.join("\n", lines).indent(4)).stripTrailing();
  }

  private static String wrapped(String text) {
    return LINE.matcher(text).replaceAll("$1\n").stripTrailing();
  }

  private static String field(String label, String text) {
    return text.isEmpty()
        ? ""
        : "  " + label + text.indent(LABEL_WIDTH).substring(2 + label.length());
  }
}
