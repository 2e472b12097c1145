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
          new Uniform(),
          new AnyExpiry(),
          new Tight(),
          new EqualExpiries(),
          new FridgeAtCapacity(
              "barely-infeasible", 1, "misses -1 when the fridge is one carton over"),
          new FridgeAtCapacity(
              "exact-fit",
              0,
              "prints -1, or buys too early a carton, when the fridge fits exactly"),
          new FridgeAtCapacity(
              "one-spare", -1, "misses or overuses the one slot that the fridge leaves free"),
          new PlantedAnswer(
              "buy-nothing", shop -> 0, "prints -1 or buys something when the answer is 0"),
          new PlantedAnswer("buy-one", shop -> 1, "misses the only purchase"),
          new PlantedAnswer("buy-all-but-one", shop -> shop - 1, "misses the one carton too many"),
          new PlantedAnswer("buy-all", shop -> shop, "never tries buying the whole shop"),
          new CrowdedDay(),
          new SpillOneDay(),
          new PartlyFilledDay(),
          new DisplacedPurchase(),
          new TiesAtCutoff(),
          new AllToday(),
          new LastIndex(),
          new LateExpiry(),
          new LongSchedule(),
          new BindsLate(),
          new CapacityOverflow(),
          new CapacityWrapsSmall(),
          new NarrowTypes(),
          new DeepChain(),
          new BadPivots(),
          new HashCollisions());

  private static final List<Family> ALL =
      Stream.concat(DRAWN.stream(), Stream.of(new OneLate(), new AllLastDay())).toList();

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
