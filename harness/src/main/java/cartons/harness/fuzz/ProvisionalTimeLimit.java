package cartons.harness.fuzz;

import cartons.harness.Candidate;
import cartons.harness.Input;
import cartons.harness.Outcome;
import cartons.model.Instance;
import java.util.stream.IntStream;

/**
 * A candidate that soon gives up on a trivial input, so that an endless loop is not waited out
 * twice. Such a time-out is only a guess, for a run under the real limit to confirm.
 */
public record ProvisionalTimeLimit(Candidate candidate) implements Candidate {
  private static final double SECONDS = 0.4;
  private static final int TRIVIAL_DAYS = 10_000;

  /** Whether a time-out on this input may be only a guess. */
  public static boolean appliesTo(Instance input) {
    return input.cartons() <= Input.SMALL_CARTONS
        && IntStream.concat(
                IntStream.of(input.fridgeExpiries()), IntStream.of(input.shopExpiries()))
            .allMatch(day -> day <= TRIVIAL_DAYS);
  }

  @Override
  public Outcome run(Input input) {
    return (appliesTo(input.instance()) ? limited() : candidate).run(input);
  }

  @Override
  public Candidate overlookingMemory() {
    return new ProvisionalTimeLimit(candidate.overlookingMemory());
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public Candidate fastPath() {
    Candidate fast = candidate.fastPath();
    return fast == candidate
        ? this
        : input -> (appliesTo(input.instance()) ? limited().fastPath() : fast).run(input);
  }

  @Override
  public void dropFastPath() {
    candidate.dropFastPath();
  }

  private Candidate limited() {
    return candidate.withTimeLimit(limit -> Math.min(limit, SECONDS));
  }
}
