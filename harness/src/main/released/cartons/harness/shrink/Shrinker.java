package cartons.harness.shrink;

import cartons.harness.Candidate;
import cartons.harness.Outcome;
import cartons.harness.engine.Failure;
import cartons.harness.engine.Screening;
import cartons.harness.milk.MilkCase;
import cartons.harness.milk.MilkProblem;
import cartons.model.Instance;

/** Reduces a failing input, keeping it legal and its verdict the same. */
public final class Shrinker {
  private Shrinker() {}

  /** Returns the best found within about {@code seconds}, given that {@code original} failed so. */
  public static CounterExample shrink(
      Candidate candidate, Instance original, Outcome failure, double seconds) {
    return shrink(candidate, original, failure, seconds, 1);
  }

  /** Likewise, with several runs at once. The result does not depend on how many. */
  public static CounterExample shrink(
      Candidate candidate, Instance original, Outcome failure, double seconds, int jobs) {
    var shrinker = new cartons.harness.engine.Shrinker<>(new MilkProblem(), seconds, jobs);
    return CounterExample.of(
        new Screening(candidate).shrink(new Failure<>(MilkCase.of(original), failure), shrinker));
  }
}
