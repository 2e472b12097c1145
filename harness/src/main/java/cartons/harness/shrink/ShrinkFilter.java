package cartons.harness.shrink;

import cartons.harness.Candidate;
import cartons.harness.Input;
import cartons.harness.Outcome;
import cartons.harness.Workers;
import cartons.model.Instance;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Holds the simplest failure so far. Runs a proposal only if it is legal, simpler and new. */
final class ShrinkFilter {
  private final Candidate candidate;
  private final int maxCartons;
  private final int jobs;
  private final BooleanSupplier inTime;
  private final Set<Long> tried = new HashSet<>();
  private EditableInstance best;
  private Outcome outcome;

  ShrinkFilter(
      Candidate candidate,
      Instance start,
      Outcome outcome,
      int maxCartons,
      int jobs,
      BooleanSupplier inTime) {
    this.jobs = jobs;
    this.candidate = candidate;
    this.best = EditableInstance.of(start);
    this.outcome = outcome;
    this.maxCartons = maxCartons;
    this.inTime = inTime;
  }

  EditableInstance best() {
    return best;
  }

  Outcome outcome() {
    return outcome;
  }

  /** False once time is up, when passes should stop making proposals. */
  boolean isOpen() {
    return inTime.getAsBoolean();
  }

  /** Whether proposals about as large as the best are run at all. */
  boolean admitsNeighbours() {
    return best.size() <= maxCartons;
  }

  /** Whether the proposal fails in the same way, and so is the new best. */
  boolean offer(EditableInstance proposal) {
    return offerFirst(1, i -> proposal) == 0;
  }

  boolean offerFirst(List<EditableInstance> proposals) {
    return offerFirst(proposals.size(), proposals::get) >= 0;
  }

  /**
   * Offers proposals until one is taken, and returns its number, or -1. Several run at once, but
   * those after the one taken count as never tried, so the result is the same at any number of
   * jobs.
   */
  int offerFirst(int count, IntFunction<EditableInstance> proposalAt) {
    record Trial(int number, long fingerprint, EditableInstance proposal) {}
    for (int next = 0; next < count && isOpen(); ) {
      List<Trial> batch = new ArrayList<>();
      for (; next < count && batch.size() < jobs && isOpen(); next++) {
        EditableInstance proposal = proposalAt.apply(next);
        if (proposal.size() <= maxCartons && proposal.isLegal() && proposal.isSimplerThan(best)) {
          long fingerprint = proposal.fingerprint();
          if (!tried.contains(fingerprint)
              && batch.stream().noneMatch(trial -> trial.fingerprint() == fingerprint)) {
            batch.add(new Trial(next, fingerprint, proposal));
          }
        }
      }
      List<Outcome> results =
          Workers.map(jobs, batch, trial -> candidate.run(new Input(trial.proposal().instance())));
      for (int i = 0; i < batch.size(); i++) {
        tried.add(batch.get(i).fingerprint());
        if (results.get(i).status() == outcome.status()) {
          best = batch.get(i).proposal();
          outcome = results.get(i);
          return batch.get(i).number();
        }
      }
    }
    return -1;
  }

  /**
   * Offers {@code proposalAt} a number from 0 to {@code current - 1}, as low as still fails. A
   * number that is already as low as it goes costs five runs, not a whole binary search.
   */
  void lower(int current, IntFunction<EditableInstance> proposalAt) {
    int[] guesses =
        IntStream.of(0, 1, current / 2, current - 2, current - 1)
            .filter(value -> value >= 0 && value < current)
            .toArray();
    int taken = offerFirst(guesses.length, i -> proposalAt.apply(guesses[i]));
    int high = taken < 0 ? 0 : guesses[taken];
    for (int low = 1; high - low > 1; ) {
      int middle = (low + high) / 2;
      if (offerFirst(1, i -> proposalAt.apply(middle)) == 0) {
        high = middle;
      } else {
        low = middle;
      }
    }
  }
}
