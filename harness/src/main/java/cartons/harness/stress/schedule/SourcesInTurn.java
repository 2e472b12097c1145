package cartons.harness.stress.schedule;

import cartons.format.edit.Rescaling;
import cartons.format.number.SeededRandom;
import cartons.harness.stress.evidence.Evidence;
import cartons.harness.stress.input.StressInput;
import cartons.harness.stress.programs.Examination;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * Takes small inputs from some sources in turn. One that has none to offer gives way to the next.
 * Most of the inputs then have the names lowered that make the reference slow.
 */
record SourcesInTurn(List<InputSource> turns, long seed, Evidence evidence) implements InputSource {
  /** So many are left as they are, since the solution too may fail for a large value. */
  private static final int FREE_PERCENT = 20;

  static final Examination NOT_DRAWN =
      Examination.of(Examination.Kind.REFUSED, "no draw met the format's rules", "");

  @Override
  public Optional<StressInput> make(long number, EarlierRounds earlier, BooleanSupplier timeIsUp) {
    Set<InputSource> tried = new HashSet<>();
    for (long turn = number; turn < number + turns.size(); turn++) {
      InputSource source = turns.get((int) (turn % turns.size()));
      Optional<StressInput> made =
          tried.add(source) ? source.make(number, earlier, timeIsUp) : Optional.empty();
      if (made.isPresent()) {
        boolean free = new SeededRandom(seed + 2, number).percent(FREE_PERCENT);
        return free || earlier.quickUpTo().isEmpty() ? made : lowered(made.get(), earlier);
      }
    }
    if (!timeIsUp.getAsBoolean()) {
      evidence.notMade(NOT_DRAWN);
    }
    return Optional.empty();
  }

  private static Optional<StressInput> lowered(StressInput input, EarlierRounds earlier) {
    return Rescaling.within(input.values().orElseThrow(), earlier.quickUpTo())
        .map(values -> StressInput.of(values, input.origin()))
        .or(() -> Optional.of(input));
  }
}
