package cartons.harness.milk.wrong;

import cartons.model.Instance;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** For each mistake in the printing of indices, the ways to get back the ones that were meant. */
final class Misprints {
  static final Likeness ZERO_BASED = new Likeness.ByRepair(input -> List.of(index -> index + 1));
  static final Likeness SORTED = new Likeness.ByRepair(Misprints::unsorted);
  static final Likeness BY_EXPIRY =
      new Likeness.ByRepair(input -> List.of(nextOfTheSameExpiry(input)));

  private Misprints() {}

  private static List<IntUnaryOperator> unsorted(Instance input) {
    int[] order = WrongSearches.byExpiry(input, 1);
    return List.of(
        place -> place == 0 ? 0 : order[place - 1] + 1,
        place -> place == 0 ? 0 : order[order.length - place] + 1);
  }

  /** Gives each mention of an expiry a carton of its own, if every mention is of one carton. */
  private static IntUnaryOperator nextOfTheSameExpiry(Instance input) {
    Map<Integer, Deque<Integer>> unused = new HashMap<>();
    Map<Integer, Integer> mentioned = new HashMap<>();
    for (int i = 0; i < input.shopSize(); i++) {
      unused.computeIfAbsent(input.shopExpiry(i), day -> new ArrayDeque<>()).add(i + 1);
    }
    return index -> {
      int expiry = index == 0 ? -1 : input.shopExpiry(index - 1);
      Deque<Integer> left = unused.getOrDefault(expiry, new ArrayDeque<>());
      return left.isEmpty() || mentioned.computeIfAbsent(expiry, day -> index) != index
          ? 0
          : left.remove();
    };
  }
}
