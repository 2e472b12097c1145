package cartons.harness.stress.review;

import cartons.harness.Clock;
import cartons.harness.engine.CounterExample;
import cartons.harness.engine.Failure;
import cartons.harness.engine.Screening;
import cartons.harness.stress.evidence.Conclusion;
import cartons.harness.stress.examine.InputExaminer;
import cartons.harness.stress.examine.StressCase;
import cartons.harness.stress.input.StressInput;
import cartons.harness.stress.programs.Finding;
import cartons.harness.stress.schedule.InputPlan;
import java.util.Iterator;
import java.util.Optional;

/** Is the reference sound? It may do something undefined, or never print anything. */
record ReferenceCheck(Conclusion conclusion, InputExaminer examiner, InputPlan plan, Clock clock)
    implements FailureCheck {
  /** On how many more inputs, and for how long, it is tried to see whether it ever prints. */
  private static final int PROBES = 300;

  private static final double PROBE_SECONDS = 3;

  @Override
  public Optional<Finding> objection(Screening solution, CounterExample<StressCase> found) {
    if (!FailureCheck.liesInTheOutput(found.outcome())) {
      return Optional.empty();
    }
    Optional<Finding> undefined = undefinedOn(found.minimal().input());
    if (undefined.isPresent() || conclusion.silentReference().isEmpty()) {
      return undefined;
    }
    Iterator<StressInput> probes = plan.firstSmall(PROBES, clock.after(PROBE_SECONDS)).iterator();
    while (!conclusion.evidence().hasAnyAnswer() && probes.hasNext()) {
      examiner.examine(probes.next(), InputExaminer.ReferenceUse.WITHIN_BUDGET);
    }
    return conclusion.silentReference();
  }

  /** Once the reference has done something undefined, each of its answers may come of that. */
  @Override
  public boolean covers(Failure<StressCase> failure) {
    return FailureCheck.liesInTheOutput(failure.outcome())
        && conclusion.evidence().finding(Finding.Kind.REFERENCE_UNDEFINED).isPresent()
        && undefinedOn(failure.input().input()).isPresent();
  }

  private Optional<Finding> undefinedOn(StressInput input) {
    String text = "The reference does something undefined, so its answer cannot be trusted: ";
    return conclusion
        .programs()
        .reference()
        .flatMap(reference -> reference.undefinedOn(input))
        .map(fault -> new Finding(Finding.Kind.REFERENCE_UNDEFINED, text + fault, input.text()));
  }
}
