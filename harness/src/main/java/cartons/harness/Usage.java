package cartons.harness;

import java.util.OptionalDouble;

/** What one run cost: CPU time where that is measured (else wall time), wall time, peak memory. */
public record Usage(double seconds, double wallSeconds, OptionalDouble memoryMiB) {
  /** Only the clock on the wall was read. */
  public static Usage wall(double seconds) {
    return new Usage(seconds, seconds, OptionalDouble.empty());
  }
}
