package cartons.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import cartons.harness.Excerpt;
import cartons.harness.Status;
import cartons.harness.Warning;
import cartons.harness.engine.CounterExample;
import cartons.harness.engine.Explanation;
import cartons.harness.engine.Remark;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An explained failure in words, cut down to what is shown, so that any number can be kept. A part
 * that does not apply is empty.
 *
 * @param mistake the known mistake that it behaves as
 * @param closest failing that, the one that it nearly does
 * @param line where a checked build puts a crash
 * @param scale the size at which it starts, or how its time grows
 * @param gen the command that writes the input
 */
public record FailureDetails(
    String size,
    String input,
    String yours,
    String right,
    String reason,
    String line,
    @Nullable String mistake,
    @Nullable String closest,
    String likely,
    String scale,
    String gen,
    String log,
    String note,
    List<Warning> warnings) {
  public static FailureDetails of(
      Explanation<?> explained, Function<List<String>, String> commandLine) {
    CounterExample<?> found = explained.found();
    Status status = found.outcome().status();
    int before = found.original().size();
    int after = found.minimal().size();
    boolean answered = status != Status.TLE && status != Status.MLE;
    String unit = explained.problem().unit();
    String units = after == 1 ? unit.substring(0, unit.length() - 1) : unit;
    String yours = excerpt(found.outcome().output());
    Optional<String> crash = explained.fault().filter(any -> status == Status.RE);
    Map<String, String> facts = explained.remark().map(Remark::facts).orElse(Map.of());
    List<String> gen = explained.onset().map(Remark::command).orElse(List.of());
    return new FailureDetails(
        after < before
            ? String.format(Locale.ROOT, "shrunk from %,d %s to %,d", before, unit, after)
            : String.format(Locale.ROOT, "with %,d %s", after, units),
        FailureText.folded(found.minimal().bytes()),
        !answered ? "" : yours.isEmpty() ? "(nothing)" : yours,
        answered ? explained.rightAnswer().map(FailureDetails::excerpt).orElse("") : "",
        found.outcome().reason(),
        crash.map(fault -> "A checked build stops at " + fault).orElse(""),
        facts.get("mistake"),
        facts.get("closest"),
        explained.remark().map(Remark::text).orElse(""),
        explained.onset().map(Remark::text).orElseGet(() -> TimeOutText.of(explained)),
        gen.isEmpty() ? "" : commandLine.apply(gen),
        found.outcome().log(),
        found.note(),
        explained.fault().filter(any -> crash.isEmpty()).stream()
            .map(fault -> new Warning(Warning.Kind.UNDEFINED, fault + ", on the failing input"))
            .toList());
  }

  /** All that says why, on one line. */
  public String wholeReason() {
    return Stream.of(reason, note, scale, line)
        .filter(part -> !part.isEmpty())
        .collect(joining(" "));
  }

  /** The target's other warnings, then this failure's. */
  public List<Warning> with(List<Warning> others) {
    return Stream.concat(others.stream(), warnings.stream()).toList();
  }

  private static String excerpt(byte[] text) {
    return Excerpt.of(new String(text, UTF_8));
  }
}
