package cartons.harness.stress;

import cartons.format.cases.HuntInputs;
import cartons.format.edit.Rescaling;
import cartons.format.input.InputValues;
import cartons.harness.Clock;
import cartons.harness.engine.Failure;
import cartons.harness.engine.Problem;
import cartons.harness.engine.Screening;
import cartons.harness.stress.examine.InputExaminer;
import cartons.harness.stress.examine.StressCase;
import cartons.harness.stress.input.Origin;
import cartons.harness.stress.input.StressInput;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongFunction;
import java.util.function.Predicate;

/** Inputs like a failing one, at other sizes or with lower values. */
record LikeInputs(Optional<HuntInputs> drawn, InputExaminer examiner, Clock clock) {
  /** Of its own kind where that is legal, and else its start. They are only to be timed. */
  Optional<Problem.Scale<StressCase>> bySize(StressInput input) {
    InputValues values = input.values().orElse(null);
    if (values == null) {
      return Optional.empty();
    }
    LongFunction<Optional<StressCase>> resized =
        size ->
            ofItsKind(input, (int) size)
                .flatMap(this::toTime)
                .or(
                    () ->
                        Rescaling.cutTo(values, size)
                            .flatMap(part -> Rescaling.inProportion(part, values))
                            .flatMap(this::toTime));
    return Optional.of(
        new Problem.Scale<>(Problem.Scale.SIZE, input.measures().longestList(), resized));
  }

  Optional<Problem.Scale<StressCase>> byValue(StressInput input) {
    return input
        .values()
        .map(
            values ->
                new Problem.Scale<>(
                    "the largest number",
                    input.measures().largestValue(),
                    largest ->
                        Rescaling.withLargest(values, largest)
                            .map(lower -> StressInput.of(lower, Origin.DERIVED))
                            .flatMap(
                                lower ->
                                    examiner.legalCase(
                                        lower, InputExaminer.ReferenceUse.WITHIN_BUDGET))));
  }

  /** The least size at which a large kind fails, sought upwards since small runs cost least. */
  Optional<Problem.Onset<StressCase>> onset(
      Screening program,
      Failure<StressCase> failure,
      double seconds,
      Predicate<Failure<StressCase>> withdrawn) {
    StressInput whole = failure.input().input();
    if (whole.origin().largeKind().isEmpty()) {
      return Optional.empty();
    }
    BooleanSupplier timeIsUp = clock.after(seconds);
    Failure<StressCase> least = failure;
    int low = 0;
    int high = whole.measures().longestList();
    while (high - low > 1 + high / 50 && !timeIsUp.getAsBoolean()) {
      int size = Math.min(2 * low + 2, (low + high) / 2);
      Optional<Failure<StressCase>> alike =
          ofItsKind(whole, size)
              .flatMap(
                  part ->
                      examiner.legalCaseAfter(
                          failure.input(), StressInput.of(part, Origin.DERIVED)))
              .map(part -> new Failure<>(part, program.decide(part)))
              .filter(run -> run.status() == failure.status() && !withdrawn.test(run));
      if (alike.isPresent()) {
        least = alike.get();
        high = size;
      } else {
        low = size;
      }
    }
    String text =
        String.format(
            Locale.ROOT,
            "Of the inputs of this kind that were tried, the least that fails has size %,d.",
            least.input().input().measures().longestList());
    return Optional.of(new Problem.Onset<>(least, () -> text));
  }

  private Optional<InputValues> ofItsKind(StressInput whole, int size) {
    return whole
        .origin()
        .largeKind()
        .flatMap(kind -> drawn.orElseThrow().largest(kind, size, () -> false))
        .map(part -> Rescaling.inProportion(part, whole.values().orElseThrow()).orElse(part));
  }

  private Optional<StressCase> toTime(InputValues values) {
    return examiner.legalCase(
        StressInput.of(values, Origin.DERIVED), InputExaminer.ReferenceUse.NEVER);
  }
}
