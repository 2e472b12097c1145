package cartons.harness.stress.schedule;

import cartons.format.cases.HuntInputs;
import cartons.format.input.InputValues;
import cartons.format.number.SeededRandom;
import cartons.harness.stress.input.Origin;
import cartons.harness.stress.input.StressInput;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Copies with a few changes: of the samples if there are any here, and else of earlier inputs. */
record MutatedInputs(HuntInputs inputs, List<InputValues> samples) implements InputSource {
  @Override
  public Optional<StressInput> make(long number, EarlierRounds earlier, BooleanSupplier timeIsUp) {
    SeededRandom random = new SeededRandom(inputs.seed + 1, ~number);
    return (samples.isEmpty() ? earlier.pick(random) : Optional.of(random.among(samples)))
        .flatMap(original -> inputs.mutated(original, number, timeIsUp))
        .map(made -> StressInput.of(made, Origin.SMALL));
  }
}
