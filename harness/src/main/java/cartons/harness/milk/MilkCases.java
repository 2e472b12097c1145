package cartons.harness.milk;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.generator.Suite;
import cartons.generator.TestCase;
import cartons.generator.TestRole;
import cartons.generator.family.Families;
import cartons.generator.family.Recipe;
import cartons.generator.family.Size;
import cartons.harness.Case;
import cartons.harness.engine.Cases;
import cartons.harness.engine.Shard;
import cartons.model.Instance;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.apiguardian.api.API;

/**
 * Which cases a hunt runs, and in what order: the suite's most telling tests, the rest of it from
 * small to large, then random cases without end.
 */
@API(status = INTERNAL)
public final class MilkCases implements Cases<MilkCase> {
  private final long seed;
  private final int maxCartons;
  private final Shard shard;
  private final List<TestCase> suite;

  /** Cases of more than {@code maxCartons} cartons are left out. */
  public MilkCases(long seed, int maxCartons, Shard shard) {
    this.seed = seed;
    this.maxCartons = maxCartons;
    this.shard = shard;
    // By name, as a record's first hash costs a short run much of its time.
    Map<String, TestCase> byName = new LinkedHashMap<>();
    TestRole.OPENER.tests().forEach(test -> byName.put(test.name(), test));
    Suite.tests().forEach(test -> byName.putIfAbsent(test.name(), test));
    this.suite = byName.values().stream().filter(test -> test.cartons() <= maxCartons).toList();
  }

  /** An input of the user's; with its recipe if it is a test of the suite. */
  public static MilkCase recognised(Instance instance) {
    Size size = new Size(instance.fridgeSize(), instance.shopSize(), instance.perDay());
    return MilkCase.of(
        instance,
        Suite.tests().stream()
            .map(TestCase::source)
            .filter(source -> source instanceof Recipe recipe && recipe.size().equals(size))
            .filter(source -> source.get().equals(instance))
            .findFirst()
            .orElse(() -> instance));
  }

  /** The arguments with which Cartons prints a recipe's input. */
  public static List<String> command(Recipe recipe) {
    Size size = recipe.size();
    String line =
        "gen %s --seed %s -n %s -m %s -k %s"
            .formatted(
                recipe.family().name(), recipe.seed(), size.fridge(), size.shop(), size.perDay());
    return List.of(line.split(" ", -1));
  }

  @Override
  public MilkCase at(long position) {
    TestCase test = test(position);
    return MilkCase.of(test.instance(), test.source());
  }

  @Override
  public int fixed() {
    return shard.share(suite.size());
  }

  @Override
  public String name(long position) {
    return position < fixed() ? "test " + test(position).name() : Cases.super.name(position);
  }

  @Override
  public LongStream toCheck(long done) {
    return toCheck(this::test, Math.min(done, fixed() + CHECKED_RANDOM_CASES));
  }

  /** Of the positions before {@code end}: the small cases, then the tests that fill every array. */
  public static LongStream toCheck(LongFunction<TestCase> tests, long end) {
    List<TestCase> full = TestRole.FILLS_ARRAYS.tests();
    return LongStream.concat(
        LongStream.range(0, end).filter(position -> tests.apply(position).cartons() <= Case.SMALL),
        LongStream.range(0, end).filter(position -> full.contains(tests.apply(position))));
  }

  /** How many suite tests are too large for this plan. */
  public int leftOut() {
    return Suite.tests().size() - suite.size();
  }

  /** A case, and how it is made. A random one has no name. */
  public TestCase test(long position) {
    long number = shard.number(position);
    if (number < suite.size()) {
      return suite.get((int) number);
    }
    Recipe recipe = Families.randomRecipe(seed, number - suite.size(), maxCartons);
    return new TestCase("", "", recipe.size().fridge() + recipe.size().shop(), recipe);
  }
}
