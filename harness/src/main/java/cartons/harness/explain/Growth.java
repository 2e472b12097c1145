package cartons.harness.explain;

import cartons.generator.family.Recipe;
import cartons.generator.family.Size;
import cartons.harness.Candidate;
import cartons.harness.Input;
import cartons.harness.Outcome;
import cartons.model.Instance;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * How a slow program's time grows on the family that it failed.
 *
 * @param timings its fresh runs, by the length of the longer row
 * @param exponent the p in time = c * n^p, if the timings fit one well
 */
public record Growth(List<Timing> timings, OptionalDouble exponent) {
  /** One run that ended in time. */
  public record Timing(int size, double seconds) {}

  private static final int[] STEPS = {10, 14, 20, 30, 40, 50, 70};
  private static final double LONG_ENOUGH_SECONDS = 0.7;

  /** Less time than this, beyond the start-up, is mostly noise. */
  private static final double TELLING_SECONDS = 0.03;

  private static final int LEAST_POINTS = 3;

  static Growth measure(Candidate candidate, Recipe failing, double seconds) {
    long deadline = System.nanoTime() + (long) (seconds * 1e9);
    Size full = failing.size();
    int longest = Math.max(full.fridge(), full.shop());
    boolean perDayGrows = full.perDay() > longest / 100;
    List<Timing> timings = new ArrayList<>();
    for (int step = 0, size = 100; size < longest && System.nanoTime() - deadline < 0; step++) {
      Instance input = failing.resized(Onset.scaled(full, size, perDayGrows)).get();
      Outcome outcome = candidate.withTimeLimit(limit -> Math.min(limit, 4)).run(new Input(input));
      if (outcome.failed()) {
        break;
      }
      timings.add(new Timing(size, outcome.usage().seconds()));
      if (outcome.usage().seconds() - timings.get(0).seconds() > LONG_ENOUGH_SECONDS) {
        break;
      }
      size = STEPS[step % STEPS.length] * (int) Math.pow(10, 2 + Math.floorDiv(step, STEPS.length));
    }
    return fit(timings);
  }

  /** Fits the last timings, less the start-up, and rounds to a half if that is near. */
  static Growth fit(List<Timing> timings) {
    double startUp = timings.stream().mapToDouble(Timing::seconds).min().orElse(0);
    SimpleRegression line = new SimpleRegression();
    for (Timing timing : timings.subList(Math.max(0, timings.size() - 5), timings.size())) {
      if (timing.seconds() - startUp > Math.max(TELLING_SECONDS, startUp / 4)) {
        line.addData(Math.log(timing.size()), Math.log(timing.seconds() - startUp));
      }
    }
    double slope = line.getSlope();
    double rounded =
        Math.abs(slope - Math.rint(slope)) <= 0.3 ? Math.rint(slope) : Math.rint(2 * slope) / 2;
    boolean good = line.getN() >= LEAST_POINTS && line.getRSquare() >= 0.97 && rounded >= 1;
    return new Growth(
        List.copyOf(timings), good ? OptionalDouble.of(rounded) : OptionalDouble.empty());
  }
}
