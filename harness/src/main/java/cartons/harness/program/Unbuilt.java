package cartons.harness.program;

import cartons.harness.Candidate;
import cartons.harness.Input;
import cartons.harness.Outcome;
import cartons.harness.Status;
import java.util.Optional;

/** A program that could not be built, and so has the same outcome on every input. */
record Unbuilt(Outcome outcome) implements Candidate {
  @Override
  public Outcome run(Input input) {
    return outcome;
  }

  @Override
  public Optional<Outcome> compileError() {
    return Optional.of(outcome).filter(refusal -> refusal.status() == Status.CE);
  }
}
