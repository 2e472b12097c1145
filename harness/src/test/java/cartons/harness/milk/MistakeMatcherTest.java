package cartons.harness.milk;

import static cartons.model.Instance.fridge;
import static org.assertj.core.api.Assertions.assertThat;

import cartons.generator.family.Families;
import cartons.generator.family.Recipe;
import cartons.generator.family.Size;
import cartons.harness.Candidate;
import cartons.harness.Input;
import cartons.harness.Outcome;
import cartons.harness.engine.Failure;
import cartons.harness.engine.Screening;
import cartons.harness.engine.Shrinker;
import cartons.harness.milk.wrong.WrongSolver;
import cartons.model.Answer;
import cartons.model.Instance;
import cartons.model.Solver;
import cartons.solver.CountingSolver;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MistakeMatcherTest {
  private static final Solver RIGHT = new CountingSolver();

  private static Optional<String> named(Solver solver, Instance input) {
    return match(solver, input)
        .map(match -> (match.isExact() ? "" : "closest to ") + match.mistake().name());
  }

  private static Solver known(String name) {
    return WrongSolver.all().stream()
        .filter(wrong -> wrong.name().equals(name))
        .findFirst()
        .orElseThrow()
        .solver();
  }

  private static Optional<MistakeMatcher.Match> match(Solver solver, Instance input) {
    Screening program = new Screening(new SolverCandidate(solver));
    MilkCase start = MilkCase.of(input);
    Outcome outcome = program.decide(start);
    assertThat(outcome.failed()).isTrue();
    return MistakeMatcher.match(
        program,
        program.shrink(new Failure<>(start, outcome), new Shrinker<>(new MilkProblem(), 600, 1)),
        2);
  }

  @Test
  void eachMistakeThatASmallInputShowsIsToldFromTheRest() {
    assertThat(
            WrongSolver.all().stream()
                .filter(mistake -> mistake.exposedBy().cartons() <= Input.SMALL_CARTONS))
        .hasSize(30)
        .allSatisfy(
            mistake ->
                assertThat(named(mistake.solver(), mistake.exposedBy().instance()))
                    .contains(mistake.name()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"no-lookahead", "ignores-spill", "buys-then-gives-up"})
  void aProgramThatDiffersNowAndThenIsClosest(String name) {
    Solver nearly =
        in -> in.cartons() == 11 && in.perDay() == 1 ? Answer.buying() : known(name).solve(in);
    assertThat(named(nearly, fridge(1, 1).shop(0).perDay(1))).contains("closest to " + name);
  }

  @Test
  void aProgramBetweenTwoMistakesGetsNoName() {
    Solver either = in -> known(in.cartons() % 2 == 1 ? "no-lookahead" : "crowded-day").solve(in);
    assertThat(named(either, fridge(1, 1).shop(0).perDay(1))).isEmpty();
  }

  @Test
  void anotherFaultWithTheSameSmallestInputGetsNoName() {
    Solver adjacentOnly =
        in ->
            IntStream.range(in.perDay(), in.fridgeSize())
                    .anyMatch(i -> in.fridgeExpiry(i) == in.fridgeExpiry(i - in.perDay()))
                ? Answer.IMPOSSIBLE
                : RIGHT.solve(in);
    assertThat(named(adjacentOnly, fridge(1, 1).shop(0).perDay(1))).isEmpty();
  }

  @Test
  void findsTheSizeAtWhichAFailureStarts() {
    Candidate candidate =
        Candidate.of(in -> in.shopSize() > 4096 ? Answer.buying(0) : RIGHT.solve(in));
    Recipe large =
        new Recipe(Families.named("tight").orElseThrow(), 1, new Size(90_000, 90_000, 3));
    SizeOnset onset =
        SizeOnset.search(
            new Screening(candidate), large, candidate.run(new Input(large.get())), 600);
    assertThat(onset.failing().size()).isEqualTo(new Size(1, 4097, 1));
  }
}
