package cartons.harness.stress.schedule;

import cartons.format.cases.HuntInputs;
import cartons.format.input.InputValues;
import cartons.harness.stress.input.Origin;
import cartons.harness.stress.input.StressInput;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Small inputs, drawn afresh from the format. They may borrow pieces of the samples' words. */
record DrawnInputs(HuntInputs inputs, List<InputValues> samples) implements InputSource {
  @Override
  public Optional<StressInput> make(long number, EarlierRounds earlier, BooleanSupplier timeIsUp) {
    return inputs.small(number, samples, timeIsUp).map(made -> StressInput.of(made, Origin.SMALL));
  }
}
