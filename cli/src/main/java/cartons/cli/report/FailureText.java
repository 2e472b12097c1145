package cartons.cli.report;

import static java.util.stream.Collectors.joining;

import cartons.harness.shrink.CounterExample;
import java.util.stream.Stream;

/** A counter-example as a contestant reads it in the terminal. */
public final class FailureText {
  private static final int LABEL_WIDTH = 10;

  private FailureText() {}

  /** What follows the verdict: how far the input shrank, the input, both answers and the reason. */
  public static String of(CounterExample found) {
    FailureDetails exhibit = FailureDetails.of(found);
    return ", "
        + exhibit.size()
        + ":\n\n"
        + exhibit.input().indent(4)
        + "\n"
        + Stream.of(
                field("yours", exhibit.yours()),
                field("right", exhibit.right()),
                field("why", exhibit.reason()),
                field("stderr", exhibit.log()),
                field("note", exhibit.note()))
            .collect(joining())
            .stripTrailing();
  }

  private static String field(String label, String text) {
    return text.isEmpty()
        ? ""
        : "  " + label + text.indent(LABEL_WIDTH).substring(2 + label.length());
  }
}
