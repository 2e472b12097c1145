package cartons.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartons.harness.Excerpt;
import cartons.harness.shrink.CounterExample;
import java.util.Locale;

/** A counter-example cut down to what is shown, so that any number of them can be kept. */
public record FailureDetails(
    String size,
    String input,
    String yours,
    String right,
    String reason,
    String log,
    String note,
    LoadChart chart) {
  public static FailureDetails of(CounterExample found) {
    int before = found.original().cartons();
    int after = found.minimal().cartons();
    String yours = Excerpt.of(new String(found.outcome().output(), UTF_8));
    return new FailureDetails(
        after < before
            ? String.format(Locale.ROOT, "shrunk from %,d cartons to %,d", before, after)
            : String.format(Locale.ROOT, "with %,d cartons", after),
        Excerpt.of(found.minimal().toString()),
        yours.isEmpty() ? "(nothing)" : yours,
        Excerpt.of(found.right().toString()),
        found.outcome().reason(),
        found.outcome().log(),
        found.ending().note(),
        LoadChart.of(found));
  }
}
