package cartons.harness.stress;

import cartons.format.cases.HuntInputs;
import cartons.format.edit.Edit;
import cartons.format.edit.Rescaling;
import cartons.format.input.InputValues;
import cartons.harness.Clock;
import cartons.harness.Status;
import cartons.harness.engine.CounterExample;
import cartons.harness.engine.Failure;
import cartons.harness.engine.Problem;
import cartons.harness.engine.Remark;
import cartons.harness.engine.Screening;
import cartons.harness.engine.ShrinkFilter;
import cartons.harness.stress.evidence.Conclusion;
import cartons.harness.stress.examine.InputExaminer;
import cartons.harness.stress.examine.InputExaminer.ReferenceUse;
import cartons.harness.stress.examine.StressCase;
import cartons.harness.stress.input.StressInput;
import cartons.harness.stress.programs.Examination;
import cartons.harness.stress.review.FailureReview;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongFunction;

/** A problem that is known only by its format and the programs that its user gave. */
record StressProblem(
    SimplerInputs simpler,
    Optional<HuntInputs> drawn,
    InputExaminer examiner,
    FailureReview review,
    Conclusion conclusion,
    Clock clock)
    implements Problem<StressCase> {
  @Override
  public String unit() {
    return "tokens";
  }

  @Override
  public Comparator<StressCase> simplerFirst() {
    return Comparator.comparing(StressCase::input, StressInput.SIMPLER_FIRST);
  }

  @Override
  public List<Consumer<ShrinkFilter<StressCase>>> passes() {
    return simpler.passes();
  }

  @Override
  public List<Consumer<ShrinkFilter<StressCase>>> jumps() {
    return passes().subList(0, 1);
  }

  @Override
  public Optional<StressCase> examined(StressCase proposal, StressCase best) {
    return examiner.legalCaseAfter(best, proposal.input());
  }

  @Override
  public Optional<byte[]> rightAnswer(StressCase input) {
    Examination seen = input.examination();
    return seen.isAnswered() ? Optional.of(seen.answer()) : Optional.empty();
  }

  /** Of its own kind where that is legal, and else its start. They are only to be timed. */
  @Override
  public Optional<Scale<StressCase>> scale(StressCase failing) {
    StressInput input = failing.input();
    int longest = input.measures().longestList();
    return input.values().map(any -> new Scale<>(Scale.SIZE, longest, n -> resized(input, n)));
  }

  private Optional<StressCase> resized(StressInput whole, long size) {
    Optional<StressCase> alike = ofItsKind(whole, (int) size).flatMap(this::toTime);
    if (alike.isPresent()) {
      return alike;
    }
    InputValues values = whole.values().orElseThrow();
    return Rescaling.cutTo(values, size)
        .flatMap(part -> Rescaling.inProportion(part, values))
        .flatMap(this::toTime);
  }

  private Optional<StressCase> toTime(InputValues values) {
    return examiner.legalCase(StressInput.derived(values), ReferenceUse.NEVER);
  }

  private Optional<InputValues> ofItsKind(StressInput whole, int size) {
    return whole
        .origin()
        .largeKind()
        .flatMap(kind -> drawn.orElseThrow().largest(kind, size, () -> false))
        .map(part -> Rescaling.inProportion(part, whole.values().orElseThrow()).orElse(part));
  }

  @Override
  public Optional<Scale<StressCase>> valueScale(StressCase failing) {
    Optional<InputValues> values = failing.input().values();
    LongFunction<Optional<StressCase>> lowered =
        largest ->
            Rescaling.withLargest(values.orElseThrow(), largest)
                .map(StressInput::derived)
                .flatMap(lower -> examiner.legalCase(lower, ReferenceUse.WITHIN_BUDGET));
    return values.map(any -> new Scale<>("the largest number", failing.largestValue(), lowered));
  }

  /** The least size at which a large kind fails, sought upwards since small runs cost least. */
  @Override
  public Optional<Onset<StressCase>> onset(
      Screening program, Failure<StressCase> failure, double seconds) {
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
              .flatMap(part -> examiner.legalCaseAfter(failure.input(), StressInput.derived(part)))
              .map(part -> new Failure<>(part, program.decide(part)))
              .filter(run -> run.status() == failure.status() && !isWithdrawn(run));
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
    return Optional.of(new Onset<>(least, () -> text));
  }

  /** A statement that says "two decimals" may promise that both are written. */
  @Override
  public Optional<Remark> remark(Screening program, CounterExample<StressCase> found, int jobs) {
    StressCase failing = found.minimal();
    if (simpler.distrustsValidators(failing.input())) {
      return Optional.of(
          () ->
              "A smaller input may fail too. The validator accepts a token or a line too many or"
                  + " too few, so it was not used for shrinking.");
    }
    InputValues values = failing.input().values().orElse(null);
    if (values == null
        || !failing.isSmall()
        || found.outcome().status() == Status.TLE
        || values.format.names().stream().noneMatch(name -> name.decimals() > 0)) {
      return Optional.empty();
    }
    boolean passesPadded =
        Edit.withAllDecimals(values)
            .filter(padded -> !Arrays.equals(padded.bytes(), failing.bytes()))
            .flatMap(padded -> examiner.legalCaseAfter(failing, StressInput.derived(padded)))
            .filter(padded -> !program.decide(padded).failed())
            .isPresent();
    String text =
        "It passes this input when the reals are written with all their decimals. If the statement"
            + " promises that, write decimals(x) = 2 in the format, in place of decimals(x, 2).";
    return passesPadded ? Optional.of(() -> text) : Optional.empty();
  }

  /** No failure stands once the set-up is seen to be at fault, be that during the review. */
  @Override
  public boolean passesReview(Screening program, CounterExample<StressCase> found) {
    return review.upholds(program, found) && conclusion.setUpFault().isEmpty();
  }

  @Override
  public boolean isWithdrawn(Failure<StressCase> failure) {
    return review.hasWithdrawn(failure);
  }
}
