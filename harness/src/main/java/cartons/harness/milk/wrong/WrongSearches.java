package cartons.harness.milk.wrong;

import cartons.model.Answer;
import cartons.model.Instance;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The usual binary search, with a mistake in what it searches or in how it tests a queue. */
final class WrongSearches {
  /** Whether the carton drunk in this slot, counted from 0, has expired by then. */
  private interface Spoiled {
    boolean test(int slot, int expiry, int perDay);
  }

  private static final Spoiled RIGHT = (slot, expiry, k) -> slot / k > expiry;

  private WrongSearches() {}

  static List<WrongSolver> all() {
    return List.of(
        new WrongSolver("earliest-first", in -> search(in, 1, in.shopSize(), RIGHT)),
        new WrongSolver("never-buys-all", in -> search(in, -1, in.shopSize() - 1, RIGHT)),
        testing("expiry-exclusive", (slot, expiry, k) -> slot / k >= expiry),
        testing("one-extra-slot", (slot, expiry, k) -> slot > k * (expiry + 1L)),
        testing("first-day-short", (slot, expiry, k) -> (slot + 1) / k > expiry),
        testing("last-of-each-day", (slot, expiry, k) -> slot % k == k - 1 && slot / k > expiry),
        overflowing("capacity-overflow", (slot, expiry, k) -> slot >= k * (expiry + 1)),
        overflowing(
            "capacity-unsigned",
            (slot, expiry, k) -> Integer.compareUnsigned(slot, k * (expiry + 1)) >= 0),
        overflowing(
            "capped-overflow", (slot, expiry, k) -> slot >= k * (Math.min(expiry, 2_000_000) + 1)));
  }

  private static WrongSolver overflowing(String name, Spoiled spoiled) {
    return testing(name, spoiled).comparedBy(Likeness.BY_VERDICT);
  }

  private static WrongSolver testing(String name, Spoiled spoiled) {
    return new WrongSolver(name, in -> search(in, -1, in.shopSize(), spoiled));
  }

  /** Tries up to {@code most} cartons, ordered by expiry times {@code direction}. */
  private static Answer search(Instance in, int direction, int most, Spoiled spoiled) {
    int[] order = byExpiry(in, direction);
    int[] fridge = IntStream.of(in.fridgeExpiries()).sorted().toArray();
    int[] shop = IntStream.of(order).map(in::shopExpiry).toArray();
    int fits = -1;
    for (int step = Integer.highestOneBit(most + 1); step > 0; step /= 2) {
      if (fits + step <= most) {
        int[] bought = Arrays.copyOf(shop, fits + step);
        Arrays.sort(bought);
        fits += drinkable(fridge, bought, in.perDay(), spoiled) ? step : 0;
      }
    }
    return fits < 0
        ? Answer.IMPOSSIBLE
        : Answer.buying(Arrays.stream(order, 0, fits).map(i -> i + 1).toArray());
  }

  /** The shop's positions, ordered by expiry times {@code direction}. */
  static int[] byExpiry(Instance in, int direction) {
    return IntStream.range(0, in.shopSize())
        .mapToLong(i -> ((long) direction * in.shopExpiry(i)) << 32 | i)
        .sorted()
        .mapToInt(key -> (int) key)
        .toArray();
  }

  /** Merges two sorted rows into the queue in which they are drunk. */
  private static boolean drinkable(int[] fridge, int[] bought, int perDay, Spoiled spoiled) {
    for (int i = 0, j = 0; i < fridge.length || j < bought.length; ) {
      int slot = i + j;
      boolean fromFridge = j == bought.length || (i < fridge.length && fridge[i] < bought[j]);
      if (spoiled.test(slot, fromFridge ? fridge[i++] : bought[j++], perDay)) {
        return false;
      }
    }
    return true;
  }
}
