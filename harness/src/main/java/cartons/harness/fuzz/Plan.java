package cartons.harness.fuzz;

import cartons.generator.Suite;
import cartons.generator.TestCase;
import cartons.generator.family.Families;
import cartons.generator.family.Recipe;
import cartons.model.Instance;
import java.util.Comparator;
import java.util.List;

/**
 * Which cases a hunt runs, and in what order: the suite's most telling tests, the rest of it from
 * small to large, then random cases without end. Shard I of N takes every N-th, from the I-th on.
 */
public final class Plan {
  /** Small tests that between them catch most known mistakes. */
  private static final List<String> OPENERS =
      List.of(
          "tight-small",
          "partly-filled",
          "over-last",
          "late-expiry",
          "crowded-fridge-day",
          "buy-all",
          "displaced",
          "tight-pairs",
          "capacity-wraps-to-zero");

  private final long seed;
  private final int maxCartons;
  private final int shard;
  private final int shards;
  private final List<TestCase> suite;

  /** Shards are counted from 1. Cases of more than {@code maxCartons} cartons are left out. */
  public Plan(long seed, int maxCartons, int shard, int shards) {
    this.seed = seed;
    this.maxCartons = maxCartons;
    this.shard = shard;
    this.shards = shards;
    this.suite =
        Suite.tests().stream()
            .filter(test -> test.cartons() <= maxCartons)
            .sorted(Comparator.comparingInt(Plan::rank))
            .toList();
  }

  private static int rank(TestCase test) {
    int rank = OPENERS.indexOf(test.name().substring("NN-".length()));
    return rank < 0 ? OPENERS.size() : rank;
  }

  /** How many of this shard's cases, the first ones, come from the suite. */
  public int suiteCases() {
    return (int) ((suite.size() + (long) shards - shard) / shards);
  }

  /** How many suite tests are too large for this plan. */
  public int leftOut() {
    return Suite.tests().size() - suite.size();
  }

  /** This shard's case at a position counted from 0. */
  public Instance instance(long position) {
    return test(position).instance();
  }

  /** That case, and how it is made. A random one has no name. */
  public TestCase test(long position) {
    long number = position * shards + shard - 1;
    if (number < suite.size()) {
      return suite.get((int) number);
    }
    Recipe recipe = Families.randomRecipe(seed, number - suite.size(), maxCartons);
    return new TestCase("", "", recipe.size().fridge() + recipe.size().shop(), recipe);
  }
}
