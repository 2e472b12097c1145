package cartons.harness.fuzz;

import org.jspecify.annotations.Nullable;

/** When a hunt gives up: after so many cases, seconds in all, or seconds past the suite. */
public record Budget(long cases, double seconds, double randomSeconds) {
  /** Whichever given limit comes first; with neither, the whole suite and 10 s of random cases. */
  public static Budget of(@Nullable Long cases, @Nullable Double seconds) {
    var budget = cartons.harness.engine.Budget.of(cases, seconds);
    return new Budget(budget.cases(), budget.seconds(), budget.randomSeconds());
  }

  /** One candidate's budget, when several take turns within this one's time. */
  public Budget sharedBy(int candidates) {
    return new Budget(cases, seconds / candidates, randomSeconds / candidates);
  }
}
