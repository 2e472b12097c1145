package cartons.format.draw;

import static java.util.Collections.nCopies;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * A way to choose numbers. Most faults show under one of these far more often than under chance.
 * Their order and weights decide what a seed gives.
 */
@API(status = INTERNAL)
public enum NumberDistribution {
  /** A few values next to zero, or to the bound nearest it. */
  TINY(4),
  /** Up to the case's own limit, which may be of any magnitude. */
  LIMITED(4),
  UNIFORM(2),
  NEAR_LOW(1),
  NEAR_HIGH(2),
  /** Either bound, zero or the middle, or next to them. */
  EXTREMES(2),
  /** Each value of a magnitude of its own. */
  MAGNITUDES(2),
  /** A few values, or one, used over and over. */
  FEW(1),
  /** Close to some one value. */
  CLUSTERED(1),
  /** Equal to an earlier value or made from one, or next to a square or a power. */
  DERIVED(3),
  /** Each value in a style of its own. */
  MIXED(2);

  /** Each as often as it should be drawn. */
  static final List<NumberDistribution> DRAWN =
      Stream.of(values()).flatMap(each -> nCopies(each.weight, each).stream()).toList();

  private final int weight;

  NumberDistribution(int weight) {
    this.weight = weight;
  }
}
