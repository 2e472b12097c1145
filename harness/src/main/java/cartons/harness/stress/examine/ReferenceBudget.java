package cartons.harness.stress.examine;

import cartons.harness.Clock;
import cartons.harness.stress.input.Origin;
import cartons.harness.stress.input.StressInput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Learns which inputs a reference is slow on, so that it cannot stall a hunt. A cost is put down to
 * a name, such as a number of steps, if one threshold on that name parts the costly runs from the
 * others. Any thread may use it.
 */
final class ReferenceBudget {
  /** Each is beyond what the reference takes on any input. */
  private static final double SMALL_SECONDS = 0.5;

  private static final double LARGE_SECONDS = 3;
  private static final double BRIEF_SECONDS = 0.25;
  private static final double QUICK_SECONDS = 0.05;

  /** The shares of the time that may go on inputs like those that were slow, and were stopped. */
  private static final double SLOW_SHARE = 0.5;

  private static final double STOPPED_SHARE = 0.1;

  /** So many inputs in a row that it was spared before show that there are few others to run. */
  private static final int ONLY_OLD_ONES = 20;

  /** Past so many runs, only those that tell something new are kept, and then none. */
  private static final int MANY_RUNS = 1000;

  private static final int MOST_RUNS = 1500;

  /** What to do with an input. */
  enum Decision {
    RUN,
    /** The reference would answer it, but has had its share. It runs once little else comes up. */
    POSTPONE,
    /** The reference would probably be stopped on it. */
    SKIP
  }

  private record Run(Map<String, Double> extents, double seconds, boolean stopped, boolean small) {
    double extent(String name) {
      return extents.getOrDefault(name, 0.0);
    }
  }

  /** {@code first} is the least of the runs beyond it, which together score {@code gain}. */
  private record Threshold(String name, Run first, double gain) {
    boolean isReachedBy(Map<String, Double> extents) {
      return extents.getOrDefault(name, 0.0) >= first.extent(name);
    }
  }

  private final Clock clock;
  private final double start;
  private final List<Run> runs = new ArrayList<>();
  private final Set<Long> passedOver = new HashSet<>();
  private List<Threshold> slowFrom = List.of();
  private List<Threshold> stoppedFrom = List.of();
  private double base;
  private double spent;
  private int oldInARow;

  ReferenceBudget(Clock clock) {
    this.clock = clock;
    this.start = clock.seconds();
  }

  /** What it takes on the simplest of inputs. */
  synchronized void startsIn(double seconds) {
    base = seconds;
  }

  synchronized double briefSeconds() {
    return 3 * base + BRIEF_SECONDS;
  }

  /** How long it gets. A trial is not worth a wait. */
  synchronized double seconds(StressInput input) {
    if (input.isSmall()) {
      return 3 * base + SMALL_SECONDS;
    }
    return input.origin().kind() == Origin.Kind.TRIAL ? briefSeconds() : 3 * base + LARGE_SECONDS;
  }

  synchronized Decision decide(StressInput input) {
    oldInARow = passedOver.contains(input.fingerprint()) ? oldInARow + 1 : 0;
    Decision decision = byCost(input, oldInARow >= ONLY_OLD_ONES);
    if (decision != Decision.RUN) {
      passedOver.add(input.fingerprint());
    }
    return decision;
  }

  private Decision byCost(StressInput input, boolean idle) {
    Map<String, Double> extents = extents(input);
    double elapsed = clock.seconds() - start;
    if (isBeyond(stoppedFrom, extents)) {
      boolean affordable = spent < (idle ? SLOW_SHARE : STOPPED_SHARE) * elapsed;
      return input.isSmall() && affordable ? Decision.RUN : Decision.SKIP;
    }
    boolean affordable = !input.isSmall() || idle || spent < SLOW_SHARE * elapsed;
    return affordable || !isBeyond(slowFrom, extents) ? Decision.RUN : Decision.POSTPONE;
  }

  synchronized void learn(StressInput input, double seconds, boolean stopped) {
    Run run = new Run(extents(input), seconds, stopped, input.isSmall());
    boolean costly = stopped || seconds > quickSeconds();
    boolean telling =
        costly || isBeyond(slowFrom, run.extents) || isBeyond(stoppedFrom, run.extents);
    spent += costly && run.small ? seconds : 0;
    if (!run.small || runs.size() < (telling ? MOST_RUNS : MANY_RUNS)) {
      runs.add(run);
      if (telling) {
        slowFrom = thresholds(each -> each.seconds - quickSeconds());
        stoppedFrom = thresholds(each -> each.stopped ? 1 : -1);
      }
    }
  }

  /** The names that got it stopped on small inputs, each with a value up to which it is quick. */
  synchronized Map<String, Long> quickUpTo() {
    Map<String, Long> limits = new TreeMap<>();
    for (Threshold blamed : stoppedFrom) {
      double quick =
          runs.stream()
              .filter(run -> run.seconds <= quickSeconds() && !blamed.isReachedBy(run.extents))
              .mapToDouble(run -> run.extent(blamed.name))
              .reduce(0, Math::max);
      if (blamed.first.small && blamed.gain > 1 && quick >= 1) {
        limits.put(blamed.name, rounded(quick));
      }
    }
    return limits;
  }

  private double quickSeconds() {
    return 2 * base + QUICK_SECONDS;
  }

  /** The threshold beyond which the runs score most; then likewise for the runs that are left. */
  private List<Threshold> thresholds(ToDoubleFunction<Run> score) {
    List<Threshold> found = new ArrayList<>();
    List<Run> left = new ArrayList<>(runs);
    for (Threshold best = best(left, score); best != null; best = best(left, score)) {
      Threshold taken = best;
      found.add(taken);
      left.removeIf(run -> taken.isReachedBy(run.extents));
    }
    return found;
  }

  private static @Nullable Threshold best(List<Run> runs, ToDoubleFunction<Run> score) {
    Set<String> names = new LinkedHashSet<>();
    runs.stream()
        .filter(run -> score.applyAsDouble(run) > 0)
        .forEach(run -> names.addAll(run.extents.keySet()));
    Threshold best = null;
    for (String name : names) {
      runs.sort(Comparator.comparingDouble(run -> -run.extent(name)));
      double gain = 0;
      for (int i = 0; i < runs.size() && runs.get(i).extent(name) > 0; i++) {
        gain += score.applyAsDouble(runs.get(i));
        boolean lastOfItsExtent =
            i + 1 == runs.size() || runs.get(i + 1).extent(name) < runs.get(i).extent(name);
        if (lastOfItsExtent && gain > (best == null ? 0 : best.gain)) {
          best = new Threshold(name, runs.get(i), gain);
        }
      }
    }
    return best;
  }

  private static boolean isBeyond(List<Threshold> thresholds, Map<String, Double> extents) {
    return thresholds.stream().anyMatch(each -> each.isReachedBy(extents));
  }

  /** Of two names that explain the runs equally well, the earlier is blamed. */
  private static Map<String, Double> extents(StressInput input) {
    Map<String, Double> extents = new LinkedHashMap<>();
    if (!input.isSmall()) {
      extents.put("the longest list", (double) input.measures().longestList());
    }
    input.largestByName().forEach((name, most) -> extents.put(name, most.doubleValue()));
    if (input.values().isEmpty()) {
      extents.put("the largest number", (double) input.measures().largestValue());
    }
    return extents;
  }

  /** Down to one digit, unless it is so small that each step may count. */
  private static long rounded(double value) {
    return new BigDecimal((long) value)
        .round(new MathContext(value < 100 ? 2 : 1, RoundingMode.DOWN))
        .longValue();
  }
}
