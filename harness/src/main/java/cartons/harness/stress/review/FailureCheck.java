package cartons.harness.stress.review;

import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.engine.CounterExample;
import cartons.harness.engine.Failure;
import cartons.harness.engine.Screening;
import cartons.harness.stress.examine.StressCase;
import cartons.harness.stress.programs.Finding;
import java.util.Optional;

/** One question about a failure that has been shrunk. */
interface FailureCheck {
  /** Why the failure is withdrawn, if it is. */
  Optional<Finding> objection(Screening solution, CounterExample<StressCase> found);

  /** Whether a failure falls under an earlier objection, and so is not worth shrinking. */
  default boolean covers(Failure<StressCase> failure) {
    return false;
  }

  static boolean liesInTheOutput(Outcome failure) {
    return failure.status() == Status.WA || failure.status() == Status.PE;
  }
}
