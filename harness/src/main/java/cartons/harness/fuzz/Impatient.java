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
public record Impatient(Candidate patient) implements Candidate {
  private static final double SECONDS = 0.4;
  private static final int TRIVIAL_DAYS = 10_000;

  /** Whether a time-out on this input may be only a guess. */
  public static boolean hurries(Instance input) {
    return input.cartons() <= Input.SMALL_CARTONS
        && IntStream.concat(
                IntStream.of(input.fridgeExpiries()), IntStream.of(input.shopExpiries()))
            .allMatch(day -> day <= TRIVIAL_DAYS);
  }

  @Override
  public Outcome run(Input input) {
    return (hurries(input.instance()) ? hurried() : patient).run(input);
  }

  @Override
  public Candidate overlookingMemory() {
    return new Impatient(patient.overlookingMemory());
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public Candidate fastPath() {
    Candidate fast = patient.fastPath();
    return fast == patient
        ? this
        : input -> (hurries(input.instance()) ? hurried().fastPath() : fast).run(input);
  }

  @Override
  public void dropFastPath() {
    patient.dropFastPath();
  }

  private Candidate hurried() {
    return patient.withTimeLimit(limit -> Math.min(limit, SECONDS));
  }
}
