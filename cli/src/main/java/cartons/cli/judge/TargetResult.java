package cartons.cli.judge;

import cartons.cli.report.FailureDetails;
import cartons.cli.report.FailureText;
import cartons.cli.report.Json;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Usage;
import cartons.harness.Warning;
import cartons.harness.judge.Scorecard;
import cartons.harness.judge.Scorecard.Result;
import cartons.harness.milk.SolverCandidate;
import cartons.model.Printable;
import cartons.solver.CountingSolver;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that {@code judge} learnt of one target.
 *
 * @param failure its first failing test, explained
 * @param charts of that failure, if the page is to be written
 * @param error why it could not be judged; its card is then empty
 */
public record TargetResult(
    String target,
    Scorecard card,
    Optional<FailureDetails> failure,
    Charts charts,
    List<Warning> warnings,
    Optional<String> error) {
  public static TargetResult error(String target, String reason) {
    Scorecard empty = new Scorecard(new SolverCandidate(new CountingSolver()), List.of());
    return new TargetResult(
        target, empty, Optional.empty(), Charts.NONE, List.of(), Optional.of(reason));
  }

  public boolean accepted() {
    return error.isEmpty() && card.status() == Status.AC;
  }

  /** A status, or ERROR. */
  public String verdict() {
    return error.isPresent() ? "ERROR" : card.status().name();
  }

  String title() {
    return error.isPresent() ? "Not judged" : card.status().title();
  }

  String reason() {
    return error.orElse(
        (card.reason() + " " + failure.map(FailureDetails::line).orElse("")).strip());
  }

  /** The known mistake that it behaves as, or is closest to. */
  Optional<String> mistake() {
    return failure.map(FailureDetails::mistake).or(() -> failure.map(FailureDetails::closest));
  }

  /** The most time and memory that any test took. */
  String mostCost() {
    return cost(
        usages().mapToDouble(Usage::seconds).max().orElse(0),
        usages().flatMapToDouble(usage -> usage.memoryMiB().stream()).max());
  }

  static String time(double seconds) {
    return Math.round(seconds * 1000) + " ms";
  }

  static String cost(double seconds, OptionalDouble mib) {
    String memory = mib.isPresent() ? " and " + (long) Math.ceil(mib.getAsDouble()) + " MiB" : "";
    return time(seconds) + memory;
  }

  private Stream<Usage> usages() {
    return card.results().stream().map(Result::outcome).map(Outcome::usage);
  }

  /** Its line for {@code --json}. */
  public String json() throws IOException {
    List<?> tests = card.results().stream().map(TargetResult::facts).toList();
    return Json.line(target, verdict(), reason(), Map.of("tests", tests), failure, warnings);
  }

  private static Map<String, @Nullable Object> facts(Result result) {
    Usage usage = result.outcome().usage();
    Map<String, @Nullable Object> test = new LinkedHashMap<>();
    test.put("name", result.test().name());
    test.put("verdict", result.outcome().status().name());
    test.put("seconds", Json.rounded(usage.seconds()));
    test.put(
        "memoryMiB",
        usage.memoryMiB().isPresent() ? Json.rounded(usage.memoryMiB().getAsDouble()) : null);
    return test;
  }

  /** What follows its verdict in the terminal: its name, then its cost or each failure. */
  public String text() {
    String name = Printable.escape(target);
    List<String> lines = new ArrayList<>();
    if (error.isPresent()) {
      lines.add(reason());
    } else if (accepted()) {
      name += "  " + card.reason() + " At most " + mostCost() + ".";
    } else {
      card.results().stream()
          .filter(test -> test.outcome().failed())
          .forEach(
              test ->
                  lines.add(Printable.escape(test.test().name()) + ": " + test.outcome().reason()));
      lines.add(card.rejection().orElseThrow().log());
      failure.ifPresent(
          details -> lines.addAll(List.of(details.line(), FailureText.wrapped(details.likely()))));
    }
    warnings.forEach(warning -> lines.add("warning: " + warning.message()));
    lines.removeIf(String::isEmpty);
    return (name + "\n" + String.join("\n", lines).indent(4)).stripTrailing();
  }
}
