package cartons.format.number;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * The values from one to another, as they are held: in a long, with a real times ten to its
 * decimals.
 */
@API(status = INTERNAL)
public record HeldRange(long low, long high) {
  public static final HeldRange ALL = new HeldRange(Long.MIN_VALUE, Long.MAX_VALUE);
  private static final Interval LONGS = Interval.of(Long.MIN_VALUE, Long.MAX_VALUE);

  public static HeldRange of(Interval numbers, int decimals) {
    Interval held =
        new Interval(
                numbers.low().movePointRight(decimals), numbers.high().movePointRight(decimals))
            .within(LONGS)
            .onGrid(0);
    return held.isEmpty()
        ? new HeldRange(1, 0)
        : new HeldRange(held.low().longValue(), held.high().longValue());
  }

  public boolean isEmpty() {
    return low > high;
  }

  public boolean holds(long value) {
    return value >= low && value <= high;
  }

  public long clamp(long value) {
    return Math.max(low, Math.min(value, high));
  }

  public HeldRange within(HeldRange other) {
    return new HeldRange(Math.max(low, other.low), Math.min(high, other.high));
  }

  /** Its values that are at most so far from one of them. */
  public HeldRange around(long centre, long distance) {
    return within(new HeldRange(sum(centre, -distance), sum(centre, distance)));
  }

  /** Moves sorted values apart until no two are equal, and none is above this range. */
  public void spread(long[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] =
          Math.min(
              sum(high, i + 1L - values.length),
              i == 0 ? values[0] : Math.max(values[i], sum(values[i - 1], 1)));
    }
  }

  /** The sum, or the nearest long to it. */
  public static long sum(long a, long b) {
    long sum = a + b;
    return ((a ^ sum) & (b ^ sum)) < 0 ? (a < 0 ? Long.MIN_VALUE : Long.MAX_VALUE) : sum;
  }

  /** How far a value is from zero. */
  public static long distance(long value) {
    return Math.abs(Math.max(value, -Long.MAX_VALUE));
  }
}
