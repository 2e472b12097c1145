package cartons.harness.stress.review;

import cartons.harness.Status;
import cartons.harness.engine.CounterExample;
import cartons.harness.engine.Screening;
import cartons.harness.stress.evidence.Evidence;
import cartons.harness.stress.examine.StressCase;
import cartons.harness.stress.input.Origin;
import cartons.harness.stress.input.StressInput;
import cartons.harness.stress.programs.Finding;
import cartons.harness.stress.programs.NamedFiles;
import cartons.harness.stress.programs.SupportRun;
import java.util.Optional;

/** Does a crash on a sample come of the empty lines that the format took out of it? */
record EmptyLinesCheck(Evidence evidence, NamedFiles files) implements FailureCheck {
  @Override
  public Optional<Finding> objection(Screening solution, CounterExample<StressCase> found) {
    if (found.outcome().status() != Status.RE
        || found.original().input().origin().kind() != Origin.Kind.GIVEN) {
      return Optional.empty();
    }
    return evidence
        .finding(Finding.Kind.EMPTY_LINES)
        .filter(
            sample ->
                !solution
                    .decide(
                        SupportRun.solver(StressInput.of(sample.input(), Origin.DERIVED), files))
                    .failed())
        .map(
            sample ->
                new Finding(
                    Finding.Kind.INCONSISTENT,
                    sample.text() + " The solution crashes without them.",
                    sample.input()));
  }
}
