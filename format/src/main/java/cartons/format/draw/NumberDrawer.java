package cartons.format.draw;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.number.HeldRange;
import cartons.format.number.SeededRandom;
import java.util.List;
import org.apiguardian.api.API;

/** Draws the numbers of one case. Its names share the widths, limits and earlier values. */
@API(status = INTERNAL)
public final class NumberDrawer {
  private static final List<Long> WIDTHS = List.of(0L, 1L, 1L, 2L, 2L, 3L, 3L, 4L, 5L, 7L, 10L);
  private static final List<Long> LIMITS =
      List.of(6L, 10L, 10L, 15L, 20L, 30L, 50L, 100L, 100L, 300L, 1000L);

  private final SeededRandom random;
  private final long width;
  private final long limit;
  private final long pool;
  private final int poolSize;
  private final long[] earlier = new long[12];
  private int drawn;

  /** A negative width is drawn. */
  public NumberDrawer(SeededRandom random, long width) {
    this.random = random;
    this.width = width < 0 ? random.among(WIDTHS) : width;
    limit =
        random.percent(75)
            ? random.among(LIMITS)
            : 1L << (8 + random.below(random.percent(70) ? 16 : 50));
    pool = random.next();
    poolSize = 1 + random.below(3);
  }

  /** The first few stay, as they are often what the rest are measured against. */
  public void remember(long value) {
    earlier[drawn < earlier.length ? drawn : 4 + drawn % (earlier.length - 4)] = value;
    drawn++;
  }

  public long draw(NumberDistribution distribution, HeldRange range) {
    return switch (distribution) {
      case UNIFORM -> random.in(range);
      case TINY -> random.in(range.around(range.clamp(0), width));
      case LIMITED -> random.in(range.around(range.clamp(0), limit));
      case NEAR_LOW -> random.in(range.around(range.low(), width));
      case NEAR_HIGH -> random.in(range.around(range.high(), width));
      case EXTREMES -> {
        int which = random.below(10);
        long point =
            which < 4
                ? range.low()
                : which < 8
                    ? range.high()
                    : which == 8 ? range.clamp(0) : range.low() / 2 + range.high() / 2;
        yield random.in(range.around(range.clamp(point), random.percent(70) ? 0 : 1));
      }
      case MAGNITUDES -> anyMagnitude(range, random);
      case FEW -> pooled(range, random.below(poolSize));
      case CLUSTERED -> random.in(range.around(pooled(range, 0), width + 1));
      case DERIVED -> derived(range);
      case MIXED -> draw(random.among(NumberDistribution.DRAWN), range);
    };
  }

  private long pooled(HeldRange range, int which) {
    SeededRandom own = new SeededRandom(pool, which);
    return own.percent(50) ? own.in(range) : anyMagnitude(range, own);
  }

  private static long anyMagnitude(HeldRange range, SeededRandom random) {
    long centre = range.clamp(0);
    long reach =
        Math.max(
            HeldRange.sum(range.high(), -Math.max(centre, -Long.MAX_VALUE)),
            HeldRange.sum(centre, HeldRange.sum(~range.low(), 1)));
    int bits = random.below(65 - Long.numberOfLeadingZeros(Math.max(reach, 1)));
    return random.in(range.around(centre, bits > 62 ? Long.MAX_VALUE : 1L << bits));
  }

  private long derived(HeldRange range) {
    for (int attempt = 0; attempt < 4; attempt++) {
      long a =
          drawn == 0 || random.percent(15)
              ? anyMagnitude(range, random)
              : earlier[random.below(Math.min(drawn, earlier.length))];
      long b = earlier[random.below(Math.max(1, Math.min(drawn, earlier.length)))];
      long value = from(a, b, range) + (random.percent(35) ? random.below(3) - 1 : 0);
      if (range.holds(value) && (drawn > 0 || attempt > 0 || random.percent(60))) {
        return value;
      }
    }
    return anyMagnitude(range, random);
  }

  /** An overflow gives only some other number. */
  private long from(long a, long b, HeldRange range) {
    long power = (long) Math.pow(10, random.below(1 + Long.toString(a).length()));
    long root = (long) Math.sqrt((double) HeldRange.distance(anyMagnitude(range, random)));
    return switch (random.below(14)) {
      case 0, 1, 2 -> a;
      case 3 -> a + 2L * random.below(2) - 1;
      case 4 -> a * (2 + random.below(random.percent(70) ? 3 : 30));
      case 5 -> a / (2 + random.below(3));
      case 6 -> a + b;
      case 7 -> random.percent(50) ? a - b : -a;
      case 8 -> a * b;
      case 9 -> a - a % power + random.in(new HeldRange(0, power - 1));
      case 10 -> root * (root + random.below(2));
      case 11 -> Long.highestOneBit(HeldRange.distance(anyMagnitude(range, random)));
      case 12 -> power * (1 + (random.percent(50) ? 0 : random.below(9)));
      default -> range.high() - a;
    };
  }
}
