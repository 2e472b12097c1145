package cartons.harness.engine;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Case;
import cartons.harness.Outcome;
import cartons.harness.engine.CounterExample.Ending;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apiguardian.api.API;

/** Runs a problem's passes over a failing input until none makes progress, or time is up. */
@API(status = INTERNAL)
public final class Shrinker<C extends Case> {
  private final Problem<C> problem;
  private final int jobs;
  private final BooleanSupplier timeIsUp;

  /** Its time runs from now. The result does not depend on the number of jobs. */
  public Shrinker(Problem<C> problem, double seconds, int jobs) {
    this.problem = problem;
    this.timeIsUp = problem.clock().after(seconds);
    this.jobs = jobs;
  }

  /**
   * The simplest input that {@code run} fails in the same way. A time-out is tried only on small
   * ones.
   */
  CounterExample<C> reduce(Function<Case, Outcome> run, Failure<C> failure) {
    ShrinkFilter<C> filter = new ShrinkFilter<>(problem, run, failure, jobs, this::inTime);
    // From above the bound, only a jump to a far smaller input is run at all.
    for (Consumer<ShrinkFilter<C>> jump : problem.jumps()) {
      if (!filter.admitsNeighbours()) {
        jump.accept(filter);
      }
    }
    List<Consumer<ShrinkFilter<C>>> passes = problem.passes();
    for (int pass = 0; pass < passes.size() && inTime() && filter.admitsNeighbours(); ) {
      C before = filter.best();
      passes.get(pass).accept(filter);
      pass = problem.simplerFirst().compare(filter.best(), before) < 0 ? 0 : pass + 1;
    }
    Ending finished = filter.admitsNeighbours() ? Ending.SHRUNK : Ending.SLOW;
    Ending ending = inTime() ? finished : Ending.OUT_OF_TIME;
    return new CounterExample<>(failure.input(), filter.best(), filter.outcome(), ending);
  }

  boolean inTime() {
    return !timeIsUp.getAsBoolean();
  }
}
