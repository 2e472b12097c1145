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
      List.of(Deletions::keepEnds, Substitutions::suite);

  /** A time-out on more cartons than this may be mere slowness, which is not worth chasing. */
  private static final int STUCK_CARTONS = 1000;

  /** A first guess at "never ends", so that each step need not wait for the whole limit. */
  private static final double PROBE_SECONDS = 0.3;

  private static final int REPEATS = 5;

  private final Candidate candidate;
  private final Instance original;
  private final Outcome failure;
  private final long start = System.nanoTime();
  private final double seconds;

  private Shrinker(Candidate candidate, Instance original, Outcome failure, double seconds) {
    this.candidate = candidate;
    this.original = original;
    this.failure = failure;
    this.seconds = seconds;
  }

  /** Returns the best found within about {@code seconds}, given that {@code original} failed so. */
  public static CounterExample shrink(
      Candidate candidate, Instance original, Outcome failure, double seconds) {
    Outcome again = candidate.run(new Input(original));
    if (again.status() != failure.status()) {
      return new CounterExample(original, original, failure, Ending.FLAKY);
    }
    Shrinker shrinker = new Shrinker(candidate, original, again, seconds);
    return failure.status() == Status.TLE ? shrinker.shrinkTimeOut() : shrinker.shrinkOther();
  }

  private CounterExample shrinkOther() {
    ShrinkFilter filter = reduce(candidate, Integer.MAX_VALUE);
    Ending ending = ending();
    Instance minimal = filter.best().instance();
    boolean steady =
        IntStream.range(0, REPEATS)
            .takeWhile(i -> i == 0 || inTime())
            .allMatch(i -> failsAgain(candidate, minimal));
    return new CounterExample(original, minimal, filter.outcome(), steady ? ending : Ending.FLAKY);
  }

  /** A smaller input counts only if it outlasts twice the limit, so it never sits at the edge. */
  private CounterExample shrinkTimeOut() {
    Candidate patient = candidate.withTimeLimit(limit -> 2 * limit);
    ShrinkFilter filter =
        reduce(candidate.withTimeLimit(limit -> Math.min(limit, PROBE_SECONDS)), STUCK_CARTONS);
    Instance guess = filter.best().instance();
    if (!guess.equals(original) && !failsAgain(patient, guess)) {
      filter = reduce(patient, STUCK_CARTONS);
    }
    Ending ending = filter.admitsNeighbours() || !inTime() ? ending() : Ending.SLOW;
    return new CounterExample(
        original, filter.best().instance(), filter.outcome().withReason(failure.reason()), ending);
  }

  private ShrinkFilter reduce(Candidate judged, int maxCartons) {
    ShrinkFilter filter = new ShrinkFilter(judged, original, failure, maxCartons, this::inTime);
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

  private boolean failsAgain(Candidate judged, Instance instance) {
    return judged.run(new Input(instance)).status() == failure.status();
  }

  private boolean inTime() {
    return (System.nanoTime() - start) / 1e9 < seconds;
  }

  private Ending ending() {
    return inTime() ? Ending.SHRUNK : Ending.OUT_OF_TIME;
  }
}
