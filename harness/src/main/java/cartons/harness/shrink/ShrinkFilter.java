package cartons.harness.shrink;

import cartons.harness.Candidate;
import cartons.harness.Input;
import cartons.harness.Outcome;
import cartons.model.Instance;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Holds the simplest failure so far. Runs a proposal only if it is legal, simpler and new. */
final class ShrinkFilter {
  private final Candidate candidate;
  private final int maxCartons;
  private final BooleanSupplier inTime;
  private final Set<Long> tried = new HashSet<>();
  private EditableInstance best;
  private Outcome outcome;

  ShrinkFilter(
      Candidate candidate,
      Instance start,
      Outcome outcome,
      int maxCartons,
      BooleanSupplier inTime) {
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
    if (!isOpen()
        || proposal.size() > maxCartons
        || !proposal.isLegal()
        || !proposal.isSimplerThan(best)
        || !tried.add(proposal.fingerprint())) {
      return false;
    }
    Outcome result = candidate.run(new Input(proposal.instance()));
    if (result.status() != outcome.status()) {
      return false;
    }
    best = proposal;
    outcome = result;
    return true;
  }

  /**
   * Offers {@code proposalAt} a number from 0 to {@code current - 1}, as low as still fails. A
   * number that is already as low as it goes costs five runs, not a whole binary search.
   */
  void lower(int current, IntFunction<EditableInstance> proposalAt) {
    IntPredicate fails =
        value -> value >= 0 && value < current && isOpen() && offer(proposalAt.apply(value));
    int high =
        IntStream.of(0, 1, current / 2, current - 2, current - 1)
            .filter(fails)
            .findFirst()
            .orElse(0);
    for (int low = 1; high - low > 1; ) {
      int middle = (low + high) / 2;
      if (fails.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
  }
}
