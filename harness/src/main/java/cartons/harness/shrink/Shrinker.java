package cartons.harness.shrink;

import cartons.harness.Candidate;
import cartons.harness.Input;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.shrink.CounterExample.Ending;
import cartons.model.Instance;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reduces a failing input, keeping it legal and its {@link Status} the same. */
public final class Shrinker {
  /** Cheap passes first. After any progress the list starts again. */
  private static final List<Consumer<ShrinkFilter>> PASSES =
      List.of(
          Substitutions::smallestTests,
          Deletions::keepEnds,
          filter -> Deletions.runs(filter, 16),
          Deletions::days,
          Deletions::thin,
          Lowerings::perDay,
          Lowerings::together,
          filter -> Deletions.runs(filter, 128),
          Substitutions::suite,
          filter -> Deletions.runs(filter, Integer.MAX_VALUE),
          Deletions::pairs,
          Lowerings::alone,
          Substitutions::tiny);

  private static final List<Consumer<ShrinkFilter>> JUMPS =
      List.of(Substitutions::smallestTests, Deletions::keepEnds, Substitutions::suite);

  /** Guesses at "never ends", tried in turn, so that no step need wait for the whole limit. */
  private static final double[] PROVISIONAL_SECONDS = {0.05, 0.5};

  private static final int REPEATS = 4;

  private final Candidate candidate;
  private final Instance original;
  private final Outcome failure;
  private final long start = System.nanoTime();
  private final double seconds;
  private final int jobs;

  private Shrinker(
      Candidate candidate, Instance original, Outcome failure, double seconds, int jobs) {
    this.candidate = failure.status() == Status.MLE ? candidate : candidate.overlookingMemory();
    this.original = original;
    this.failure = failure;
    this.seconds = seconds;
    this.jobs = jobs;
  }

  /** Returns the best found within about {@code seconds}, given that {@code original} failed so. */
  public static CounterExample shrink(
      Candidate candidate, Instance original, Outcome failure, double seconds) {
    return shrink(candidate, original, failure, seconds, 1);
  }

  /** Likewise, with several runs at once. The result does not depend on how many. */
  public static CounterExample shrink(
      Candidate candidate, Instance original, Outcome failure, double seconds, int jobs) {
    Shrinker shrinker = new Shrinker(candidate, original, failure, seconds, jobs);
    return failure.status() == Status.TLE ? shrinker.shrinkTimeOut() : shrinker.shrinkOther();
  }

  /** Shrinks on the fast path. A fresh run decides, and if it disagrees all is done again. */
  @SuppressWarnings("ReferenceEquality")
  private CounterExample shrinkOther() {
    // A proposal that takes far longer than the failure did is not going to fail in the same way.
    double enough = 1 + 4 * failure.usage().wallSeconds();
    Candidate hurried = candidate.withTimeLimit(limit -> Math.min(limit, enough));
    Candidate screen = failure.status() == Status.MLE ? hurried : hurried.fastPath();
    Outcome again = screen.run(new Input(original));
    CounterExample found = new CounterExample(original, original, failure, Ending.FLAKY);
    if (again.status() == failure.status()) {
      ShrinkFilter filter = reduce(screen, again, Integer.MAX_VALUE);
      Ending ending = ending();
      Instance minimal = filter.best().instance();
      Outcome decided = candidate.run(new Input(minimal));
      boolean steady =
          decided.status() == failure.status()
              && IntStream.range(0, minimal.cartons() <= Input.SMALL_CARTONS ? REPEATS : 0)
                  .takeWhile(i -> inTime())
                  .allMatch(i -> screen.run(new Input(minimal)).status() == failure.status());
      Outcome shown = decided.status() == failure.status() ? decided : filter.outcome();
      found = new CounterExample(original, minimal, shown, steady ? ending : Ending.FLAKY);
    }
    if (found.ending() == Ending.FLAKY && screen != hurried) {
      candidate.dropFastPath();
      return shrinkOther();
    }
    return found;
  }

  /**
   * Shrinks under a provisional limit, and confirms the result under the real one. Failing that, an
   * input counts only if it outlasts twice the limit, so that it never sits at the edge.
   */
  private CounterExample shrinkTimeOut() {
    boolean confirmed = original.cartons() > Input.SMALL_CARTONS;
    Outcome timeOut = failure;
    for (double provisional : PROVISIONAL_SECONDS) {
      Candidate hurried = candidate.withTimeLimit(limit -> Math.min(limit, provisional));
      ShrinkFilter filter = reduce(hurried.fastPath(), failure, Input.SMALL_CARTONS);
      Ending ending = filter.admitsNeighbours() || !inTime() ? ending() : Ending.SLOW;
      Instance guess = filter.best().instance();
      if (confirmed && guess.equals(original)) {
        return new CounterExample(original, original, timeOut, ending);
      }
      Outcome decided = candidate.run(new Input(guess));
      if (decided.status() == Status.TLE) {
        return new CounterExample(original, guess, decided, ending);
      }
      if (!confirmed) {
        timeOut = guess.equals(original) ? decided : candidate.run(new Input(original));
        confirmed = timeOut.status() == Status.TLE;
      }
      if (!confirmed) {
        return new CounterExample(original, original, failure, Ending.FLAKY);
      }
    }
    ShrinkFilter filter =
        reduce(candidate.withTimeLimit(limit -> 2 * limit), timeOut, Input.SMALL_CARTONS);
    return new CounterExample(
        original,
        filter.best().instance(),
        filter.outcome().withReason(timeOut.reason()),
        filter.admitsNeighbours() || !inTime() ? ending() : Ending.SLOW);
  }

  private ShrinkFilter reduce(Candidate judged, Outcome outcome, int maxCartons) {
    ShrinkFilter filter =
        new ShrinkFilter(judged, original, outcome, maxCartons, jobs, this::inTime);
    // From above the bound, only a jump to a far smaller input is run at all.
    for (Consumer<ShrinkFilter> jump : JUMPS) {
      if (!filter.admitsNeighbours()) {
        jump.accept(filter);
      }
    }
    for (int pass = 0; pass < PASSES.size() && filter.isOpen() && filter.admitsNeighbours(); ) {
      EditableInstance before = filter.best();
      PASSES.get(pass).accept(filter);
      pass = filter.best().isSimplerThan(before) ? 0 : pass + 1;
    }
    return filter;
  }

  private boolean inTime() {
    return (System.nanoTime() - start) / 1e9 < seconds;
  }

  private Ending ending() {
    return inTime() ? Ending.SHRUNK : Ending.OUT_OF_TIME;
  }
}
