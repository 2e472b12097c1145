package cartons.harness.engine;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** When a hunt gives up: after so many cases, seconds in all, or seconds past the fixed tests. */
@API(status = INTERNAL)
public record Budget(long cases, double seconds, double randomSeconds) {
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  /** Whichever given limit comes first; with neither, the fixed tests and 10 s of random cases. */
  public static Budget of(@Nullable Long cases, @Nullable Double seconds) {
    return new Budget(
        cases == null ? Long.MAX_VALUE : cases,
        seconds == null ? UNLIMITED : seconds,
        cases == null && seconds == null ? 10 : UNLIMITED);
  }

  /** One candidate's budget, when several take turns within this one's time. */
  public Budget sharedBy(int candidates) {
    return new Budget(cases, seconds / candidates, randomSeconds / candidates);
  }
}
