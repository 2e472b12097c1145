package cartons.format;

import java.util.List;

/** Draws the numbers of one case. Its names share the widths, limits and earlier values. */
final class Numbers {
  private static final List<Long> WIDTHS = List.of(0L, 1L, 1L, 2L, 2L, 3L, 3L, 4L, 5L, 7L, 10L);
  private static final List<Long> LIMITS =
      List.of(6L, 10L, 10L, 15L, 20L, 30L, 50L, 100L, 100L, 300L, 1000L);

  private final Dice dice;
  private final long width;
  private final long limit;
  private final long pool;
  private final int poolSize;
  private final long[] earlier = new long[12];
  private int drawn;

  /** A negative width is drawn. */
  Numbers(Dice dice, long width) {
    this.dice = dice;
    this.width = width < 0 ? dice.among(WIDTHS) : width;
    limit =
        dice.percent(75) ? dice.among(LIMITS) : 1L << (8 + dice.below(dice.percent(70) ? 16 : 50));
    pool = dice.next();
    poolSize = 1 + dice.below(3);
  }

  /** The first few stay, as they are often what the rest are measured against. */
  void remember(long value) {
    earlier[drawn < earlier.length ? drawn : 4 + drawn % (earlier.length - 4)] = value;
    drawn++;
  }

  long draw(Style style, Range range) {
    return switch (style) {
      case UNIFORM -> dice.in(range);
      case TINY -> dice.in(range.around(range.clamp(0), width));
      case LIMITED -> dice.in(range.around(range.clamp(0), limit));
      case NEAR_LOW -> dice.in(range.around(range.low(), width));
      case NEAR_HIGH -> dice.in(range.around(range.high(), width));
      case EXTREMES -> {
        int which = dice.below(10);
        long point =
            which < 4
                ? range.low()
                : which < 8
                    ? range.high()
                    : which == 8 ? range.clamp(0) : range.low() / 2 + range.high() / 2;
        yield dice.in(range.around(range.clamp(point), dice.percent(70) ? 0 : 1));
      }
      case MAGNITUDES -> anyMagnitude(range, dice);
      case FEW -> pooled(range, dice.below(poolSize));
      case CLUSTERED -> dice.in(range.around(pooled(range, 0), width + 1));
      case DERIVED -> derived(range);
      case MIXED -> draw(dice.among(Style.DRAWN), range);
    };
  }

  private long pooled(Range range, int which) {
    Dice own = new Dice(pool, which);
    return own.percent(50) ? own.in(range) : anyMagnitude(range, own);
  }

  private static long anyMagnitude(Range range, Dice dice) {
    long centre = range.clamp(0);
    long reach =
        Math.max(
            Range.sum(range.high(), -Math.max(centre, -Long.MAX_VALUE)),
            Range.sum(centre, Range.sum(~range.low(), 1)));
    int bits = dice.below(65 - Long.numberOfLeadingZeros(Math.max(reach, 1)));
    return dice.in(range.around(centre, bits > 62 ? Long.MAX_VALUE : 1L << bits));
  }

  private long derived(Range range) {
    for (int attempt = 0; attempt < 4; attempt++) {
      long a =
          drawn == 0 || dice.percent(15)
              ? anyMagnitude(range, dice)
              : earlier[dice.below(Math.min(drawn, earlier.length))];
      long b = earlier[dice.below(Math.max(1, Math.min(drawn, earlier.length)))];
      long value = from(a, b, range) + (dice.percent(35) ? dice.below(3) - 1 : 0);
      if (range.holds(value) && (drawn > 0 || attempt > 0 || dice.percent(60))) {
        return value;
      }
    }
    return anyMagnitude(range, dice);
  }

  /** An overflow gives only some other number. */
  private long from(long a, long b, Range range) {
    long power = (long) Math.pow(10, dice.below(1 + Long.toString(a).length()));
    long root = (long) Math.sqrt((double) Values.distance(anyMagnitude(range, dice)));
    return switch (dice.below(14)) {
      case 0, 1, 2 -> a;
      case 3 -> a + 2L * dice.below(2) - 1;
      case 4 -> a * (2 + dice.below(dice.percent(70) ? 3 : 30));
      case 5 -> a / (2 + dice.below(3));
      case 6 -> a + b;
      case 7 -> dice.percent(50) ? a - b : -a;
      case 8 -> a * b;
      case 9 -> a - a % power + dice.in(new Range(0, power - 1));
      case 10 -> root * (root + dice.below(2));
      case 11 -> Long.highestOneBit(Values.distance(anyMagnitude(range, dice)));
      case 12 -> power * (1 + (dice.percent(50) ? 0 : dice.below(9)));
      default -> range.high() - a;
    };
  }
}
