package cartons.harness.stress.judging;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Learns which sizes and values a reference is slow on, so that it cannot stall a hunt. */
final class ReferenceCosts {
  /** Beyond what it takes on any input. */
  private static final double SMALL_SECONDS = 0.5;

  private static final double LARGE_SECONDS = 3;
  private static final double QUICK_SECONDS = 0.05;

  /** The shares of the time that may go on inputs like those that were slow, and were cut short. */
  private static final double SLOW_SHARE = 0.5;

  private static final double CUT_SHARE = 0.1;

  /** For a large input whose answer is not worth a wait. */
  private static final double BRIEF_SECONDS = 0.2;

  /** Inputs with at least this size and this value are costly, as one with {@code sizes} was. */
  private record Bound(int size, long value, boolean cut, Map<String, BigDecimal> sizes) {
    boolean covers(StressCase input) {
      return input.longest() >= size && input.largestValue() >= value;
    }
  }

  private final List<Bound> bounds = new ArrayList<>();
  private final SlowNames names = new SlowNames();
  private Map<String, SlowNames.Limit> limits = Map.of();
  private final long start = System.nanoTime();
  private double base;
  private double spent;
  private int quickSize;
  private long quickValue;

  /** What it takes on the simplest of inputs. */
  synchronized void startsIn(double seconds) {
    base = seconds;
  }

  synchronized double briefLimit() {
    return 3 * base + BRIEF_SECONDS;
  }

  /** A {@code patient} run gets twice the usual time. */
  synchronized double limit(StressCase input, boolean patient) {
    if (!patient && !input.isSmall() && input.referenceUse == StressCase.ReferenceUse.BRIEFLY) {
      return briefLimit();
    }
    return (patient ? 2 : 1) * (3 * base + (input.isSmall() ? SMALL_SECONDS : LARGE_SECONDS));
  }

  /** The names that make it slow, each with a value up to which it is quick. */
  synchronized Map<String, Long> learnLimits() {
    limits = names.limits();
    Map<String, Long> quick = new TreeMap<>();
    limits.forEach((name, limit) -> quick.put(name, limit.quick()));
    return quick;
  }

  /** A cost that a name explains says nothing of an input in which that name is small. */
  synchronized boolean isWorthTrying(StressCase input) {
    double share = spent / ((System.nanoTime() - start) / 1e9);
    if (input.isSmall() && exceedsLimits(input.sizes())) {
      return share < CUT_SHARE;
    }
    return bounds.stream()
        .filter(bound -> bound.covers(input))
        .filter(bound -> !input.isSmall() || !exceedsLimits(bound.sizes))
        .allMatch(
            bound -> input.isSmall() ? share < (bound.cut ? CUT_SHARE : SLOW_SHARE) : !bound.cut);
  }

  private boolean exceedsLimits(Map<String, BigDecimal> sizes) {
    return limits.entrySet().stream()
        .anyMatch(limit -> SlowNames.extent(sizes, limit.getKey()) >= limit.getValue().slow());
  }

  /** Whichever of its size and its value no quick input had is taken for the cause. */
  synchronized void record(StressCase input, double seconds, boolean cut) {
    boolean quick = !cut && seconds < 2 * base + QUICK_SECONDS;
    if (input.isSmall()
        && input.values().isPresent()
        && (quick || seconds > limit(input, false) / 3)) {
      names.record(input.sizes(), !quick);
    }
    if (quick) {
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
            cut && (bySize || byValue),
            input.sizes()));
  }
}
