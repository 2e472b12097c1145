package cartons.harness.milk;

import static cartons.model.Instance.fridge;
import static org.assertj.core.api.Assertions.assertThat;

import cartons.generator.family.Families;
import cartons.harness.Candidate;
import cartons.harness.Input;
import cartons.harness.milk.wrong.WrongSolver;
import cartons.model.Instance;
import cartons.solver.CountingSolver;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class WrongSolverTest {
  @Test
  void theSuiteCatchesEveryOneWhereTheCatalogueSays() {
    assertThat(WrongSolver.all())
        .hasSize(38)
        .allMatch(mistake -> fails(mistake, mistake.exposedBy().instance()));
  }

  /** Each is right wherever the fault that it describes has no occasion. */
  @Test
  void eachIsRightOtherwise() {
    Map<String, Predicate<Instance>> occasions =
        Map.of(
            "crowded-day",
            WrongSolverTest::crowded,
            "spills-one-day",
            WrongSolverTest::crowded,
            "ignores-spill",
            WrongSolverTest::crowded,
            "never-buys-all",
            in -> best(in) == in.shopSize(),
            "never-impossible",
            in -> best(in) == -1,
            "zero-is-impossible",
            in -> best(in) == 0,
            "skips-today",
            in -> best(in) > 0,
            "last-of-each-day",
            in -> in.perDay() > 1,
            "all-ties",
            WrongSolverTest::tied,
            "index-by-expiry",
            WrongSolverTest::tied);
    List<Instance> inputs =
        LongStream.range(0, 3000).mapToObj(number -> Families.randomCase(5, number, 30)).toList();
    for (WrongSolver mistake : WrongSolver.all()) {
      Predicate<Instance> occasion =
          occasions.getOrDefault(
              mistake.name(), in -> mistake.exposedBy().cartons() <= Input.SMALL_CARTONS);
      assertThat(inputs.stream().filter(occasion.negate()).filter(in -> fails(mistake, in)))
          .as(mistake.name())
          .isEmpty();
    }
  }

  private static boolean fails(WrongSolver wrong, Instance input) {
    return Candidate.of(wrong.solver()).run(new Input(input)).failed();
  }

  private static int best(Instance in) {
    return new CountingSolver().solve(in).count();
  }

  private static boolean crowded(Instance in) {
    return IntStream.of(in.fridgeExpiries())
        .anyMatch(
            day ->
                IntStream.of(in.fridgeExpiries()).filter(other -> other == day).count()
                    > in.perDay());
  }

  private static boolean tied(Instance in) {
    return IntStream.of(in.shopExpiries()).distinct().count() < in.shopSize();
  }

  @Test
  void earliestFirstBuysOneOnTheFirstSample() {
    assertThat(
            WrongSolver.all()
                .get(0)
                .solver()
                .solve(fridge(1, 0, 1).shop(2, 0, 2, 0, 0, 2).perDay(2))
                .count())
        .isEqualTo(1);
  }
}
