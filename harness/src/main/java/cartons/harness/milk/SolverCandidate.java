package cartons.harness.milk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.checker.Checker;
import cartons.harness.Candidate;
import cartons.harness.Input;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Usage;
import cartons.model.Answer;
import cartons.model.Instance;
import cartons.model.Printable;
import cartons.model.Solver;
import org.apiguardian.api.API;

/** A solver that runs in this JVM, with no limit on time or memory. */
@API(status = INTERNAL)
public record SolverCandidate(Solver solver) implements Candidate {
  @Override
  public Outcome run(Input input) {
    return run(((MilkCase) input.content()).instance());
  }

  boolean fails(Instance instance) {
    return run(instance).failed();
  }

  Outcome run(Instance instance) {
    long start = System.nanoTime();
    Answer answer;
    try {
      answer = requireNonNull(solver.solve(instance), "the solver returned null");
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      String reason = "Threw " + Printable.escape(e.toString());
      return new Outcome(Status.RE, reason, "", Usage.wall((System.nanoTime() - start) / 1e9));
    }
    Usage usage = Usage.wall((System.nanoTime() - start) / 1e9);
    return MilkCase.outcome(
        Checker.check(instance, answer), () -> answer.toString().getBytes(UTF_8), usage);
  }
}
