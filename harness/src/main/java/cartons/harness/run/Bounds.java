package cartons.harness.run;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * Where a run is cut off, allowances included.
 *
 * @param seconds CPU time; in a warm server, which cannot tell one run's CPU time, wall-clock time
 * @param memoryMiB peak memory, and the size of the stack
 */
public record Bounds(double seconds, int memoryMiB) {
  /**
   * A run beside other jobs goes on to this many times its time, to show whether it is near the
   * cut-off, where they may have been what slowed it.
   */
  public static final double OVERTIME = 1.5;

  /** A limit as a user would write it. */
  public static String plain(double seconds) {
    return BigDecimal.valueOf(seconds)
        .round(MathContext.DECIMAL32)
        .stripTrailingZeros()
        .toPlainString();
  }
}
