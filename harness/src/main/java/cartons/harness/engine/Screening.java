package cartons.harness.engine;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Candidate;
import cartons.harness.Case;
import cartons.harness.Input;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Usage;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * A fast path screens; a fresh process decides. Every run that the engine makes goes through here,
 * and only this class knows of the two shortcuts: a warm server, and a shortened time limit. Either
 * may point at an input. Once a fresh process under the real limits disagrees, it is given up.
 */
@API(status = INTERNAL)
public final class Screening {
  /** A hunt soon gives up on a trivial input, so that an endless loop is not waited out twice. */
  private static final double HUNT_SECONDS = 0.4;

  /** Guesses at "never ends", tried in turn, so that no step of shrinking waits the whole limit. */
  private static final double[] SHRINK_SECONDS = {0.05, 0.5};

  private static final int REPEATS = 4;
  private static final Outcome SKIPPED = new Outcome(Status.AC, "", "", Usage.wall(0));

  private final Candidate candidate;
  private final AtomicBoolean shortening;

  /** With {@code shortening}, a time-out from {@link #hunt} is a guess until {@link #shrink}. */
  public Screening(Candidate candidate, boolean shortening) {
    this(candidate, new AtomicBoolean(shortening));
  }

  private Screening(Candidate candidate, AtomicBoolean shortening) {
    this.candidate = candidate;
    this.shortening = shortening;
  }

  /** The same program, judged as if it kept to its memory limit. */
  public Screening overlookingMemory() {
    return new Screening(candidate.overlookingMemory(), shortening);
  }

  /** The same program, where only this verdict is looked for. */
  Screening seeking(Status status) {
    return status == Status.MLE ? this : overlookingMemory();
  }

  /** The same program, cut off after at most so long. */
  public Screening within(double seconds) {
    return new Screening(candidate.withTimeLimit(limit -> Math.min(limit, seconds)), shortening);
  }

  /** A verdict. */
  public Outcome decide(Case input) {
    return input.isRefused() ? SKIPPED : candidate.run(new Input(input, ""));
  }

  /** A quick run, which is no verdict. */
  public Outcome screen(Case input) {
    return input.isRefused()
        ? SKIPPED
        : fastPathFor(input).orElse(candidate).run(new Input(input, ""));
  }

  /**
   * The {@code nth} run of a program whose output is wanted, and not a verdict. Where the 1st, 2nd,
   * 4th... take the fast path, a fresh process must print the same.
   */
  public Outcome consult(Case input, long nth) {
    Outcome screened = screen(input);
    if (fastPathFor(input).isEmpty() || Long.bitCount(nth) > 1 || screened.status() == Status.TLE) {
      return screened;
    }
    Outcome fresh = decide(input);
    if (fresh.status() != screened.status() || !Arrays.equals(fresh.output(), screened.output())) {
      candidate.dropFastPath();
    }
    return fresh;
  }

  /** Gives the fast path up, and says whether there was one. */
  public boolean dropFastPath() {
    boolean had = hasFastPath();
    candidate.dropFastPath();
    return had;
  }

  /** A large input gains nothing from a server, and may be about time or memory. */
  private Optional<Candidate> fastPathFor(Case input) {
    return hasFastPath() && input.isSmall() ? Optional.of(candidate.fastPath()) : Optional.empty();
  }

  @SuppressWarnings("ReferenceEquality") // A candidate with no fast path gives itself.
  private boolean hasFastPath() {
    return candidate.fastPath() != candidate;
  }

  /** The limit under which a hunt first runs an input. */
  public static double huntSeconds(Case input) {
    return input.isSmall() && input.largestValue() <= Case.SMALL_VALUE
        ? HUNT_SECONDS
        : Double.POSITIVE_INFINITY;
  }

  /**
   * A run of a hunt. Random cases, counted from 1, take the fast path. A fresh run decides each
   * failure there, and checks the 1st, 2nd, 4th... pass, in case the fast path hides failures.
   */
  Outcome hunt(Input input, long random) {
    if (input.content().isRefused()) {
      return SKIPPED;
    }
    Screening limited = shortening.get() ? within(huntSeconds(input.content())) : this;
    Optional<Outcome> screened =
        limited.fastPathFor(input.content()).filter(any -> random > 0).map(fast -> fast.run(input));
    if (screened.isPresent() && !screened.get().failed() && Long.bitCount(random) > 1) {
      return screened.get();
    }
    Outcome fresh = limited.candidate.run(input);
    if (screened.isPresent() && screened.get().status() != fresh.status()) {
      candidate.dropFastPath();
    }
    return fresh;
  }

  /** Whether a hunt's failure was only its shortened limit, which is then given up. */
  boolean retracts(CounterExample<?> found) {
    return found.outcome().status() == Status.TLE
        && found.ending() == CounterExample.Ending.FLAKY
        && Double.isFinite(huntSeconds(found.original()))
        && shortening.getAndSet(false);
  }

  /** Shrinks by the shortcuts, and has a fresh process confirm the result. */
  public <C extends Case> CounterExample<C> shrink(Failure<C> failure, Shrinker<C> shrinker) {
    Screening program = seeking(failure.status());
    return failure.status() == Status.TLE
        ? program.shrinkTimeOut(failure, shrinker)
        : program.shrinkOther(failure, shrinker);
  }

  private <C extends Case> CounterExample<C> shrinkOther(Failure<C> failure, Shrinker<C> shrinker) {
    // A proposal that takes far longer than the failure did is not going to fail in the same way.
    Screening hurried = within(1 + 4 * failure.outcome().usage().wallSeconds());
    if (failure.status() != Status.MLE && hurried.hasFastPath()) {
      CounterExample<C> found = shrinkBy(hurried::screen, failure, shrinker);
      if (found.ending() != CounterExample.Ending.FLAKY) {
        return found;
      }
      candidate.dropFastPath();
    }
    return shrinkBy(hurried::decide, failure, shrinker);
  }

  private <C extends Case> CounterExample<C> shrinkBy(
      Function<Case, Outcome> run, Failure<C> failure, Shrinker<C> shrinker) {
    Status status = failure.status();
    Outcome again = run.apply(failure.input());
    if (again.status() != status) {
      return CounterExample.unshrunk(failure, CounterExample.Ending.FLAKY);
    }
    CounterExample<C> found =
        shrinker.reduce(run, new Failure<>(failure.input(), again), Integer.MAX_VALUE);
    Outcome decided = decide(found.minimal());
    if (decided.status() != status) {
      return found.with(found.outcome(), CounterExample.Ending.FLAKY);
    }
    boolean steady =
        IntStream.range(0, found.minimal().isSmall() ? REPEATS : 0)
            .takeWhile(i -> shrinker.inTime())
            .allMatch(i -> run.apply(found.minimal()).status() == status);
    return found.with(decided, steady ? found.ending() : CounterExample.Ending.FLAKY);
  }

  /**
   * Shrinks under a shortened limit, and confirms the result under the real one. Failing that, an
   * input counts only if it outlasts twice the limit, so that it never sits at the edge.
   */
  private <C extends Case> CounterExample<C> shrinkTimeOut(
      Failure<C> failure, Shrinker<C> shrinker) {
    boolean confirmed = !failure.input().isSmall();
    Outcome timeOut = failure.outcome();
    for (double seconds : SHRINK_SECONDS) {
      CounterExample<C> guess = shrinker.reduce(within(seconds)::screen, failure, Case.SMALL);
      boolean unchanged = guess.minimal().fingerprint() == failure.input().fingerprint();
      if (confirmed && unchanged) {
        return guess.with(timeOut, guess.ending());
      }
      Outcome decided = decide(guess.minimal());
      if (decided.status() == Status.TLE) {
        return guess.with(decided, guess.ending());
      }
      if (!confirmed) {
        timeOut = unchanged ? decided : decide(failure.input());
        confirmed = timeOut.status() == Status.TLE;
      }
      if (!confirmed) {
        return CounterExample.unshrunk(failure, CounterExample.Ending.FLAKY);
      }
    }
    Screening patient = new Screening(candidate.withTimeLimit(limit -> 2 * limit), shortening);
    CounterExample<C> found =
        shrinker.reduce(patient::decide, new Failure<>(failure.input(), timeOut), Case.SMALL);
    return found.with(found.outcome().withReason(timeOut.reason()), found.ending());
  }
}
