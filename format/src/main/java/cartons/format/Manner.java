package cartons.format;

import java.util.List;

/**
 * What all the names of one case have in common.
 *
 * @param size how far above its least a count or a length may be
 * @param largest whether sizes are as large as that allows
 * @param manyTests for the largest, whether there are many small tests or one that takes everything
 * @param width how near is near; negative to have it drawn
 * @param alike the chance in a hundred that a name keeps to this style and order
 */
record Manner(
    int size,
    boolean largest,
    boolean manyTests,
    Style style,
    long width,
    Order order,
    Graphs.Shape shape,
    int alike) {
  /** How a list is arranged. */
  enum Order {
    RANDOM,
    RISING,
    FALLING,
    PERIODIC
  }

  private static final List<Manner> LARGEST =
      List.of(
          largest(false, Style.UNIFORM, 0, Order.RANDOM, Graphs.Shape.RANDOM, 100),
          largest(false, Style.NEAR_HIGH, 0, Order.RANDOM, Graphs.Shape.PATH, 100),
          largest(true, Style.UNIFORM, 0, Order.RANDOM, Graphs.Shape.RANDOM, 100),
          largest(false, Style.UNIFORM, 0, Order.RISING, Graphs.Shape.STAR, 100),
          largest(false, Style.NEAR_LOW, 0, Order.RANDOM, Graphs.Shape.CATERPILLAR, 100),
          largest(false, Style.UNIFORM, 0, Order.FALLING, Graphs.Shape.DEEP, 60),
          largest(false, Style.EXTREMES, 0, Order.RANDOM, Graphs.Shape.BINARY, 100),
          largest(false, Style.TINY, 2, Order.RANDOM, Graphs.Shape.PATH, 60),
          largest(true, Style.NEAR_HIGH, 10, Order.RANDOM, Graphs.Shape.RANDOM, 50),
          largest(false, Style.MAGNITUDES, 1, Order.RANDOM, Graphs.Shape.DEEP, 50));

  static final int KINDS_OF_LARGEST = LARGEST.size();

  private static Manner largest(
      boolean manyTests, Style style, long width, Order order, Graphs.Shape shape, int alike) {
    return new Manner(Integer.MAX_VALUE, true, manyTests, style, width, order, shape, alike);
  }

  static Manner largest(long kind) {
    return LARGEST.get(Math.floorMod(kind, LARGEST.size()));
  }

  /** The first cases are tiny. Later ones are mostly small, and now and then far larger. */
  static Manner random(long number, Dice dice) {
    int roll = dice.below(number < 20 ? 450 : number < 100 ? 930 : 1000);
    int size =
        roll < 450
            ? 2 + dice.below(4)
            : roll < 750
                ? 6 + dice.below(6)
                : roll < 930
                    ? 12 + dice.below(25)
                    : roll < 993 ? 40 + dice.below(160) : 200 << dice.below(5);
    return new Manner(
        size,
        false,
        false,
        dice.among(Style.DRAWN),
        -1,
        order(dice),
        shape(dice),
        dice.percent(50) ? 100 : 50);
  }

  static Order order(Dice dice) {
    return dice.percent(75) ? Order.RANDOM : Order.values()[1 + dice.below(3)];
  }

  static Graphs.Shape shape(Dice dice) {
    return dice.percent(40) ? Graphs.Shape.RANDOM : dice.among(List.of(Graphs.Shape.values()));
  }

  Manner withSize(int other) {
    return new Manner(other, largest, manyTests, style, width, order, shape, alike);
  }
}
