package cartons.cli.report;

import cartons.generator.TestCase;
import cartons.harness.Status;
import cartons.harness.Usage;
import cartons.harness.judge.Scorecard;
import cartons.model.Printable;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** One page that needs nothing else: a matrix of targets against tests, then each failure. */
public final class HtmlReport {
  private HtmlReport() {}

  /**
   * {@code exhibits} has the shrunk first failure of each failing entry, by the entry's position.
   */
  public static String of(
      List<TargetResult> entries, List<TestCase> tests, Map<Integer, FailureDetails> exhibits)
      throws IOException {
    return Template.fill(
        "report.html.mustache",
        Map.of(
            "accepted",
                entries.stream().filter(entry -> entry.card().status() == Status.AC).count(),
            "tests", tests,
            "rows",
                IntStream.range(0, entries.size())
                    .mapToObj(
                        i ->
                            row(
                                i,
                                entries.get(i),
                                tests.size(),
                                Optional.ofNullable(exhibits.get(i))))
                    .toList()));
  }

  private static Map<String, Object> row(
      int number, TargetResult entry, int tests, Optional<FailureDetails> exhibit) {
    Scorecard card = entry.card();
    return Map.of(
        "id", "target-" + (number + 1),
        "target", Printable.escape(entry.target()),
        "status", card.status(),
        "rejected", card.status() != Status.AC,
        "worst", card.results().isEmpty() ? "" : entry.slowest() + "\n" + entry.largest(),
        "cells", card.results().stream().map(HtmlReport::cell).toList(),
        "notRun", tests == card.results().size() ? "" : tests - card.results().size(),
        "firstFailure", card.firstFailure().stream().toList(),
        "compileError", card.candidate().compileError().stream().toList(),
        "exhibit", exhibit.stream().toList());
  }

  private static Map<String, Object> cell(Scorecard.Result result) {
    Usage usage = result.outcome().usage();
    return Map.of(
        "outcome",
        result.outcome(),
        "cost",
        TargetResult.time(usage.seconds()) + "\n" + TargetResult.memory(usage.memoryMiB()));
  }
}
