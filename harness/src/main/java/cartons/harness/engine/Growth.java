package cartons.harness.engine;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Case;
import cartons.harness.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apiguardian.api.API;

/**
 * How a slow program's time grows on inputs like the one that it failed.
 *
 * @param of what it grows with: the n of an input, or a value
 * @param timings its fresh runs, by that
 * @param exponent the p in time = c * n^p, if the timings fit one well
 */
@API(status = INTERNAL)
public record Growth(String of, List<Timing> timings, OptionalDouble exponent) {
  /** One run that ended in time. */
  public record Timing(long size, double seconds) {}

  private static final int[] STEPS = {10, 14, 20, 30, 40, 50, 70};
  private static final double LONG_ENOUGH_SECONDS = 0.7;

  /** Less time than this, beyond the start-up, is mostly noise. */
  private static final double TELLING_SECONDS = 0.01;

  private static final int LEAST_POINTS = 3;

  public boolean isBySize() {
    return of.equals(Problem.Scale.SIZE);
  }

  /**
   * Up a ladder of sizes, two steps at a time until the time tells. It stops early at a square or a
   * higher power that would explain a run of {@code cutOff} seconds at the full size.
   */
  static Growth measure(
      Screening program,
      Problem.Scale<? extends Case> scale,
      double cutOff,
      BooleanSupplier timeIsUp) {
    List<Timing> timings = new ArrayList<>();
    for (int step = scale.size() > 1000 ? STEPS.length : 0, telling = 0;
        size(step) < scale.size() && !timeIsUp.getAsBoolean();
        step += telling > 0 ? 1 : 2) {
      Optional<? extends Case> input = scale.resized().apply(size(step));
      if (input.isEmpty()) {
        continue;
      }
      Outcome outcome = program.within(timings.isEmpty() ? 2 : 4).decide(input.get());
      if (outcome.failed()) {
        break;
      }
      timings.add(new Timing(size(step), outcome.usage().seconds()));
      double beyond = outcome.usage().seconds() - timings.get(0).seconds();
      telling += beyond > Math.max(TELLING_SECONDS, timings.get(0).seconds() / 4) ? 1 : 0;
      double rate = fit(scale.name(), timings).exponent().orElse(0);
      boolean explains =
          telling > LEAST_POINTS
              && isSteep(rate)
              && beyond * Math.pow((double) scale.size() / (double) size(step), rate) > cutOff;
      if (explains || (beyond > LONG_ENOUGH_SECONDS && telling >= LEAST_POINTS)) {
        break;
      }
    }
    return fit(scale.name(), timings);
  }

  private static long size(int step) {
    return (long) (STEPS[step % STEPS.length] * Math.pow(10, Math.floorDiv(step, STEPS.length)));
  }

  private static boolean isSteep(double rate) {
    return rate >= 2 && rate == Math.rint(rate);
  }

  /** More points tame the noise, and fewer leave out a slow start. */
  static Growth fit(String of, List<Timing> timings) {
    Growth wide = fit(of, timings, 7);
    return isSteep(wide.exponent.orElse(0)) ? wide : fit(of, timings, 5);
  }

  /** Fits the last timings, less the start-up, and rounds to a half if that is near. */
  private static Growth fit(String of, List<Timing> timings, int points) {
    double startUp = timings.stream().mapToDouble(Timing::seconds).min().orElse(0);
    SimpleRegression line = new SimpleRegression();
    for (Timing timing : timings.subList(Math.max(0, timings.size() - points), timings.size())) {
      if (timing.seconds() - startUp > Math.max(TELLING_SECONDS, startUp / 4)) {
        line.addData(Math.log((double) timing.size()), Math.log(timing.seconds() - startUp));
      }
    }
    double slope = line.getSlope();
    double rounded =
        slope > 0.75 && Math.abs(slope - Math.rint(slope)) <= 0.3
            ? Math.rint(slope)
            : Math.rint(2 * slope) / 2;
    boolean good =
        line.getN() >= LEAST_POINTS
            && line.getRSquare() >= (line.getN() > LEAST_POINTS ? 0.93 : 0.97)
            && rounded >= (of.equals(Problem.Scale.SIZE) ? 1 : 0.5);
    return new Growth(
        of, List.copyOf(timings), good ? OptionalDouble.of(rounded) : OptionalDouble.empty());
  }
}
