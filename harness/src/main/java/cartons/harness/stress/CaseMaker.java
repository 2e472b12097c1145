package cartons.harness.stress;

import cartons.format.Format;
import cartons.format.edit.Rescaling;
import cartons.format.hunt.HuntInputs;
import cartons.format.hunt.LargeKind;
import cartons.format.input.InputValues;
import cartons.format.model.InvalidTextException;
import cartons.format.number.SeededRandom;
import cartons.harness.Outcome;
import cartons.harness.stress.evidence.Evidence;
import cartons.harness.stress.evidence.Examination;
import cartons.harness.stress.judging.GeneratorProgram;
import cartons.harness.stress.judging.InputExaminer;
import cartons.harness.stress.judging.StressCase;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * Makes the case of each number: the generator's, or else small cases, the large ones, and small
 * ones without end. Up to half of the small cases are changed copies of samples and earlier cases.
 */
final class CaseMaker {
  static final int BEFORE_LARGE = 300;
  private static final int SEEDS_APART = 1_000_000;

  final List<InputValues> samples = new ArrayList<>();

  /** None, if there is a generator or no format. */
  final Optional<LargeCases> large;

  private final Optional<Format> format;
  private final Optional<GeneratorProgram> generator;
  private final Optional<HuntInputs> drawn;
  private final InputExaminer examiner;
  private final long seed;

  /** The names that make the reference slow, each with the most that it is mostly given. */
  private volatile Map<String, Long> limits = Map.of();

  private final InputPool pool = new InputPool();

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
    large = drawn.map(inputs -> new LargeCases(format.orElseThrow(), inputs, this::caseOf));
  }

  /** Throws with the reason if the cases are to come from a format that no input meets. */
  void requireSome(BooleanSupplier timeIsUp) throws InvalidTextException {
    if (drawn.isPresent()) {
      drawn.get().requireSome(timeIsUp);
    }
  }

  Optional<LargeKind> largeKind(long number) {
    return large.flatMap(cases -> cases.kind(number - BEFORE_LARGE));
  }

  Evidence.Origin origin(long number) {
    boolean isTrial = large.filter(cases -> cases.isTrial(number - BEFORE_LARGE)).isPresent();
    return largeKind(number).isPresent() && !isTrial
        ? Evidence.Origin.LARGEST
        : Evidence.Origin.GENERATED;
  }

  /**
   * A case that measured times have chosen stays out of the pool, so that a seed repeats itself.
   */
  void learn(long number, long position, StressCase input, Outcome outcome) {
    large.ifPresent(
        cases -> {
          cases.timed(number - BEFORE_LARGE, outcome.usage().seconds());
          if (!outcome.failed() && !cases.restsOnTimes(number - BEFORE_LARGE)) {
            pool.offer(position, input);
          }
        });
  }

  /** Takes in what the cases before a position have shown. */
  void startRound(long position) {
    pool.admit(position);
    limits = large.isPresent() ? examiner.learnLimits() : Map.of();
    examiner.evidence.keptSmall(limits);
  }

  /** The large cases may be made from those at positions before {@code learnt}. */
  void startLarge(long learnt) {
    large.ifPresent(cases -> cases.planTrials(pool, learnt, new SeededRandom(seed, BEFORE_LARGE)));
  }

  /** One that depends on no earlier case. */
  StressCase make(long number) {
    return make(number, 0, () -> false);
  }

  /** It may be made from a case at a position before {@code learnt}. */
  StressCase make(long number, long learnt, BooleanSupplier timeIsUp) {
    if (generator.isPresent()) {
      return generator
          .get()
          .make(
              Math.floorMod((seed - 1) * SEEDS_APART + number, Integer.MAX_VALUE) + 1L,
              format,
              examiner);
    }
    SeededRandom random = new SeededRandom(seed + 1, ~number);
    return large
        .flatMap(cases -> cases.make(number - BEFORE_LARGE, timeIsUp))
        .orElseGet(
            () ->
                caseOf(
                    small(number, pool.pick(learnt, random), timeIsUp)
                        .map(values -> learnt > 0 ? keptSmall(values, random) : values)));
  }

  /** Of six cases, three are drawn afresh, two come from the pool and one from a sample. */
  private Optional<InputValues> small(
      long number, Optional<InputValues> earlier, BooleanSupplier timeIsUp) {
    HuntInputs inputs = drawn.orElseThrow();
    Optional<InputValues> sample =
        samples.stream()
            .skip(number / 3 / (earlier.isEmpty() ? 1 : 2) % Math.max(1, samples.size()))
            .findFirst();
    Optional<InputValues> origin =
        switch ((int) (number % 6)) {
          case 2 -> sample.or(() -> earlier);
          case 3 -> earlier;
          case 5 -> earlier.or(() -> sample);
          default -> Optional.empty();
        };
    Function<InputValues, Optional<InputValues>> mutated =
        values -> inputs.mutated(values, number, timeIsUp);
    return origin
        .flatMap(mutated)
        .or(() -> inputs.small(number, samples, timeIsUp))
        .or(() -> earlier.or(() -> sample).flatMap(mutated));
  }

  /** One case in five is left free, since the solution too may fail for a large value. */
  private InputValues keptSmall(InputValues values, SeededRandom random) {
    return random.percent(20) ? values : Rescaling.within(values, limits).orElse(values);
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
