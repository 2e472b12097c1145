package cartons.cli.report;

import static java.util.stream.Collectors.joining;

import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Usage;
import cartons.harness.judge.Scorecard;
import cartons.harness.judge.Scorecard.Result;
import cartons.model.Printable;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A target's name and its results. */
public record TargetResult(String target, Scorecard card) {
  /** What follows the verdict in the terminal: the target, then its cost or each failure. */
  public String summary() {
    String name = Printable.escape(target);
    if (card.status() == Status.AC) {
      return name
          + "  "
          + card.reason()
          + " At most "
          + slowest()
          + (largest().isEmpty() ? "" : " and " + largest())
          + ".";
    }
    Stream<String> failures =
        card.results().stream()
            .filter(result -> result.outcome().failed())
            .map(
                result ->
                    Printable.escape(result.test().name()) + ": " + result.outcome().reason());
    String log = card.rejection().orElseThrow().log();
    return name
        + "\n"
        + Stream.concat(failures, log.lines()).collect(joining("\n")).indent(4).stripTrailing();
  }

  String slowest() {
    return time(usages().mapToDouble(Usage::seconds).max().orElse(0));
  }

  String largest() {
    return memory(usages().flatMapToDouble(usage -> usage.memoryMiB().stream()).max());
  }

  static String time(double seconds) {
    return Math.round(seconds * 1000) + " ms";
  }

  static String memory(OptionalDouble mib) {
    return mib.isPresent() ? (long) Math.ceil(mib.getAsDouble()) + " MiB" : "";
  }

  private Stream<Usage> usages() {
    return card.results().stream().map(Result::outcome).map(Outcome::usage);
  }
}
