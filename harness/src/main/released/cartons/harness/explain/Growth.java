package cartons.harness.explain;

import java.util.List;
import java.util.OptionalDouble;

/** A slow program's timings, and the p in time = c * n^p if they fit one well. */
public record Growth(List<Timing> timings, OptionalDouble exponent) {
  /** One run that ended in time. */
  public record Timing(int size, double seconds) {}
}
