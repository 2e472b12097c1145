package cartons.format.cases;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/**
 * Lists of numbers on which common methods take longest. Each is for values from 1 to {@code high}.
 */
final class HardNumbers {
  /**
   * The sizes that the table of GCC 12's unordered_map goes through. A full one grows to the first
   * prime of libstdc++'s list that is at least twice its size.
   */
  private static final long[] BUCKETS = {2357, 5087, 10_273, 20_753, 42_043, 85_229, 172_933};

  private static final int[] SMALL_PRIMES = {
    2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47
  };

  private record Composite(long value, long divisors) {}

  private HardNumbers() {}

  /** Up to 500 of the largest primes. */
  static long[] primes(long high, int count) {
    return LongStream.iterate(high, each -> each > high / 2, each -> each - 1)
        .filter(each -> BigInteger.valueOf(each).isProbablePrime(20))
        .limit(Math.min(count, 500))
        .toArray();
  }

  /** The least number with the most divisors, for a list of any count. */
  static long[] mostDivisors(long high, int count) {
    return new long[] {richest(new Composite(1, 1), 0, Long.SIZE, high).value};
  }

  /** In the best number, no prime has a higher power than a smaller prime has. */
  private static Composite richest(Composite start, int nth, int mostPower, long high) {
    Composite best = start;
    long value = start.value;
    for (int power = 1;
        nth < SMALL_PRIMES.length && power <= mostPower && value <= high / SMALL_PRIMES[nth];
        power++) {
      value *= SMALL_PRIMES[nth];
      Composite next =
          richest(new Composite(value, start.divisors * (power + 1)), nth + 1, power, high);
      boolean smallerTie = next.divisors == best.divisors && next.value < best.value;
      best = next.divisors > best.divisors || smallerTie ? next : best;
    }
    return best;
  }

  /**
   * An integer's bucket is its remainder by the table's size. So some keys grow the table to one
   * size, its multiples fill one bucket, and the rest repeat the deepest of those.
   */
  static long[] collidingInGcc(long high, int count) {
    int best = 1;
    for (int nth = 2; nth < BUCKETS.length; nth++) {
      if ((count - BUCKETS[nth - 1]) * chain(nth, high)
          > (count - BUCKETS[best - 1]) * chain(best, high)) {
        best = nth;
      }
    }
    long size = BUCKETS[best];
    LongStream multiples = LongStream.rangeClosed(1, chain(best, high)).map(times -> times * size);
    return LongStream.concat(
            LongStream.concat(LongStream.rangeClosed(1, BUCKETS[best - 1] + 1), multiples),
            LongStream.generate(() -> size))
        .limit(count)
        .toArray();
  }

  /** Each key with its rank added, which keeps their order and breaks any pattern of remainders. */
  static long[] spreadInOrder(long[] keys, long high) {
    long[] ranked = LongStream.of(keys).sorted().distinct().toArray();
    return LongStream.of(keys)
        .map(key -> Math.min(high, key + Arrays.binarySearch(ranked, key)))
        .toArray();
  }

  private static long chain(int nth, long high) {
    return Math.min(high / BUCKETS[nth], BUCKETS[nth] - BUCKETS[nth - 1] - 1);
  }

  /**
   * A small integer takes the slot of its own number. So the first keys take each slot that one
   * more key would try, and the rest repeat that key. A table doubles when it is two thirds full.
   */
  static long[] collidingInPython(long high, int count) {
    long size = Long.highestOneBit(Math.max(1, Math.min(count, high - 1)));
    long key = size + 1;
    List<Long> keys = new ArrayList<>();
    for (long slot = 1, perturb = key;
        keys.size() < size * 2 / 5;
        slot = (5 * slot + perturb + 1) % size) {
      keys.add(slot == 0 ? size : slot);
      perturb >>= 5;
    }
    return LongStream.concat(keys.stream().mapToLong(slot -> slot), LongStream.generate(() -> key))
        .limit(count)
        .toArray();
  }
}
