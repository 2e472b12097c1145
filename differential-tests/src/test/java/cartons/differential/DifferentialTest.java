package cartons.differential;

import static cartons.model.Instance.fridge;
import static org.assertj.core.api.Assertions.assertThat;

import cartons.checker.Checker;
import cartons.checker.Verdict;
import cartons.generator.SmallInstances;
import cartons.generator.Suite;
import cartons.generator.family.Families;
import cartons.generator.family.Size;
import cartons.model.Answer;
import cartons.model.AnswerReader;
import cartons.model.Instance;
import cartons.model.InstanceReader;
import cartons.reference.BruteForce;
import cartons.reference.LinearProgramme;
import cartons.reference.Simulator;
import cartons.solver.CountingSolver;
import cartons.solver.Solvers;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the solvers, the simulator, both oracles and the checker to one another. */
class DifferentialTest {
  @Provide
  Arbitrary<Instance> small() {
    Arbitrary<int[]> rows =
        Arbitraries.integers().between(0, 7).array(int[].class).ofMinSize(1).ofMaxSize(8);
    return Combinators.combine(rows, rows, Arbitraries.integers().between(1, 4))
        .as((n, m, k) -> fridge(n).shop(m).perDay(Math.min(k, n.length + m.length)));
  }

  /** Hundreds of cartons, over few enough days for the simplex method. */
  @Provide
  Arbitrary<Instance> medium() {
    Arbitrary<Integer> sizes = Arbitraries.integers().between(40, 400);
    return Combinators.combine(
            Arbitraries.of(Families.all()),
            Arbitraries.longs(),
            sizes,
            sizes,
            Arbitraries.integers().between(2, 20))
        .as((family, seed, n, m, days) -> family.generate(seed, new Size(n, m, (n + m) / days)));
  }

  @Property(seed = "1", tries = 1000)
  void everySolverMatchesTheBruteForce(@ForAll("small") Instance instance) {
    assertAllSolversBuy(new BruteForce().solve(instance).count(), instance);
  }

  @Property(seed = "2", tries = 300)
  void everySolverMatchesTheLinearProgramme(@ForAll("medium") Instance instance) {
    assertAllSolversBuy(LinearProgramme.optimum(instance), instance);
  }

  @Test
  void theCheckerAgreesWithTheSimulatorOnEveryAnswerToEverySmallInstance() {
    long answers =
        SmallInstances.upTo(6, 4).parallel().mapToLong(DifferentialTest::judgeEveryAnswer).sum();
    assertThat(answers).isEqualTo(6_858_150);
  }

  @Test
  void theSimulatorFindsNoWasteOnTheLongestBindingSchedule() {
    Instance instance =
        Suite.tests().stream()
            .filter(test -> test.name().endsWith("binds-late"))
            .findFirst()
            .orElseThrow()
            .instance();
    Answer answer = new CountingSolver().solve(instance);
    assertThat(answer.count()).isEqualTo(999_999);
    assertThat(Simulator.wastesNothing(instance, answer.indices())).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sample-1",
        "sample-2",
        "sample-3",
        "crowded-fridge-day",
        "late-expiry",
        "capacity-overflow"
      })
  void everyoneAgreesWithAnAnswerFromElsewhere(String name) throws IOException {
    try (InputStream input = getClass().getResourceAsStream("/known/" + name + ".in");
        InputStream output = getClass().getResourceAsStream("/known/" + name + ".ans")) {
      Instance instance = InstanceReader.readStrict(input);
      Answer known = AnswerReader.read(output, instance.shopSize());
      assertThat(Checker.check(instance, known)).isEqualTo(new Verdict.Accepted(known.count()));
      assertAllSolversBuy(known.count(), instance);
    }
  }

  private static void assertAllSolversBuy(int count, Instance instance) {
    Solvers.all()
        .forEach(
            (name, solver) -> {
              Answer answer = solver.solve(instance);
              assertThat(Checker.check(instance, answer))
                  .as(name)
                  .isEqualTo(new Verdict.Accepted(count));
              assertThat(Simulator.wastesNothing(instance, answer.indices()))
                  .as(name)
                  .isEqualTo(count >= 0);
            });
  }

  /** Tries -1 and every subset of the shop, and returns how many answers that was. */
  private static long judgeEveryAnswer(Instance instance) {
    int best = new BruteForce().solve(instance).count();
    List<Answer> answers = new ArrayList<>(List.of(Answer.IMPOSSIBLE));
    for (long subset = 0; subset < 1 << instance.shopSize(); subset++) {
      answers.add(Answer.buying(BitSet.valueOf(new long[] {subset << 1}).stream().toArray()));
    }
    for (Answer answer : answers) {
      Verdict verdict = Checker.check(instance, answer);
      boolean right =
          answer.count() == best
              && (best == -1 || Simulator.wastesNothing(instance, answer.indices()));
      if (verdict.isAccepted() != right || !witnessHolds(instance, answer, verdict)) {
        throw new AssertionError(verdict + " for\n" + answer + "on\n" + instance);
      }
    }
    if (!Solvers.all().values().stream()
        .allMatch(solver -> Checker.check(instance, solver.solve(instance)).isAccepted())) {
      throw new AssertionError("a solver is wrong on\n" + instance);
    }
    return answers.size();
  }

  private static boolean witnessHolds(Instance instance, Answer answer, Verdict verdict) {
    if (verdict instanceof Verdict.NotMaximal more) {
      return Simulator.wastesNothing(
          instance,
          IntStream.concat(IntStream.of(answer.indices()), IntStream.of(more.index())).toArray());
    }
    if (verdict instanceof Verdict.Spoils spoils) {
      return firstWaste(instance, answer.indices()) == spoils.day();
    }
    return !(verdict instanceof Verdict.MissedImpossible missed)
        || firstWaste(instance) == missed.day();
  }

  private static int firstWaste(Instance instance, int... purchase) {
    return Simulator.days(instance, purchase)
        .filter(day -> !day.thrownAway().isEmpty())
        .findFirst()
        .orElseThrow()
        .number();
  }
}
