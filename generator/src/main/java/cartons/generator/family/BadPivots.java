package cartons.generator.family;

import java.util.stream.IntStream;

/**
 * Both rows in an order that makes a textbook quicksort quadratic. Seeds take four orders in turn:
 * ascending, organ pipe, the worst for a middle pivot, and the worst for a median of three.
 */
final class BadPivots {
  private BadPivots() {}

  static void fill(InstanceBuilder builder) {
    int order = builder.inTurn(0, 1, 2, 3);
    int[] fridgeRanks = ranks(builder.n, order);
    int[] shopRanks = ranks(builder.m, order);
    builder.setFridge(i -> builder.dayOf(fridgeRanks[i] + builder.m / 2));
    builder.setShop(i -> builder.dayOf(shopRanks[i]));
    builder.keepOrder();
  }

  private static int[] ranks(int size, int order) {
    return switch (order) {
      case 0 -> IntStream.range(0, size).toArray();
      case 1 -> IntStream.range(0, size).map(i -> Math.min(2 * i, 2 * (size - i) - 1)).toArray();
      case 2 -> againstMiddle(size);
      default -> againstMedianOfThree(size);
    };
  }

  /** The middle of what is left to sort is always its largest. */
  private static int[] againstMiddle(int size) {
    int[] ranks = IntStream.range(0, size).toArray();
    for (int i = 2; i < size; i++) {
      ranks[i] = ranks[i / 2];
      ranks[i / 2] = i;
    }
    return ranks;
  }

  /**
   * The first and the middle of what is left are always its two smallest, so Hoare's partition
   * splits off two. At an odd size it does not matter which way the middle is rounded.
   */
  private static int[] againstMedianOfThree(int size) {
    int[] ranks = new int[size];
    int[] origin = IntStream.range(0, size).toArray();
    for (int first = 0; first < size; first += 2) {
      int middle = (first + size) / 2;
      ranks[origin[middle]] = first + 1;
      ranks[origin[first]] = first;
      origin[middle] = origin[Math.min(first + 1, size - 1)];
    }
    return ranks;
  }
}
