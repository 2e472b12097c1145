package cartons.harness.engine;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Case;
import cartons.harness.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apiguardian.api.API;

/**
 * How a slow program's time grows on inputs like the one that it failed.
 *
 * @param timings its fresh runs, by n
 * @param exponent the p in time = c * n^p, if the timings fit one well
 */
@API(status = INTERNAL)
public record Growth(List<Timing> timings, OptionalDouble exponent) {
  /** One run that ended in time. */
  public record Timing(int size, double seconds) {}

  private static final int[] STEPS = {10, 14, 20, 30, 40, 50, 70};
  private static final double LONG_ENOUGH_SECONDS = 0.7;

  /** Less time than this, beyond the start-up, is mostly noise. */
  private static final double TELLING_SECONDS = 0.03;

  private static final int LEAST_POINTS = 3;

  static Growth measure(Screening program, Problem.Scale<? extends Case> scale, double seconds) {
    long deadline = System.nanoTime() + (long) (seconds * 1e9);

    List<Timing> timings = new ArrayList<>();
    for (int step = 0, size = 100;
        size < scale.size() && System.nanoTime() - deadline < 0;
        step++) {
      Outcome outcome = program.within(4).decide(scale.resized().apply(size));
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
