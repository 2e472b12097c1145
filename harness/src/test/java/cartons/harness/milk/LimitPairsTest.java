package cartons.harness.milk;

import static cartons.model.Instance.MAX_EXPIRY;
import static cartons.model.Instance.MAX_ROW;
import static org.assertj.core.api.Assertions.assertThat;

import cartons.generator.Suite;
import cartons.generator.TestCase;
import cartons.harness.Candidate;
import cartons.harness.Input;
import cartons.harness.milk.wrong.WrongSolver;
import cartons.model.Answer;
import cartons.model.Instance;
import cartons.model.Solver;
import cartons.solver.CountingSolver;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** For each limit of the statement, and each pair, some test's answer depends on it. */
class LimitPairsTest {
  /** A limit: where an input reaches it, and a solver that mishandles it there. */
  private record Limit(String name, BiPredicate<Instance, Answer> reached, Solver mishandled) {}

  private static final Solver RIGHT = new CountingSolver();

  private static final List<Limit> LIMITS =
      List.of(
          new Limit(
              "n",
              (in, best) -> in.fridgeSize() == MAX_ROW,
              in ->
                  RIGHT.solve(
                      with(
                          in, Arrays.copyOf(in.fridgeExpiries(), MAX_ROW - 1), in.shopExpiries()))),
          new Limit(
              "m",
              (in, best) -> in.shopSize() == MAX_ROW,
              in ->
                  RIGHT.solve(
                      with(
                          in, in.fridgeExpiries(), Arrays.copyOf(in.shopExpiries(), MAX_ROW - 1)))),
          new Limit(
              "k",
              (in, best) -> in.perDay() == 2 * MAX_ROW,
              in ->
                  RIGHT.solve(
                      Instance.fridge(in.fridgeExpiries())
                          .shop(in.shopExpiries())
                          .perDay(in.perDay() / 4))),
          new Limit(
              "expiry",
              (in, best) -> IntStream.of(in.shopExpiries()).anyMatch(day -> day == MAX_EXPIRY),
              wrong("array-one-short")),
          new Limit(
              "index",
              (in, best) -> IntStream.of(best.indices()).anyMatch(index -> index == MAX_ROW),
              wrong("six-digit-indices")),
          new Limit("count", (in, best) -> best.count() == MAX_ROW, wrong("short-search")));

  private static Instance with(Instance in, int[] fridge, int[] shop) {
    return Instance.fridge(fridge)
        .shop(shop)
        .perDay(Math.min(in.perDay(), fridge.length + shop.length));
  }

  private static Solver wrong(String name) {
    return WrongSolver.all().stream()
        .filter(wrong -> wrong.name().equals(name))
        .findFirst()
        .orElseThrow()
        .solver();
  }

  @Test
  void eachLimitIsCaughtAloneAndWhereEachOtherIsReachedToo() {
    Set<String> missed = new TreeSet<>();
    LIMITS.forEach(one -> LIMITS.forEach(other -> missed.add(one.name() + " at " + other.name())));
    for (TestCase test : Suite.tests()) {
      if (test.name().contains("-largest-")) {
        Instance input = test.instance();
        Answer best = RIGHT.solve(input);
        List<Limit> reached =
            LIMITS.stream().filter(limit -> limit.reached().test(input, best)).toList();
        for (Limit limit : reached) {
          List<String> pairs =
              reached.stream()
                  .map(other -> limit.name() + " at " + other.name())
                  .filter(missed::contains)
                  .toList();
          if (!pairs.isEmpty() && Candidate.of(limit.mishandled()).run(new Input(input)).failed()) {
            pairs.forEach(missed::remove);
          }
        }
      }
    }
    // With k = n + m, or the whole shop bought, a lost fridge carton cannot change the answer.
    assertThat(missed).containsExactly("n at count", "n at k");
  }
}
