package cartons.harness.contract;

import static cartons.model.Instance.MAX_EXPIRY;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import cartons.generator.SmallInstances;
import cartons.generator.Suite;
import cartons.generator.family.Families;
import cartons.harness.Candidate;
import cartons.harness.Excerpt;
import cartons.harness.Outcome;
import cartons.harness.engine.CounterExample;
import cartons.harness.engine.Failure;
import cartons.harness.engine.Screening;
import cartons.harness.engine.Shrinker;
import cartons.harness.milk.MilkCase;
import cartons.harness.milk.MilkProblem;
import cartons.harness.milk.SolverCandidate;
import cartons.model.Instance;
import cartons.model.Solver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Extend this in a JUnit 5 test and supply a solver. It then faces the suite, every tiny instance,
 * seeded random cases and the metamorphic properties. A failure shows a shrunk input and the
 * reason.
 *
 * <pre>{@code
 * class MySolverTest extends SolverContract {
 *   protected Solver solver() {
 *     return new MySolver();
 *   }
 * }
 * }</pre>
 */
public abstract class SolverContract {
  private static final int SHRINK_SECONDS = 20;
  private static final String RANDOM = "a random case";

  /** For subclasses. */
  protected SolverContract() {}

  /** The solver under test. It is called from one thread at a time. */
  protected abstract Solver solver();

  /**
   * How long the solver may take on one input. The default is ample for O(n log n) on a busy
   * machine, and far too little for O(n^2).
   */
  protected Duration solverTimeLimit() {
    return Duration.ofSeconds(10);
  }

  @TestFactory
  Stream<DynamicTest> passesTheSuite() {
    return Suite.tests().stream()
        .map(test -> dynamicTest(test.name(), () -> requireRight(test.name(), test.instance())));
  }

  @Test
  void solvesEveryTinyInstance() {
    SmallInstances.upTo(5, 3).forEach(tiny -> requireRight("a tiny instance", tiny));
  }

  @Test
  void solvesRandomCases() {
    randomCases(1, 10_000).forEach(each -> requireRight(RANDOM, each));
  }

  @Test
  void shufflingTheRowsChangesNothing() {
    compare(
        Integer::equals,
        (in, random) ->
            Instance.fridge(shuffled(in.fridgeExpiries(), random))
                .shop(shuffled(in.shopExpiries(), random))
                .perDay(in.perDay()));
  }

  @Test
  void aLaterExpiryNeverLowersTheAnswer() {
    neverLower(
        (in, random) -> {
          int[][] rows = {in.fridgeExpiries(), in.shopExpiries()};
          int[] row = rows[random.nextInt(2)];
          int at = random.nextInt(row.length);
          row[at] = Math.min(row[at] + 1 + random.nextInt(3), MAX_EXPIRY);
          return Instance.fridge(rows[0]).shop(rows[1]).perDay(in.perDay());
        });
  }

  @Test
  void drinkingFasterNeverLowersTheAnswer() {
    neverLower(
        (in, random) ->
            Instance.fridge(in.fridgeExpiries())
                .shop(in.shopExpiries())
                .perDay(Math.min(in.perDay() + 1, in.cartons())));
  }

  @Test
  void oneMoreShopCartonNeverLowersTheAnswer() {
    neverLower(
        (in, random) -> {
          int[] shop = Arrays.copyOf(in.shopExpiries(), in.shopSize() + 1);
          shop[in.shopSize()] = random.nextInt(in.cartons());
          return Instance.fridge(in.fridgeExpiries()).shop(shop).perDay(in.perDay());
        });
  }

  private void neverLower(BiFunction<Instance, Random, Instance> change) {
    compare((before, after) -> after >= before, change);
  }

  private void compare(
      BiPredicate<Integer, Integer> holds, BiFunction<Instance, Random, Instance> change) {
    Random random = new Random(2);
    for (Instance before : randomCases(2, 1000).toList()) {
      Instance after = change.apply(before, random);
      if (!holds.test(count(before), count(after))) {
        requireRight(RANDOM, before); // One is wrong: shrink that.
        requireRight(RANDOM, after);
        throw new AssertionError("The property fails from\n" + before + "to\n" + after);
      }
    }
  }

  private int count(Instance instance) {
    Solver solver = solver();
    return timed(RANDOM, instance, () -> solver.solve(instance)).count();
  }

  private <T> T timed(String test, Instance instance, Callable<T> solve) {
    return new SolverTimer(getClass(), solverTimeLimit()).call(test, instance, solve);
  }

  private void requireRight(String test, Instance instance) {
    Candidate untimed = new SolverCandidate(solver());
    Screening program =
        new Screening(
            each -> timed(test, ((MilkCase) each.content()).instance(), () -> untimed.run(each)));
    MilkCase input = MilkCase.of(instance);
    Outcome outcome = program.decide(input);
    if (outcome.failed()) {
      CounterExample<MilkCase> found =
          program.shrink(
              new Failure<>(input, outcome), new Shrinker<>(new MilkProblem(), SHRINK_SECONDS, 1));
      String shown = Excerpt.of(found.minimal().instance().toString());
      throw new AssertionError(outcome.status().title() + " on\n" + shown + "\n" + found.reason());
    }
  }

  private static Stream<Instance> randomCases(long seed, int count) {
    return LongStream.range(0, count).mapToObj(number -> Families.randomCase(seed, number, 1000));
  }

  private static int[] shuffled(int[] row, Random random) {
    List<Integer> list = new ArrayList<>(IntStream.of(row).boxed().toList());
    Collections.shuffle(list, random);
    return list.stream().mapToInt(Integer::intValue).toArray();
  }
}
