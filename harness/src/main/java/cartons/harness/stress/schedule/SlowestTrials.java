package cartons.harness.stress.schedule;

import cartons.format.cases.HuntInputs;
import cartons.harness.stress.input.Origin;
import cartons.harness.stress.input.StressInput;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * The kinds whose trials were slowest, at full size.
 *
 * @param seesAllTrials false in a shard, which has too few trials to know what is usual
 */
record SlowestTrials(HuntInputs inputs, boolean seesAllTrials) implements InputSource {
  static final int COUNT = 3;

  /** A trial is slow if it takes so many times as long as the quicker ones, and this much more. */
  private static final double SLOW_FACTOR = 1.5;

  private static final double NOISE_SECONDS = 0.01;

  /** If none of the usual kinds was legal, the slowest trials run however quick they were. */
  @Override
  public Optional<StressInput> make(long number, EarlierRounds earlier, BooleanSupplier timeIsUp) {
    List<EarlierRounds.Trial> trials = earlier.trials();
    if (number >= trials.size()) {
      return Optional.empty();
    }
    EarlierRounds.Trial trial = trials.get((int) number);
    double usual = trials.get(trials.size() - 1 - trials.size() / 4).seconds();
    if (seesAllTrials
        && earlier.anyLargestRan()
        && trial.seconds() <= SLOW_FACTOR * usual + NOISE_SECONDS) {
      return Optional.empty();
    }
    Origin origin = Origin.large(Origin.Kind.SLOW_IN_TRIAL, trial.kind());
    return inputs
        .largest(trial.kind(), Integer.MAX_VALUE, timeIsUp)
        .map(values -> StressInput.of(values, origin));
  }
}
