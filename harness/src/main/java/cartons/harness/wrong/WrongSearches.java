package cartons.harness.wrong;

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
        new WrongSolver(
            "earliest-first",
            "searches over the earliest-expiring shop cartons, not the latest",
            in -> search(in, 1, in.shopSize(), RIGHT)),
        new WrongSolver(
            "never-buys-all",
            "searches x only up to m-1",
            in -> search(in, -1, in.shopSize() - 1, RIGHT)),
        new WrongSolver(
            "short-search",
            "searches x only up to 2^19",
            in -> search(in, -1, Math.min(in.shopSize(), 1 << 19), RIGHT)),
        testing(
            "expiry-exclusive",
            "will not drink a carton on its expiry day",
            (slot, expiry, k) -> slot / k >= expiry),
        testing(
            "one-extra-slot",
            "lets k(d+1)+1 cartons be drunk by day d",
            (slot, expiry, k) -> slot > k * (expiry + 1L)),
        testing(
            "first-day-short",
            "counts slots from 1, so day 0 gets k-1 cartons",
            (slot, expiry, k) -> (slot + 1) / k > expiry),
        testing(
            "last-of-each-day",
            "looks only at the last carton of each full day",
            (slot, expiry, k) -> slot % k == k - 1 && slot / k > expiry),
        testing(
            "capacity-overflow",
            "computes k(d+1) in a signed 32-bit integer",
            (slot, expiry, k) -> slot >= k * (expiry + 1)),
        testing(
            "capacity-unsigned",
            "computes k(d+1) in an unsigned 32-bit integer",
            (slot, expiry, k) -> Integer.compareUnsigned(slot, k * (expiry + 1)) >= 0),
        testing(
            "capped-overflow",
            "caps d at 2 * 10^6, so k(d+1) overflows only for a large k",
            (slot, expiry, k) -> slot >= k * (Math.min(expiry, 2_000_000) + 1)),
        testing(
            "million-day-horizon",
            "takes an expiry past 10^6 as never",
            (slot, expiry, k) -> expiry <= 1_000_000 && slot / k > expiry),
        testing(
            "million-day-schedule",
            "stops drinking after day 10^6",
            (slot, expiry, k) -> slot / k > Math.min(expiry, 1_000_000)));
  }

  private static WrongSolver testing(String name, String mistake, Spoiled spoiled) {
    return new WrongSolver(name, mistake, in -> search(in, -1, in.shopSize(), spoiled));
  }

  /** Tries up to {@code most} cartons, ordered by expiry times {@code direction}. */
  private static Answer search(Instance in, int direction, int most, Spoiled spoiled) {
    int[] order =
        IntStream.range(0, in.shopSize())
            .mapToLong(i -> ((long) direction * in.shopExpiry(i)) << 32 | i)
            .sorted()
            .mapToInt(key -> (int) key)
            .toArray();
    int fits = -1;
    for (int step = Integer.highestOneBit(most + 1); step > 0; step /= 2) {
      if (fits + step <= most) {
        IntStream bought = Arrays.stream(order, 0, fits + step).map(in::shopExpiry);
        int[] queue =
            IntStream.concat(IntStream.of(in.fridgeExpiries()), bought).sorted().toArray();
        fits +=
            IntStream.range(0, queue.length)
                    .anyMatch(slot -> spoiled.test(slot, queue[slot], in.perDay()))
                ? 0
                : step;
      }
    }
    return fits < 0
        ? Answer.IMPOSSIBLE
        : Answer.buying(Arrays.stream(order, 0, fits).map(i -> i + 1).toArray());
  }
}
