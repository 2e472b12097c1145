package cartons.harness.stress;

import cartons.format.edit.Edit;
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
import cartons.harness.stress.examine.StressCase;
import cartons.harness.stress.input.Origin;
import cartons.harness.stress.input.StressInput;
import cartons.harness.stress.programs.Examination;
import cartons.harness.stress.review.FailureReview;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A problem that is known only by its format and the programs that its user gave. */
record StressProblem(
    SimplerInputs simpler,
    LikeInputs like,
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
    return Optional.of(input.examination())
        .filter(Examination::isAnswered)
        .map(Examination::answer);
  }

  @Override
  public Optional<Scale<StressCase>> scale(StressCase input) {
    return like.bySize(input.input());
  }

  @Override
  public Optional<Scale<StressCase>> valueScale(StressCase input) {
    return like.byValue(input.input());
  }

  @Override
  public Optional<Onset<StressCase>> onset(
      Screening program, Failure<StressCase> failure, double seconds) {
    return like.onset(program, failure, seconds, review::hasWithdrawn);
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
    boolean passesPadded =
        failing.isSmall()
            && found.outcome().status() != Status.TLE
            && failing
                .input()
                .values()
                .filter(
                    values -> values.format.names().stream().anyMatch(name -> name.decimals() > 0))
                .flatMap(Edit::withAllDecimals)
                .filter(padded -> !Arrays.equals(padded.bytes(), failing.bytes()))
                .flatMap(
                    padded ->
                        examiner.legalCaseAfter(failing, StressInput.of(padded, Origin.DERIVED)))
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
