package cartons.format.draw;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;

/**
 * A way to choose numbers. Most faults show under one of these far more often than under chance.
 */
@API(status = INTERNAL)
public enum NumberDistribution {
  /** A few values next to zero, or to the bound nearest it. */
  TINY,
  /** Up to the case's own limit, which may be of any magnitude. */
  LIMITED,
  UNIFORM,
  NEAR_LOW,
  NEAR_HIGH,
  /** Either bound, zero or the middle, or next to them. */
  EXTREMES,
  /** Each value of a magnitude of its own. */
  MAGNITUDES,
  /** A few values, or one, used over and over. */
  FEW,
  /** Close to some one value. */
  CLUSTERED,
  /** Equal to an earlier value or made from one, or next to a square or a power. */
  DERIVED,
  /** Each value in a style of its own. */
  MIXED;

  /** Each as often as it should be drawn. */
  static final List<NumberDistribution> DRAWN =
      List.of(
          TINY,
          TINY,
          TINY,
          TINY,
          LIMITED,
          LIMITED,
          LIMITED,
          LIMITED,
          UNIFORM,
          UNIFORM,
          NEAR_LOW,
          NEAR_HIGH,
          NEAR_HIGH,
          EXTREMES,
          EXTREMES,
          MAGNITUDES,
          MAGNITUDES,
          FEW,
          CLUSTERED,
          DERIVED,
          DERIVED,
          DERIVED,
          MIXED,
          MIXED);
}
