package cartons.cli.report;

import cartons.harness.engine.Explanation;
import cartons.harness.engine.Growth;
import cartons.harness.run.Bounds;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What a time-out hangs on, in a sentence. */
final class TimeOutText {
  private static final Map<Double, String> POWERS =
      Map.of(0.5, "the square root of ", 1.0, "", 2.0, "the square of ", 3.0, "the cube of ");

  private TimeOutText() {}

  /** Empty if nothing was seen. */
  static String of(Explanation<?> explained) {
    return explained.seemsEndless()
        ? "It seems never to end, even on this tiny input."
        : explained.growth().map(TimeOutText::of).orElse("");
  }

  private static String of(Growth growth) {
    List<Growth.Timing> timings = growth.timings();
    if (timings.isEmpty()) {
      return "";
    }
    String last = timing(timings.get(timings.size() - 1));
    if (growth.exponent().isEmpty()) {
      return growth.isBySize()
          ? "Its time fits no steady growth, but at a smaller size it ends: " + last + "."
          : "With " + growth.of() + " lowered, it ends: " + last + ".";
    }
    double exponent = growth.exponent().getAsDouble();
    String power = Bounds.plain(exponent);
    String rate = "about as " + growth.of() + " to the power " + power;
    if (growth.isBySize()) {
      rate = "as about n" + (exponent == 1 ? "" : "^" + power);
    } else if (POWERS.containsKey(exponent)) {
      rate = "about as " + POWERS.get(exponent) + growth.of();
    }
    String earlier = timing(timings.get(timings.size() - 3));
    return "Its time grows " + rate + ": " + earlier + ", " + last + ".";
  }

  private static String timing(Growth.Timing timing) {
    return String.format(Locale.ROOT, "%.2f s at %,d", timing.seconds(), timing.size());
  }
}
