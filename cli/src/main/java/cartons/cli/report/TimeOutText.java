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
    if (growth.exponent().isEmpty()) {
      String last = timing(timings.get(timings.size() - 1));
      return growth.isBySize()
          ? "Its time fits no steady growth, but at a smaller size it ends: " + last + "."
          : "With " + growth.of() + " lowered, it ends: " + last + ".";
    }
    double exponent = growth.exponent().getAsDouble();
    String power = Bounds.plain(exponent);
    String rate =
        growth.isBySize()
            ? "as about n" + (exponent == 1 ? "" : "^" + power)
            : "about as "
                + (POWERS.containsKey(exponent)
                    ? POWERS.get(exponent) + growth.of()
                    : growth.of() + " to the power " + power);
    return "Its time grows "
        + rate
        + ": "
        + timing(timings.get(timings.size() - 3))
        + ", "
        + timing(timings.get(timings.size() - 1))
        + ".";
  }

  private static String timing(Growth.Timing timing) {
    return String.format(Locale.ROOT, "%.2f s at %,d", timing.seconds(), timing.size());
  }
}
