package cartons.harness.stress.review;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.cases.HuntInputs;
import cartons.harness.Clock;
import cartons.harness.engine.CounterExample;
import cartons.harness.engine.Failure;
import cartons.harness.engine.Screening;
import cartons.harness.stress.evidence.Conclusion;
import cartons.harness.stress.evidence.Evidence;
import cartons.harness.stress.examine.InputExaminer;
import cartons.harness.stress.examine.StressCase;
import cartons.harness.stress.programs.Finding;
import cartons.harness.stress.programs.UserPrograms;
import cartons.harness.stress.schedule.InputPlan;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** Puts each question to a failure. The first objection withdraws it, and enters the evidence. */
@API(status = INTERNAL)
public final class FailureReview {
  private final List<FailureCheck> checks;
  private final Evidence evidence;

  public FailureReview(
      Conclusion conclusion,
      InputExaminer examiner,
      InputPlan plan,
      Optional<HuntInputs> inputs,
      Clock clock) {
    UserPrograms programs = conclusion.programs();
    evidence = conclusion.evidence();
    checks =
        List.of(
            new EmptyLinesCheck(evidence, programs.files()),
            new LegalityCheck(programs, examiner, evidence),
            new ReferenceCheck(conclusion, examiner, plan, clock),
            new RepetitionCheck(programs, examiner, clock),
            new HashCheck(inputs, examiner));
  }

  public boolean upholds(Screening solution, CounterExample<StressCase> found) {
    for (FailureCheck check : checks) {
      Optional<Finding> objection = check.objection(solution, found);
      if (objection.isPresent()) {
        evidence.add(objection.get());
        return false;
      }
    }
    return true;
  }

  public boolean hasWithdrawn(Failure<StressCase> failure) {
    return checks.stream().anyMatch(check -> check.covers(failure));
  }
}
