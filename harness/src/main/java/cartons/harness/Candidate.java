package cartons.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import cartons.checker.Checker;
import cartons.model.Answer;
import cartons.model.Printable;
import cartons.model.Solver;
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

  /** A solver that runs in this JVM, with no limit on time or memory. */
  static Candidate of(Solver solver) {
    return input -> {
      long start = System.nanoTime();
      Answer answer;
      try {
        answer = requireNonNull(solver.solve(input.instance()), "the solver returned null");
      } catch (RuntimeException | AssertionError | StackOverflowError e) {
        String reason = "Threw " + Printable.escape(e.toString());
        return new Outcome(Status.RE, reason, "", Usage.wall((System.nanoTime() - start) / 1e9));
      }
      Usage usage = Usage.wall((System.nanoTime() - start) / 1e9);
      return Outcome.checked(
          Checker.check(input.instance(), answer), () -> answer.toString().getBytes(UTF_8), usage);
    };
  }
}
