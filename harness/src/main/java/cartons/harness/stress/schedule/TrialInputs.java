package cartons.harness.stress.schedule;

import cartons.format.cases.HuntInputs;
import cartons.format.cases.LargeKind;
import cartons.format.number.SeededRandom;
import cartons.harness.Clock;
import cartons.harness.stress.input.Origin;
import cartons.harness.stress.input.StressInput;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Many more kinds of large input, each at a small share of its size. Every third is an earlier
 * input with its rows repeated.
 */
final class TrialInputs implements InputSource {
  /** No trial starts later than this after the first, so that slow programs still end soon. */
  private static final double SECONDS = 5;

  private final HuntInputs inputs;
  private final Clock clock;
  private @Nullable BooleanSupplier areOver;

  TrialInputs(HuntInputs inputs, Clock clock) {
    this.inputs = inputs;
    this.clock = clock;
  }

  int count() {
    return inputs.trialKinds.size() * 3 / 2;
  }

  @Override
  public Optional<StressInput> make(long number, EarlierRounds earlier, BooleanSupplier timeIsUp) {
    if (isLate()) {
      return Optional.empty();
    }
    SeededRandom random = new SeededRandom(inputs.seed + 3, number);
    Optional<LargeKind> kind =
        number % 3 == 1
            ? earlier.pick(random).map(small -> LargeKind.repeating(small, random))
            : Optional.of(inputs.trialKinds.get((int) (number - (number + 1) / 3)));
    return kind.flatMap(each -> make(each, timeIsUp));
  }

  Optional<StressInput> make(LargeKind kind, BooleanSupplier timeIsUp) {
    return inputs
        .largest(kind, inputs.trialSize, timeIsUp)
        .map(values -> StressInput.of(values, Origin.large(Origin.Kind.TRIAL, kind)));
  }

  private synchronized boolean isLate() {
    if (areOver == null) {
      areOver = clock.after(SECONDS);
    }
    return areOver.getAsBoolean();
  }
}
