package cartons.harness.fuzz;

import cartons.harness.Candidate;
import cartons.harness.Case;
import cartons.harness.Input;
import cartons.harness.Outcome;
import cartons.harness.milk.MilkCase;
import cartons.model.Instance;

/** A candidate that soon gives up on a trivial input. Such a time-out is only a guess. */
public record ProvisionalTimeLimit(Candidate candidate) implements Candidate {
  /** Whether a time-out on this input may be only a guess. */
  public static boolean appliesTo(Instance input) {
    return isTrivial(MilkCase.of(input));
  }

  @Override
  public Outcome run(Input input) {
    return limited(input).run(input);
  }

  @Override
  public Candidate overlookingMemory() {
    return new ProvisionalTimeLimit(candidate.overlookingMemory());
  }

  @Override
  public Candidate fastPath() {
    return candidate.fastPath().equals(candidate)
        ? this
        : input -> limited(input).fastPath().run(input);
  }

  @Override
  public void dropFastPath() {
    candidate.dropFastPath();
  }

  private Candidate limited(Input input) {
    return candidate.withTimeLimit(
        limit -> isTrivial(input.content()) ? Math.min(limit, 0.4) : limit);
  }

  private static boolean isTrivial(Case input) {
    return input.isSmall() && input.largestValue() <= Case.SMALL_VALUE;
  }
}
