package cartons.reference;

import cartons.model.Answer;
import cartons.model.Instance;
import cartons.model.Solver;
import java.util.BitSet;

/** Simulates every subset of the shop and keeps the largest that wastes nothing. O(2^m). */
public final class BruteForce implements Solver {
  private static final int LARGEST_SHOP = 16;

  /** The solver has no state and is safe to share between threads. */
  public BruteForce() {}

  /**
   * {@inheritDoc}
   *
   * @throws IllegalArgumentException if the shop has more than 16 cartons
   */
  @Override
  public Answer solve(Instance instance) {
    if (instance.shopSize() > LARGEST_SHOP) {
      throw new IllegalArgumentException(
          "the brute force takes at most " + LARGEST_SHOP + " shop cartons");
    }
    Answer best = Answer.IMPOSSIBLE;
    for (int subset = 0; subset < 1 << instance.shopSize(); subset++) {
      int[] purchase = BitSet.valueOf(new long[] {subset}).stream().map(bit -> bit + 1).toArray();
      if (purchase.length > best.count() && Simulator.wastesNothing(instance, purchase)) {
        best = Answer.buying(purchase);
      }
    }
    return best;
  }
}
