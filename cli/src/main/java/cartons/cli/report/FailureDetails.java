package cartons.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import cartons.generator.family.Recipe;
import cartons.generator.family.Size;
import cartons.harness.Excerpt;
import cartons.harness.Status;
import cartons.harness.Warning;
import cartons.harness.explain.Explanation;
import cartons.harness.explain.Growth;
import cartons.harness.explain.KnownMistake;
import cartons.harness.explain.MistakeMatcher;
import cartons.harness.explain.Onset;
import cartons.harness.shrink.CounterExample;
import cartons.model.Printable;
import java.util.Formatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An explained failure in words, cut down to what is shown, so that any number can be kept. A part
 * that does not apply is empty.
 *
 * @param mistake the known mistake's name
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
    String likely,
    String scale,
    String gen,
    String log,
    String note,
    List<Warning> warnings) {
  public static FailureDetails of(Explanation explained, Function<Recipe, String> gen) {
    CounterExample found = explained.found();
    Status status = found.outcome().status();
    int before = found.original().cartons();
    int after = found.minimal().cartons();
    boolean answered = status != Status.TLE && status != Status.MLE;
    String yours = Excerpt.of(new String(found.outcome().output(), UTF_8));
    Optional<String> crash = explained.fault().filter(any -> status == Status.RE);
    return new FailureDetails(
        after < before
            ? format("shrunk from %,d cartons to %,d", before, after)
            : format("with %,d cartons", after),
        Excerpt.of(found.minimal().toString()),
        !answered ? "" : yours.isEmpty() ? "(nothing)" : yours,
        answered ? Excerpt.of(found.right().toString()) : "",
        found.outcome().reason(),
        crash.map(fault -> "A checked build stops at " + fault).orElse(""),
        explained.mistake().map(match -> match.mistake().name()).orElse(null),
        explained.mistake().map(FailureDetails::likely).orElse(""),
        explained
            .onset()
            .map(FailureDetails::onset)
            .or(() -> explained.growth().map(FailureDetails::growth))
            .orElse(""),
        explained.onset().map(onset -> Printable.escape(gen.apply(onset.failing()))).orElse(""),
        found.outcome().log(),
        found.ending().note(),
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

  private static String likely(MistakeMatcher.Match match) {
    KnownMistake mistake = match.mistake();
    return format(
        "It answers as the known mistake %s does, on all %d inputs compared: it %s. %s",
        mistake.name(), match.inputs(), mistake.wrong().mistake(), mistake.advice());
  }

  private static String onset(Onset onset) {
    Size size = onset.failing().size();
    String passes =
        onset.passing().stream()
            .map(
                other ->
                    other.fridge() != size.fridge()
                        ? format("n = %,d", other.fridge())
                        : other.shop() != size.shop()
                            ? format("m = %,d", other.shop())
                            : format("k = %,d", other.perDay()))
            .collect(joining(", and with "));
    return format(
            "In the family %s it starts at about n = %,d, m = %,d, k = %,d.",
            onset.failing().family().name(), size.fridge(), size.shop(), size.perDay())
        + (passes.isEmpty() ? "" : " It passes with " + passes + ".");
  }

  private static String growth(Growth growth) {
    if (growth.exponent().isEmpty()) {
      return "";
    }
    List<Growth.Timing> timings = growth.timings();
    String power =
        format("^%.1f", growth.exponent().getAsDouble()).replace("^1.0", "").replace(".0", "");
    return Stream.of(timings.get(timings.size() - 3), timings.get(timings.size() - 1))
        .map(timing -> format("%.2f s at %,d", timing.seconds(), timing.size()))
        .collect(joining(", ", "Its time grows as about n" + power + ": ", "."));
  }

  private static String format(String format, Object... values) {
    return new Formatter(Locale.ROOT).format(format, values).toString();
  }
}
