package cartons.format;

/** The values, as they are held, from one to another. */
record Range(long low, long high) {
  static final Range ALL = new Range(Long.MIN_VALUE, Long.MAX_VALUE);
  private static final Interval LONGS = Interval.of(Long.MIN_VALUE, Long.MAX_VALUE);

  static Range of(Interval numbers, int decimals) {
    Interval held =
        new Interval(
                numbers.low().movePointRight(decimals), numbers.high().movePointRight(decimals))
            .within(LONGS)
            .onGrid(0);
    return held.isEmpty()
        ? new Range(1, 0)
        : new Range(held.low().longValue(), held.high().longValue());
  }

  boolean isEmpty() {
    return low > high;
  }

  boolean holds(long value) {
    return value >= low && value <= high;
  }

  long clamp(long value) {
    return Math.max(low, Math.min(value, high));
  }

  Range within(Range other) {
    return new Range(Math.max(low, other.low), Math.min(high, other.high));
  }

  /** Its values that are at most so far from one of them. */
  Range around(long centre, long distance) {
    return within(new Range(sum(centre, -distance), sum(centre, distance)));
  }

  /** The sum, or the nearest long to it. */
  static long sum(long a, long b) {
    long sum = a + b;
    return ((a ^ sum) & (b ^ sum)) < 0 ? (a < 0 ? Long.MIN_VALUE : Long.MAX_VALUE) : sum;
  }
}
