package cartons.harness.stress.judging;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Learns which names a reference is slow for, such as a number of steps. A name is blamed if one
 * threshold on it parts the slow runs from the quick ones, with few exceptions.
 */
final class SlowNames {
  private static final int MOST_RUNS = 1000;

  /** Runs were quick up to about one value of a name, and slow from another on. */
  record Limit(long quick, double slow) {}

  private record Threshold(String name, double least, long errors) {}

  private final List<Map<String, BigDecimal>> quick = new ArrayList<>();
  private final List<Map<String, BigDecimal>> slow = new ArrayList<>();

  /** Notes a run, by the most that each name reached in its input. */
  void record(Map<String, BigDecimal> sizes, boolean wasSlow) {
    List<Map<String, BigDecimal>> runs = wasSlow ? slow : quick;
    if (runs.size() < (wasSlow ? MOST_RUNS / 20 : MOST_RUNS)) {
      runs.add(sizes);
    }
  }

  /** By the names that are to blame. */
  Map<String, Limit> limits() {
    Map<String, Limit> limits = new TreeMap<>();
    List<Map<String, BigDecimal>> unexplained = new ArrayList<>(slow);
    for (Optional<Threshold> best = best(unexplained); best.isPresent(); best = best(unexplained)) {
      Threshold blamed = best.get();
      unexplained.removeIf(run -> extent(run, blamed.name) >= blamed.least);
      quick.stream()
          .map(run -> extent(run, blamed.name))
          .filter(value -> value >= 1 && value < blamed.least)
          .max(Comparator.naturalOrder())
          .ifPresent(value -> limits.put(blamed.name, new Limit(rounded(value), blamed.least)));
    }
    return limits;
  }

  private Optional<Threshold> best(List<Map<String, BigDecimal>> runs) {
    return runs.stream()
        .flatMap(
            run ->
                run.keySet().stream()
                    .flatMap(name -> tried(name, extent(run, name), runs).stream()))
        .min(Comparator.comparingLong(Threshold::errors));
  }

  /** A threshold must explain at least two slow runs, and more of them than it has quick ones. */
  private Optional<Threshold> tried(String name, double least, List<Map<String, BigDecimal>> runs) {
    long explained = runs.stream().filter(run -> extent(run, name) >= least).count();
    long contrary = quick.stream().filter(run -> extent(run, name) >= least).count();
    return explained > Math.max(1, contrary)
        ? Optional.of(new Threshold(name, least, runs.size() - explained + contrary))
        : Optional.empty();
  }

  static double extent(Map<String, BigDecimal> sizes, String name) {
    return sizes.getOrDefault(name, BigDecimal.ZERO).doubleValue();
  }

  /** Down to one digit, unless it is so small that each step may count. */
  private static long rounded(double value) {
    return new BigDecimal((long) value)
        .round(new MathContext(value < 100 ? 2 : 1, RoundingMode.DOWN))
        .longValue();
  }
}
