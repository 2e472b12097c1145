package cartons.harness.fuzz;

import cartons.harness.Candidate;
import cartons.harness.Outcome;
import cartons.harness.engine.Screening;
import cartons.harness.milk.MilkProblem;
import cartons.model.Instance;
import java.util.Optional;
import java.util.function.LongConsumer;

/** Runs a plan's cases in parallel, and reports the earliest that fails. */
public final class Fuzzer {
  /** A failing input and how it failed. */
  public record Failure(Instance instance, Outcome outcome) {}

  /** What a hunt found; {@code cases} counts up to and including the failure. */
  public record Hunt(long cases, Optional<Failure> failure) {}

  private Fuzzer() {}

  /** Tells {@code progress}, from any thread, how many cases have run. */
  public static Hunt hunt(
      Candidate candidate, Plan plan, Budget budget, int jobs, LongConsumer progress) {
    var limits =
        new cartons.harness.engine.Budget(budget.cases(), budget.seconds(), budget.randomSeconds());
    var result =
        new cartons.harness.engine.Hunt<>(
                new Screening(candidate), new MilkProblem(), plan.cases, limits)
            .run(jobs, progress);
    return new Hunt(
        result.cases(),
        result.failure().map(each -> new Failure(each.input().instance(), each.outcome())));
  }
}
