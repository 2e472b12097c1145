package cartons.format;

import java.util.List;

/** SplitMix64, with every draw spelled out, so that a seed gives the same bytes on any JDK. */
final class Dice {
  private long state;

  Dice(long seed, long number) {
    state = seed;
    state = next() + number;
    state = next();
  }

  long next() {
    state += 0x9E3779B97F4A7C15L;
    long mixed = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 31);
  }

  int below(int bound) {
    return (int) (((next() >>> 32) * bound) >>> 32);
  }

  boolean percent(int chance) {
    return below(100) < chance;
  }

  long in(Range range) {
    long count = range.high() - range.low() + 1;
    return count > 0 ? range.low() + (next() >>> 1) % count : range.clamp(next());
  }

  <T> T among(List<T> items) {
    return items.get(below(items.size()));
  }

  void shuffle(long[] values) {
    for (int i = values.length - 1; i > 0; i--) {
      int other = below(i + 1);
      long kept = values[i];
      values[i] = values[other];
      values[other] = kept;
    }
  }
}
