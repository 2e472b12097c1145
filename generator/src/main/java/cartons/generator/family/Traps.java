package cartons.generator.family;

import static cartons.model.Instance.MAX_EXPIRY;

import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;

/** How each of the {@link Families} fills the rows to set its trap. */
final class Traps {
  private Traps() {}

  /** Independent expiries over the days that can matter. */
  static void uniform(InstanceBuilder builder) {
    builder.setBoth(i -> builder.between(0, builder.lastDay() + 1));
  }

  /** Independent expiries over the whole legal range: the longest text, and the most empty days. */
  static void anyExpiry(InstanceBuilder builder) {
    builder.setBoth(i -> builder.between(0, MAX_EXPIRY));
  }

  /** Feasible with little slack: most days are full, and about half the shop can be bought. */
  static void tight(InstanceBuilder builder) {
    builder.plantSome(day -> builder.oneIn(3) ? day + builder.between(1, 3) : day);
  }

  /** All cartons share three or four expiries. */
  static void equalExpiries(InstanceBuilder builder) {
    int step = builder.lastDay() / 4 + 1;
    IntUnaryOperator roundUp = day -> day / step * step + step - 1;
    builder.plantSome(day -> day);
    builder.setFridge(i -> roundUp.applyAsInt(builder.fridge[i]));
    builder.setShop(i -> roundUp.applyAsInt(builder.shop[i]));
  }

  /**
   * By one day the fridge has {@code excess} more cartons due than can be drunk, and it overloads
   * no other. Seeds take the first, a middle and the last such day in turn. Much of the shop
   * expires around that day.
   */
  static void fridgeAtCapacity(InstanceBuilder builder, int excess) {
    int last = Math.max(0, builder.dayOf(builder.n - excess) - 1);
    int day = builder.inTurn(0, last / 2, last);
    int due = builder.k * (day + 1) + excess;
    builder.setFridge(
        slot ->
            slot < due
                ? builder.between(Math.min(builder.dayOf(slot), day), day)
                : builder.dayOf(slot) + builder.between(1, 3));
    builder.setShop(
        i -> i % 2 == 0 ? builder.between(day - 1, day) : builder.between(0, builder.lastDay()));
  }

  /** The answer is a chosen one, at an end of the range a search covers. */
  static void plantedAnswer(InstanceBuilder builder, int answer) {
    builder.plant(answer, day -> builder.oneIn(4) ? day + 1 : day);
  }

  /** The whole fridge expires on one day, so most of it must be drunk many days early. */
  static void crowdedDay(InstanceBuilder builder) {
    int day = builder.dayOf(builder.n - 1 + builder.between(0, builder.m / 3));
    builder.setFridge(i -> day);
    builder.setShop(i -> builder.between(0, day + 1));
  }

  /** Cartons expire on odd days, and each such day spills into the empty one before it. */
  static void spillOneDay(InstanceBuilder builder) {
    builder.plantSome(day -> day | 1);
  }

  /** Every fourth day spills into the three before it, which have cartons of their own. */
  static void partlyFilledDay(InstanceBuilder builder) {
    builder.plantSome(day -> builder.oneIn(2) ? day | 3 : day);
  }

  /** Each shop carton fits when its day comes, but waves of fridge cartons then need its slot. */
  static void displacedPurchase(InstanceBuilder builder) {
    int wave = builder.between(2, 3 + builder.lastDay() / 3);
    int slots = builder.n + builder.m / 2;
    builder.setFridge(
        i -> (builder.dayOf((int) ((long) i * slots / builder.n)) / wave + 1) * wave - 1);
    builder.setShop(i -> builder.dayOf((int) ((long) i * slots / builder.m)));
  }

  /** Most of the shop expires on one day, which has room for only some of those cartons. */
  static void tiesAtCutoff(InstanceBuilder builder) {
    int day = builder.dayOf(builder.n - 1 + builder.m / 3);
    builder.setFridge(slot -> builder.between(builder.dayOf(slot), day));
    builder.setShop(i -> i % 4 == 3 ? day + builder.between(-2, 2) : day);
  }

  /** Everything expires on day 0, so k alone decides. */
  static void allToday(InstanceBuilder builder) {
    builder.setBoth(i -> 0);
  }

  /**
   * The fridge fills every day that the shop's cartons could use, but for the very last carton's.
   */
  static void lastIndex(InstanceBuilder builder) {
    int firstFree = builder.dayOf(builder.n);
    builder.setFridge(builder::dayOf);
    builder.setShop(i -> i == builder.m - 1 ? firstFree : builder.between(0, firstFree - 1));
    builder.keepOrder();
  }

  /** A tight instance in which a quarter of each row, and at least one carton, lasts until 10^7. */
  static void lateExpiry(InstanceBuilder builder) {
    builder.plant(builder.m / 4, day -> day);
    builder.setFridge(i -> i >= builder.n * 3 / 4 ? MAX_EXPIRY : builder.fridge[i]);
    builder.setShop(i -> i >= builder.m * 3 / 4 ? MAX_EXPIRY : builder.shop[i]);
  }

  /** Everything lasts until the last legal days and is bought: the longest schedule and output. */
  static void longSchedule(InstanceBuilder builder) {
    builder.setBoth(i -> MAX_EXPIRY - builder.between(0, 1));
  }

  /** Early days have room to spare; the last full day has one shop carton too many. */
  static void bindsLate(InstanceBuilder builder) {
    builder.plant(builder.m - 1, day -> builder.between(day, builder.lastDay()));
  }

  /** Each row has cartons on the first days for which k(d + 1) passes 2^31. Needs k ≥ 215. */
  static void capacityOverflow(InstanceBuilder builder) {
    int day = Math.min(Integer.MAX_VALUE / builder.k, MAX_EXPIRY);
    builder.setBoth(i -> i % 8 == 0 ? day + i / 8 % 3 : i % 8 == 1 ? MAX_EXPIRY : 0);
  }

  /**
   * All cartons expire where k(d + 1) has just passed 2^32, so that what is left of it is below k;
   * odd seeds do the same for kd. Needs k ≥ 430.
   */
  static void capacityWrapsSmall(InstanceBuilder builder) {
    int day = (int) Math.min(0xFFFF_FFFFL / builder.k, MAX_EXPIRY) + builder.inTurn(0, 1);
    builder.setBoth(i -> day);
  }

  /** A tight instance with a third of its cartons moved to days whose low bits say "today". */
  static void narrowTypes(InstanceBuilder builder) {
    IntSupplier round = () -> builder.oneIn(2) ? 1 << 23 : 1 << builder.between(7, 22);
    builder.plant(builder.m / 4, day -> day);
    builder.setFridge(
        i ->
            i >= builder.n * 2 / 3
                ? Math.max(builder.fridge[i], round.getAsInt())
                : builder.fridge[i]);
    builder.setShop(i -> i >= builder.m * 2 / 3 ? round.getAsInt() : builder.shop[i]);
  }

  /**
   * The fridge fills days from the latest down, and every shop carton starts its search above them.
   */
  static void deepChain(InstanceBuilder builder) {
    int top = builder.n - 1 + builder.m / 2;
    builder.setFridge(i -> builder.dayOf(top - i));
    builder.setShop(i -> builder.dayOf(top));
    builder.keepOrder();
  }

  /**
   * Every expiry falls in one bucket. Seeds take two tables in turn: the 2,357 buckets that GCC's
   * {@code unordered_map} has for that many keys, and a table of up to 4,096 that masks the key.
   */
  static void hashCollisions(InstanceBuilder builder) {
    int buckets = builder.inTurn(2357, 4096);
    int keys = Math.min(buckets, MAX_EXPIRY / buckets);
    builder.setBoth(i -> buckets * builder.between(1, keys));
  }

  /** Everything expires today, but for the last carton of each row, which lasts until 10^7. */
  static void oneLate(InstanceBuilder builder) {
    builder.setFridge(i -> i == builder.n - 1 ? MAX_EXPIRY : 0);
    builder.setShop(i -> i == builder.m - 1 ? MAX_EXPIRY : 0);
    builder.keepOrder();
  }

  /** Everything expires on day 10^7, so the whole shop is bought. */
  static void allLastDay(InstanceBuilder builder) {
    builder.setBoth(i -> MAX_EXPIRY);
  }
}
