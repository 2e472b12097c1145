package cartons.harness.stress.review;

import cartons.format.cases.HuntInputs;
import cartons.format.cases.LargeKind;
import cartons.harness.Status;
import cartons.harness.engine.CounterExample;
import cartons.harness.engine.Failure;
import cartons.harness.engine.Screening;
import cartons.harness.stress.examine.InputExaminer;
import cartons.harness.stress.examine.StressCase;
import cartons.harness.stress.input.StressInput;
import cartons.harness.stress.programs.Finding;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Does a time-out come only of keys that collide in a hash table? It does if the solution passes a
 * control: the same input with other keys, which are in the same order and repeat in the same way.
 */
final class HashCheck implements FailureCheck {
  private final Optional<HuntInputs> inputs;
  private final InputExaminer examiner;
  private final Set<Long> colliding = ConcurrentHashMap.newKeySet();

  HashCheck(Optional<HuntInputs> inputs, InputExaminer examiner) {
    this.inputs = inputs;
    this.examiner = examiner;
  }

  @Override
  public Optional<Finding> objection(Screening solution, CounterExample<StressCase> found) {
    StressInput input = found.minimal().input();
    LargeKind.Collisions aim =
        input.origin().largeKind().flatMap(kind -> kind.collisions).orElse(null);
    if (aim == null || found.outcome().status() != Status.TLE) {
      return Optional.empty();
    }
    Optional<StressCase> control =
        inputs
            .flatMap(made -> made.largest(aim.control(), Integer.MAX_VALUE, () -> false))
            .map(StressInput::derived)
            .flatMap(other -> examiner.legalCase(other, InputExaminer.ReferenceUse.NEVER));
    // A control that is only a little quicker shows a slow program, and no hash table.
    double seconds = found.outcome().usage().seconds() / 2;
    if (control.isEmpty()
        || solution.overlookingMemory().within(seconds).decide(control.get()).status()
            == Status.TLE) {
      return Optional.empty();
    }
    colliding.add(input.fingerprint());
    String text =
        "It runs out of time on keys that collide in "
            + aim.table()
            + ", and not on other keys in the same order. Some judges have such tests, and a hack"
            + " may be one. "
            + aim.remedy();
    return Optional.of(new Finding(Finding.Kind.HASH, text, input.text()));
  }

  @Override
  public boolean covers(Failure<StressCase> failure) {
    return colliding.contains(failure.input().fingerprint());
  }
}
