package cartons.harness.stress;

import cartons.format.Format;
import cartons.format.hunt.HuntInputs;
import cartons.format.hunt.LargeKind;
import cartons.format.input.InputValues;
import cartons.format.model.InvalidTextException;
import cartons.harness.stress.evidence.Examination;
import cartons.harness.stress.judging.GeneratorProgram;
import cartons.harness.stress.judging.InputExaminer;
import cartons.harness.stress.judging.StressCase;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Makes the case of each number: the generator's, or else small cases, the large kinds, and small
 * ones without end. One small case in three is a mutated sample.
 */
final class CaseMaker {
  static final int BEFORE_LARGE = 300;
  private static final int SEEDS_APART = 1_000_000;

  /** Why some of the largest inputs were smaller than the format allows. */
  final Set<String> shortfalls = new ConcurrentSkipListSet<>();

  final List<InputValues> toMutate = new ArrayList<>();

  /** None, if there is a generator or no format. */
  final List<LargeKind> largeKinds;

  private final Optional<Format> format;
  private final Optional<GeneratorProgram> generator;
  private final Optional<HuntInputs> drawn;
  private final InputExaminer examiner;
  private final long seed;

  CaseMaker(
      Optional<Format> format,
      String referenceSource,
      Optional<GeneratorProgram> generator,
      InputExaminer examiner,
      long seed) {
    this.format = format;
    this.generator = generator;
    this.examiner = examiner;
    this.seed = seed;
    drawn =
        format
            .filter(any -> generator.isEmpty())
            .map(described -> described.forHunt(seed, referenceSource));
    largeKinds = drawn.map(inputs -> inputs.largeKinds).orElse(List.of());
  }

  /** Throws with the reason if the cases are to come from a format that no input meets. */
  void requireSome(BooleanSupplier timeIsUp) throws InvalidTextException {
    if (drawn.isPresent()) {
      drawn.get().requireSome(timeIsUp);
    }
  }

  Optional<LargeKind> largeKind(long number) {
    return number >= BEFORE_LARGE && number < BEFORE_LARGE + largeKinds.size()
        ? Optional.of(largeKinds.get((int) number - BEFORE_LARGE))
        : Optional.empty();
  }

  StressCase make(long number) {
    return make(number, () -> false);
  }

  StressCase make(long number, BooleanSupplier timeIsUp) {
    if (generator.isPresent()) {
      return generator
          .get()
          .make(
              Math.floorMod((seed - 1) * SEEDS_APART + number, Integer.MAX_VALUE) + 1L,
              format,
              examiner);
    }
    HuntInputs inputs = drawn.orElseThrow();
    if (largeKind(number).isPresent()) {
      return large(inputs, (int) number - BEFORE_LARGE, timeIsUp);
    }
    Supplier<Optional<InputValues>> mutated =
        () ->
            toMutate.isEmpty()
                ? Optional.empty()
                : inputs.mutated(
                    toMutate.get((int) (number / 3 % toMutate.size())), number, timeIsUp);
    return caseOf(
        (number % 3 == 2 ? mutated.get() : Optional.<InputValues>empty())
            .or(() -> inputs.small(number, toMutate, timeIsUp))
            .or(mutated));
  }

  private StressCase large(HuntInputs inputs, int nth, BooleanSupplier timeIsUp) {
    LargeKind kind = largeKinds.get(nth);
    StressCase large = caseOf(inputs.largest(nth, Integer.MAX_VALUE, timeIsUp));
    large
        .values()
        .filter(any -> kind.description.isEmpty())
        .flatMap(format.orElseThrow()::shortfall)
        .ifPresent(shortfalls::add);
    large.resized = Optional.of(size -> caseOf(inputs.largest(nth, size, () -> false)));
    large.kind = Optional.of(kind);
    return large;
  }

  StressCase caseOf(Optional<InputValues> values) {
    return values
        .map(made -> new StressCase(examiner, made))
        .orElseGet(
            () ->
                StressCase.missing(
                    examiner,
                    Examination.of(
                        Examination.Kind.REFUSED, "no draw met the format's rules", "")));
  }
}
