package cartons.format.draw;

import cartons.format.draw.GraphDrawer.GraphShape;
import cartons.format.number.SeededRandom;
import java.util.List;
import java.util.Locale;

/**
 * What all the names of one case have in common.
 *
 * @param size how far above its least a count or a length may be
 * @param largest whether sizes are as large as that allows
 * @param manyTests for the largest, whether there are many small tests or one that takes everything
 * @param width how near is near; negative to have it drawn
 * @param alike the chance in a hundred that a name keeps to this distribution and order
 */
record CaseRecipe(
    int size,
    boolean largest,
    boolean manyTests,
    NumberDistribution distribution,
    long width,
    ListOrder order,
    GraphShape shape,
    int alike) {
  /** How a list is arranged. */
  enum ListOrder {
    RANDOM,
    RISING,
    FALLING,
    PERIODIC
  }

  private static final List<CaseRecipe> LARGEST =
      List.of(
          largest(false, NumberDistribution.UNIFORM, 0, ListOrder.RANDOM, GraphShape.RANDOM, 100),
          largest(false, NumberDistribution.NEAR_HIGH, 0, ListOrder.RANDOM, GraphShape.PATH, 100),
          largest(true, NumberDistribution.UNIFORM, 0, ListOrder.RANDOM, GraphShape.RANDOM, 100),
          largest(false, NumberDistribution.UNIFORM, 0, ListOrder.RISING, GraphShape.STAR, 100),
          largest(
              false, NumberDistribution.NEAR_LOW, 0, ListOrder.RANDOM, GraphShape.CATERPILLAR, 100),
          largest(false, NumberDistribution.UNIFORM, 0, ListOrder.FALLING, GraphShape.DEEP, 60),
          largest(false, NumberDistribution.EXTREMES, 0, ListOrder.RANDOM, GraphShape.BINARY, 100),
          largest(false, NumberDistribution.TINY, 2, ListOrder.RANDOM, GraphShape.PATH, 60),
          largest(true, NumberDistribution.NEAR_HIGH, 10, ListOrder.RANDOM, GraphShape.RANDOM, 50),
          largest(false, NumberDistribution.MAGNITUDES, 1, ListOrder.RANDOM, GraphShape.DEEP, 50));

  static final int KINDS_OF_LARGEST = LARGEST.size();

  private static CaseRecipe largest(
      boolean manyTests,
      NumberDistribution distribution,
      long width,
      ListOrder order,
      GraphShape shape,
      int alike) {
    return new CaseRecipe(
        Integer.MAX_VALUE, true, manyTests, distribution, width, order, shape, alike);
  }

  static CaseRecipe largest(long kind) {
    return LARGEST.get(Math.floorMod(kind, LARGEST.size()));
  }

  static String describeLargest(int kind, boolean hasGraph, boolean hasTests) {
    CaseRecipe recipe = LARGEST.get(kind);
    String values =
        switch (recipe.distribution) {
          case NEAR_HIGH -> "high";
          case NEAR_LOW, TINY -> "low";
          case EXTREMES -> "extreme";
          default -> recipe.order.name().toLowerCase(Locale.ROOT);
        };
    return (hasTests && recipe.manyTests ? "many tests, " : "")
        + (hasGraph ? recipe.shape.description + ", " : "")
        + (recipe.alike < 100 ? "partly " : "")
        + values
        + " values";
  }

  /** The first cases are tiny. Later ones are mostly small, and now and then far larger. */
  static CaseRecipe drawn(long number, SeededRandom random) {
    int roll = random.below(number < 20 ? 450 : number < 100 ? 930 : 1000);
    int size =
        roll < 450
            ? 2 + random.below(4)
            : roll < 750
                ? 6 + random.below(6)
                : roll < 930
                    ? 12 + random.below(25)
                    : roll < 993 ? 40 + random.below(160) : 200 << random.below(5);
    return new CaseRecipe(
        size,
        false,
        false,
        random.among(NumberDistribution.DRAWN),
        -1,
        order(random),
        shape(random),
        random.percent(50) ? 100 : 50);
  }

  static ListOrder order(SeededRandom random) {
    return random.percent(75) ? ListOrder.RANDOM : ListOrder.values()[1 + random.below(3)];
  }

  static GraphShape shape(SeededRandom random) {
    return random.percent(40) ? GraphShape.RANDOM : random.among(List.of(GraphShape.values()));
  }

  CaseRecipe withSize(int other) {
    return new CaseRecipe(other, largest, manyTests, distribution, width, order, shape, alike);
  }
}
