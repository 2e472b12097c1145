package cartons.generator.family;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Both rows in an order that makes a textbook quicksort quadratic. Seeds take four orders in turn:
 * ascending, organ pipe, the worst for a middle pivot, and Musser's worst for a median of three.
 */
final class BadPivots extends Family {
  BadPivots() {
    super(
        "bad-pivots",
        "sorts with a quicksort whose pivot is the first, last, middle or median of three");
  }

  @Override
  public Size defaultSize() {
    return new Size(12, 12, 1);
  }

  @Override
  void fill(Draft draft) {
    int order = draft.inTurn(0, 1, 2, 3);
    int[] fridgeRanks = ranks(draft.n, order);
    int[] shopRanks = ranks(draft.m, order);
    draft.setFridge(i -> draft.dayOf(fridgeRanks[i] + draft.m / 2));
    draft.setShop(i -> draft.dayOf(shopRanks[i]));
    draft.keepOrder();
  }

  private static int[] ranks(int size, int order) {
    int[] ranks = IntStream.range(0, size).toArray();
    switch (order) {
      case 1 -> Arrays.setAll(ranks, i -> Math.min(2 * i, 2 * (size - i) - 1));
      case 2 -> {
        for (int i = 2; i < size; i++) {
          ranks[i] = ranks[i / 2];
          ranks[i / 2] = i;
        }
      }
      case 3 -> {
        int half = size / 4 * 2;
        for (int i = 0; i < half; i++) {
          ranks[i] = i % 2 == 0 ? i : half + i - 1;
          ranks[half + i] = 2 * i + 1;
        }
      }
      default -> {}
    }
    return ranks;
  }
}
