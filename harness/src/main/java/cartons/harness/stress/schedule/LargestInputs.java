package cartons.harness.stress.schedule;

import cartons.format.Format;
import cartons.format.cases.HuntInputs;
import cartons.format.cases.LargeKind;
import cartons.format.draw.SeededInputs;
import cartons.format.input.InputValues;
import cartons.harness.stress.evidence.Evidence;
import cartons.harness.stress.input.Origin;
import cartons.harness.stress.input.StressInput;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** The kinds of input that always run at the limits. */
record LargestInputs(Format format, HuntInputs inputs, Evidence evidence) implements InputSource {
  @Override
  public Optional<StressInput> make(long number, EarlierRounds earlier, BooleanSupplier timeIsUp) {
    LargeKind kind = inputs.largeKinds.get((int) number);
    Optional<InputValues> made = inputs.largest(kind, Integer.MAX_VALUE, timeIsUp);
    if (made.isEmpty() && !timeIsUp.getAsBoolean()) {
      evidence.notMade(SourcesInTurn.NOT_DRAWN);
    } else if (made.isPresent() && number < SeededInputs.KINDS_OF_LARGEST) {
      format.shortfall(made.get()).ifPresent(evidence::fellShort);
    }
    return made.map(values -> StressInput.of(values, Origin.large(Origin.Kind.LARGEST, kind)));
  }
}
