package cartons.generator.family;

import java.util.Arrays;
import org.apache.commons.math3.random.BitsStreamGenerator;

/** SplitMix64: the same on any JDK, and cheap enough to seed once for every small case. */
final class SplitMix extends BitsStreamGenerator {
  private static final long serialVersionUID = 1;

  private long state;

  SplitMix(long seed) {
    state = seed;
  }

  @Override
  public void setSeed(long seed) {
    state = seed;
  }

  @Override
  public void setSeed(int seed) {
    state = seed;
  }

  @Override
  public void setSeed(int[] seed) {
    state = Arrays.hashCode(seed);
  }

  @Override
  protected int next(int bits) {
    state += 0x9E3779B97F4A7C15L;
    long mixed = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return (int) ((mixed ^ (mixed >>> 31)) >>> (64 - bits));
  }
}
