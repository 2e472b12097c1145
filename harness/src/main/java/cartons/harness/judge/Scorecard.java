package cartons.harness.judge;

import cartons.generator.TestCase;
import cartons.harness.Candidate;
import cartons.harness.Outcome;
import cartons.harness.Status;
import java.util.List;
import java.util.Optional;

/** One candidate's results, in the order of the tests; none if it did not compile. */
public record Scorecard(Candidate candidate, List<Result> results) {
  /** How one test went. Only the start of a failing output is kept. */
  public record Result(TestCase test, Outcome outcome) {}

  public Optional<Result> firstFailure() {
    return results.stream().filter(result -> result.outcome().failed()).findFirst();
  }

  /** The compile error or the first failing test's outcome; nothing if every test passed. */
  public Optional<Outcome> rejection() {
    return candidate.compileError().or(() -> firstFailure().map(Result::outcome));
  }

  public Status status() {
    return rejection().map(Outcome::status).orElse(Status.AC);
  }

  /** One line that explains the status. */
  public String reason() {
    return rejection()
        .map(Outcome::reason)
        .orElse("Passed " + results.size() + (results.size() == 1 ? " test." : " tests."));
  }
}
