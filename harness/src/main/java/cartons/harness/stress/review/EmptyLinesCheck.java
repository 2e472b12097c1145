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
    Finding sample = evidence.finding(Finding.Kind.EMPTY_LINES).orElse(null);
    if (sample == null
        || found.outcome().status() != Status.RE
        || found.original().input().origin().kind() != Origin.Kind.GIVEN) {
      return Optional.empty();
    }
    StressInput asSaved = StressInput.of(sample.input(), Origin.DERIVED);
    if (solution.decide(SupportRun.solver(asSaved, files)).failed()) {
      return Optional.empty();
    }
    String text = sample.text() + " The solution crashes without them.";
    return Optional.of(new Finding(Finding.Kind.INCONSISTENT, text, sample.input()));
  }
}
