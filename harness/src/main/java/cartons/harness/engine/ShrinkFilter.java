package cartons.harness.engine;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Case;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Workers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.apiguardian.api.API;

/** Holds the simplest failure so far. Runs a proposal only if it is legal, simpler and new. */
@API(status = INTERNAL)
public final class ShrinkFilter<C extends Case> {
  /**
   * A time-out is lowered to such a value or not at all, as those between only make it less slow.
   */
  private static final int TINY_VALUE = 100;

  private final Problem<C> problem;
  private final boolean timeOut;
  private final Function<Case, Outcome> run;

  private final int jobs;
  private final BooleanSupplier inTime;

  /** By fingerprint, as a large case is too heavy to keep. */
  private final Set<Long> tried = new HashSet<>();

  private record Trial<C>(int number, long fingerprint, C proposal) {}

  private C best;
  private Outcome outcome;

  ShrinkFilter(
      Problem<C> problem,
      Function<Case, Outcome> run,
      Failure<C> start,
      int jobs,
      BooleanSupplier inTime) {
    this.problem = problem;
    this.run = run;
    this.best = start.input();
    this.outcome = start.outcome();
    this.timeOut = start.status() == Status.TLE;
    this.jobs = jobs;
    this.inTime = inTime;
  }

  public C best() {
    return best;
  }

  Outcome outcome() {
    return outcome;
  }

  /** False once time is up, when passes should stop making proposals. */
  public boolean isOpen() {
    return inTime.getAsBoolean();
  }

  /** Whether runs are quick enough for a pass that makes many, and seldom gains. */
  public boolean runsAreCheap() {
    return Screening.isCheap(outcome);
  }

  /** Whether a proposal that is not small may be run. */
  public boolean admitsLarge() {
    return !timeOut;
  }

  /** Whether proposals about as large as the best are run at all. */
  boolean admitsNeighbours() {
    return !timeOut || best.isSmall();
  }

  private boolean admits(C proposal) {
    return !proposal.equals(best)
        && (!timeOut
            || (proposal.isSmall()
                && (proposal.size() < best.size()
                    || proposal.largestValue() <= TINY_VALUE
                    || proposal.largestValue() == best.largestValue())))
        && problem.isLegal(proposal)
        && problem.simplerFirst().compare(proposal, best) < 0;
  }

  /** Whether the proposal fails in the same way, and so is the new best. */
  public boolean offer(C proposal) {
    return offerFirst(1, i -> proposal) == 0;
  }

  public boolean offerFirst(List<C> proposals) {
    return offerFirst(proposals.size(), proposals::get) >= 0;
  }

  /**
   * Offers proposals until one is taken, and returns its number, or -1. Several run at once, but
   * those after the one taken count as never tried, so the result is the same at any number of
   * jobs.
   */
  public int offerFirst(int count, IntFunction<C> proposalAt) {
    for (int next = 0; next < count && isOpen(); ) {
      List<Trial<C>> batch = new ArrayList<>();
      for (; next < count && batch.size() < jobs && isOpen(); next++) {
        C proposal = proposalAt.apply(next);
        if (admits(proposal)) {
          long fingerprint = proposal.fingerprint();
          if (!tried.contains(fingerprint)
              && batch.stream().noneMatch(trial -> trial.fingerprint() == fingerprint)) {
            batch.add(new Trial<>(next, fingerprint, proposal));
          }
        }
      }
      List<Optional<Failure<C>>> results = Workers.map(jobs, batch, this::failureAlike);
      for (int i = 0; i < batch.size(); i++) {
        tried.add(batch.get(i).fingerprint());
        Failure<C> alike = results.get(i).orElse(null);
        if (alike != null && !problem.isWithdrawn(alike)) {
          best = alike.input();
          outcome = alike.outcome();
          return batch.get(i).number();
        }
      }
    }
    return -1;
  }

  private Optional<Failure<C>> failureAlike(Trial<C> trial) {
    return problem
        .examined(trial.proposal(), best)
        .map(input -> new Failure<>(input, run.apply(input)))
        .filter(failure -> failure.status() == outcome.status());
  }

  /**
   * Offers {@code proposalAt} a number from 0 to {@code current - 1}, as low as still fails. A
   * number that is already as low as it goes costs five runs, not a whole binary search.
   */
  public void lower(long current, LongFunction<C> proposalAt) {
    long[] guesses =
        LongStream.of(0, 1, current / 2, current - 2, current - 1)
            .filter(value -> value >= 0 && value < current && (!timeOut || value <= TINY_VALUE))
            .toArray();
    int taken = offerFirst(guesses.length, i -> proposalAt.apply(guesses[i]));
    long high = taken < 0 ? 0 : guesses[taken];
    for (long low = 1; high - low > 1; ) {
      // Far apart, the magnitude is found first.
      long middle =
          high / 16 > low ? (long) Math.sqrt((double) low * (double) high) : low + (high - low) / 2;
      if (offerFirst(1, i -> proposalAt.apply(middle)) == 0) {
        high = middle;
      } else {
        low = middle;
      }
    }
  }
}
