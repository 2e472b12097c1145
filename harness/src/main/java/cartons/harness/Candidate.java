package cartons.harness;

import cartons.harness.milk.SolverCandidate;
import cartons.model.Solver;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** Something under test, in this JVM or outside it. Several threads may run it at once. */
@FunctionalInterface
public interface Candidate {
  Outcome run(Input input);

  /** Why it cannot be run at all, if so. */
  default Optional<Outcome> compileError() {
    return Optional.empty();
  }

  /** The same candidate with its time limit, in seconds, changed; itself if it has none. */
  default Candidate withTimeLimit(DoubleUnaryOperator change) {
    return this;
  }

  /** The same candidate, judged as if it kept to its memory limit. */
  default Candidate overlookingMemory() {
    return this;
  }

  /** A quicker way to run it, which may point at an input but gives no verdict; or itself. */
  default Candidate fastPath() {
    return this;
  }

  /** Ends the use of the fast path, because it disagreed with this candidate. */
  default void dropFastPath() {}

  /**
   * Its checked build, if its language has one. That fails only by a fault at a line of the source.
   *
   * @throws IOException if the checks cannot be built on this machine
   */
  default Optional<Candidate> checkedBuild() throws IOException {
    return Optional.empty();
  }

  /** What its build, and its runs so far on named inputs, give cause to warn of. */
  default List<Warning> warnings() {
    return List.of();
  }

  /** A solver that runs in this JVM, with no limit on time or memory. */
  @ReleasedForward
  static Candidate of(Solver solver) {
    return new SolverCandidate(solver);
  }
}
