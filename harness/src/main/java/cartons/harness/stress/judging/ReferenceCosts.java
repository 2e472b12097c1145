package cartons.harness.stress.judging;

import cartons.harness.Case;
import java.util.ArrayList;
import java.util.List;

/** Learns which sizes and values a reference is slow on, so that it cannot stall a hunt. */
final class ReferenceCosts {
  /** Beyond what it takes on any input. */
  private static final double SMALL_SECONDS = 0.5;

  private static final double LARGE_SECONDS = 3;
  private static final double QUICK_SECONDS = 0.05;

  /** The shares of the time that may go on inputs like those that were slow, and were cut short. */
  private static final double SLOW_SHARE = 0.5;

  private static final double CUT_SHARE = 0.1;

  /** Inputs with at least this size and this value are costly. */
  private record Bound(int size, long value, boolean cut) {
    boolean covers(StressCase input) {
      return input.longest() >= size && input.largestValue() >= value;
    }
  }

  private final List<Bound> bounds = new ArrayList<>();
  private final long start = System.nanoTime();
  private double base;
  private double spent;
  private int quickSize;
  private long quickValue;

  /** What it takes on the simplest of inputs. */
  synchronized void startsIn(double seconds) {
    base = seconds;
  }

  synchronized double limit(Case input) {
    return 3 * base + (input.isSmall() ? SMALL_SECONDS : LARGE_SECONDS);
  }

  synchronized boolean isWorthTrying(StressCase input) {
    double share = spent / ((System.nanoTime() - start) / 1e9);
    return bounds.stream()
        .filter(bound -> bound.covers(input))
        .allMatch(
            bound -> input.isSmall() ? share < (bound.cut ? CUT_SHARE : SLOW_SHARE) : !bound.cut);
  }

  /** Whichever of its size and its value no quick input had is taken for the cause. */
  synchronized void record(StressCase input, double seconds, boolean cut) {
    if (!cut && seconds < 2 * base + QUICK_SECONDS) {
      quickSize = Math.max(quickSize, input.longest());
      quickValue = Math.max(quickValue, input.largestValue());
      bounds.removeIf(bound -> bound.covers(input));
      return;
    }
    spent += input.isSmall() ? seconds : 0;
    boolean bySize = input.longest() > quickSize;
    boolean byValue = input.largestValue() > Math.max(quickValue, input.longest());
    bounds.add(
        new Bound(
            byValue && !bySize ? 0 : input.longest(),
            bySize && !byValue ? 0 : input.largestValue(),
            cut && (bySize || byValue)));
  }
}
