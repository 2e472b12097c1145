package cartons.generator.family;

import cartons.model.Instance;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.random.RandomGenerator;

/** Every family, and the random cases drawn from them. */
public final class Families {
  /** Random cases are drawn from these. A change to the list would change every stored seed. */
  private static final List<Family> DRAWN =
      List.of(
          new Family("uniform", Traps::uniform),
          new Family("any-expiry", Traps::anyExpiry),
          new Family("tight", Traps::tight),
          new Family("equal-expiries", Traps::equalExpiries),
          new Family("barely-infeasible", builder -> Traps.fridgeAtCapacity(builder, 1)),
          new Family("exact-fit", builder -> Traps.fridgeAtCapacity(builder, 0)),
          new Family("one-spare", builder -> Traps.fridgeAtCapacity(builder, -1)),
          new Family("buy-nothing", builder -> Traps.plantedAnswer(builder, 0)),
          new Family("buy-one", builder -> Traps.plantedAnswer(builder, 1)),
          new Family("buy-all-but-one", builder -> Traps.plantedAnswer(builder, builder.m - 1)),
          new Family("buy-all", builder -> Traps.plantedAnswer(builder, builder.m)),
          new Family("crowded-day", Traps::crowdedDay),
          new Family("spill-one-day", Traps::spillOneDay),
          new Family("partly-filled-day", Traps::partlyFilledDay),
          new Family("displaced-purchase", Traps::displacedPurchase),
          new Family("ties-at-cutoff", Traps::tiesAtCutoff),
          new Family("all-today", Traps::allToday),
          new Family("last-index", Traps::lastIndex),
          new Family("late-expiry", Traps::lateExpiry),
          new Family("long-schedule", Traps::longSchedule),
          new Family("binds-late", Traps::bindsLate),
          new Family("capacity-overflow", Traps::capacityOverflow),
          new Family("capacity-wraps-small", Traps::capacityWrapsSmall),
          new Family("narrow-types", Traps::narrowTypes),
          new Family("deep-chain", Traps::deepChain),
          new Family("bad-pivots", BadPivots::fill),
          new Family("hash-collisions", Traps::hashCollisions));

  private static final List<Family> ALL =
      Stream.concat(
              DRAWN.stream(),
              Stream.of(
                  new Family("one-late", Traps::oneLate),
                  new Family("all-last-day", Traps::allLastDay)))
          .toList();

  /**
   * Random cases have at most this many cartons, but one in 32 is medium and one in 8,192 large.
   */
  private static final int SMALL = 24;

  private static final int MEDIUM = 1000;
  private static final int LARGE = 131_072;

  private Families() {}

  public static List<Family> all() {
    return ALL;
  }

  public static Optional<Family> named(String name) {
    return ALL.stream().filter(family -> family.name().equals(name)).findFirst();
  }

  /** Case {@code number} of a seed's endless run of cases of 2 to {@code maxCartons} cartons. */
  public static Instance randomCase(long seed, long number, int maxCartons) {
    return randomRecipe(seed, number, maxCartons).get();
  }

  /** How {@link #randomCase} is made. */
  public static Recipe randomRecipe(long seed, long number, int maxCartons) {
    RandomGenerator random =
        new SplitMix(new SplitMix(new SplitMix(seed).nextLong() + number).nextLong());
    int roll = random.nextInt(8192);
    int most =
        Math.min(maxCartons, roll == 0 ? LARGE >> random.nextInt(7) : roll <= 256 ? MEDIUM : SMALL);
    int cartons = 2 + random.nextInt(most - 1);
    int fridge = 1 + random.nextInt(cartons - 1);
    int perDay = 1 + random.nextInt(random.nextInt(4) == 0 ? cartons : Math.min(cartons, 3));
    Family family = DRAWN.get(random.nextInt(DRAWN.size()));
    return new Recipe(family, random.nextLong(), new Size(fridge, cartons - fridge, perDay));
  }
}
