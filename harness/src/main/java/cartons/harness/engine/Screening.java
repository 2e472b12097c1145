package cartons.harness.engine;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Candidate;
import cartons.harness.Case;
import cartons.harness.Input;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Usage;
import cartons.harness.engine.CounterExample.Ending;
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
  /** A hunt soon gives up on a small input, so that a time-out is not waited out twice. */
  private static final double HUNT_SECONDS = 0.4;

  /** Less soon where it has a large value, to which an honest program may count. */
  private static final double HUNT_SECONDS_TO_COUNT = 1.2;

  /** A run that takes longer is one to be sparing with. */
  private static final double CHEAP_SECONDS = 0.2;

  /** Guesses at "never ends", tried in turn, so that no step of shrinking waits the whole limit. */
  private static final double[] SHRINK_SECONDS = {0.05, 0.5};

  private static final int REPEATS = 4;
  private static final Outcome SKIPPED = new Outcome(Status.AC, "", "", Usage.wall(0));

  private final Candidate candidate;
  private final Learnt learnt;

  /** What the variants of one program share. */
  private static final class Learnt {
    volatile boolean shortening;

    /** Its quickest pass, which is about what it takes on any input; 0 before the first. */
    volatile double fastest;
  }

  public Screening(Candidate candidate) {
    this(candidate, new Learnt());
  }

  private Screening(Candidate candidate, Learnt learnt) {
    this.candidate = candidate;
    this.learnt = learnt;
  }

  /** From now on, a time-out from {@link #hunt} is a guess until {@link #shrink}. */
  void shortenLimits() {
    learnt.shortening = true;
  }

  /** Whether runs like this one can be made by the hundred. */
  public static boolean isCheap(Outcome run) {
    return run.usage().seconds() < CHEAP_SECONDS;
  }

  /** The same program, judged as if it kept to its memory limit. */
  public Screening overlookingMemory() {
    return new Screening(candidate.overlookingMemory(), learnt);
  }

  /** The same program, where only this verdict is looked for. */
  Screening seeking(Status status) {
    return status == Status.MLE ? this : overlookingMemory();
  }

  /** The same program, cut off after at most so long. */
  public Screening within(double seconds) {
    return new Screening(candidate.withTimeLimit(limit -> Math.min(limit, seconds)), learnt);
  }

  /** A verdict. */
  public Outcome decide(Case input) {
    return candidate.run(new Input(input, ""));
  }

  /** A quick run, which is no verdict. */
  public Outcome screen(Case input) {
    return fastPathFor(input).orElse(candidate).run(new Input(input, ""));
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

  /**
   * Hears that a fresh process disagreed with an earlier run. Returns whether a fast path may have
   * been the cause, which is then given up.
   */
  public boolean blamesFastPath() {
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
  private double huntSeconds(Case input) {
    double seconds =
        input.largestValue() <= Case.SMALL_VALUE ? HUNT_SECONDS : HUNT_SECONDS_TO_COUNT;
    return seconds + 3 * learnt.fastest;
  }

  private boolean isShortened(Case input) {
    return learnt.shortening && input.isSmall();
  }

  /**
   * A run of a hunt. Random cases, counted from 1, take the fast path. A fresh run decides each
   * failure there, and checks the 1st, 2nd, 4th... pass, in case the fast path hides failures.
   */
  Outcome hunt(Input input, long random) {
    Screening limited = isShortened(input.content()) ? within(huntSeconds(input.content())) : this;
    Optional<Outcome> screened =
        limited.fastPathFor(input.content()).filter(any -> random > 0).map(fast -> fast.run(input));
    if (screened.isPresent() && !screened.get().failed() && Long.bitCount(random) > 1) {
      return screened.get();
    }
    Outcome fresh = limited.candidate.run(input);
    if (!fresh.failed()
        && input.content().isSmall()
        && (learnt.fastest == 0 || fresh.usage().seconds() < learnt.fastest)) {
      learnt.fastest = fresh.usage().seconds();
    }
    if (screened.isPresent() && screened.get().status() != fresh.status()) {
      candidate.dropFastPath();
    }
    return fresh;
  }

  /** Whether a hunt's failure was only its shortened limit, which is then given up. */
  boolean blamesShortenedLimit(CounterExample<?> found) {
    boolean guessed =
        found.outcome().status() == Status.TLE
            && found.ending() == Ending.FLAKY
            && isShortened(found.original());
    learnt.shortening = learnt.shortening && !guessed;
    return guessed;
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
      if (found.ending() != Ending.FLAKY) {
        return found;
      }
      candidate.dropFastPath();
    }
    return shrinkBy(hurried::decide, failure, shrinker);
  }

  private <C extends Case> CounterExample<C> shrinkBy(
      Function<Case, Outcome> run, Failure<C> failure, Shrinker<C> shrinker) {
    Status status = failure.status();
    Outcome again =
        hasFastPath() || isCheap(failure.outcome())
            ? run.apply(failure.input())
            : failure.outcome();
    if (again.status() != status) {
      return CounterExample.unshrunk(failure, Ending.FLAKY);
    }
    CounterExample<C> found = shrinker.reduce(run, new Failure<>(failure.input(), again));
    Outcome decided = decide(found.minimal());
    if (decided.status() != status) {
      return found.with(found.outcome(), Ending.FLAKY);
    }
    boolean steady =
        IntStream.range(0, found.minimal().isSmall() && isCheap(found.outcome()) ? REPEATS : 0)
            .takeWhile(i -> shrinker.inTime())
            .allMatch(i -> run.apply(found.minimal()).status() == status);
    return found.with(decided, steady ? found.ending() : Ending.FLAKY);
  }

  /** Shrinks under a shortened limit, and confirms the result under the real one. */
  private <C extends Case> CounterExample<C> shrinkTimeOut(
      Failure<C> failure, Shrinker<C> shrinker) {
    boolean confirmed = !isShortened(failure.input());
    Outcome timeOut = failure.outcome();
    double usual = learnt.fastest;
    for (double seconds : SHRINK_SECONDS) {
      CounterExample<C> guess =
          guessTimeOut(failure, shrinker, seconds + 2 * usual, seconds / 2 + 1.5 * usual);
      boolean unchanged = guess.minimal().fingerprint() == failure.input().fingerprint();
      Outcome decided = confirmed && unchanged ? timeOut : decide(guess.minimal());
      if (decided.status() == Status.TLE) {
        return guess.with(decided, guess.ending());
      }
      usual = Math.max(usual, decided.usage().seconds());
      if (!confirmed) {
        // If even that input outlasts the hunt's limit, the limit was too short for this program.
        timeOut =
            unchanged || usual > huntSeconds(failure.input()) ? decided : decide(failure.input());
        confirmed = timeOut.status() == Status.TLE;
      }
      if (!confirmed) {
        return CounterExample.unshrunk(failure, Ending.FLAKY);
      }
    }
    return CounterExample.unshrunk(new Failure<>(failure.input(), timeOut), Ending.SLOW);
  }

  /**
   * Once a run ends by itself {@code near} the limit, that limit only tells slow from slower, and
   * no more is run.
   */
  private <C extends Case> CounterExample<C> guessTimeOut(
      Failure<C> failure, Shrinker<C> shrinker, double limit, double near) {
    AtomicBoolean merelySlow = new AtomicBoolean();
    CounterExample<C> guess =
        shrinker.reduce(
            input -> {
              Outcome outcome = merelySlow.get() ? SKIPPED : within(limit).screen(input);
              merelySlow.compareAndSet(
                  false, outcome.status() != Status.TLE && outcome.usage().seconds() > near);
              return outcome;
            },
            failure);
    return merelySlow.get() ? guess.with(guess.outcome(), Ending.SLOW) : guess;
  }
}
