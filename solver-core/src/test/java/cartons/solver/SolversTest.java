package cartons.solver;

import static cartons.model.Instance.MAX_EXPIRY;
import static cartons.model.Instance.fridge;
import static org.assertj.core.api.Assertions.assertThat;

import cartons.model.Answer;
import cartons.model.Instance;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import org.junit.jupiter.api.Test;

/** This module alone, against the definition. The harness module holds it to the other modules. */
class SolversTest {
  @Provide
  Arbitrary<Instance> instances() {
    Arbitrary<int[]> rows =
        Arbitraries.frequencyOf(
                Tuple.of(12, Arbitraries.integers().between(0, 5)),
                Tuple.of(1, Arbitraries.just(MAX_EXPIRY)))
            .array(int[].class)
            .ofMinSize(1)
            .ofMaxSize(7);
    return Combinators.combine(rows, rows, Arbitraries.integers().between(1, 3))
        .as((n, m, k) -> fridge(n).shop(m).perDay(Math.min(k, n.length + m.length)));
  }

  @Property(seed = "1", tries = 2000)
  void everySolverBuysALargestSetThatFits(@ForAll("instances") Instance instance) {
    int most =
        IntStream.range(0, 1 << instance.shopSize())
            .filter(subset -> fits(instance, subset))
            .map(Integer::bitCount)
            .max()
            .orElse(-1);
    assertThat(Solvers.all())
        .hasSize(4)
        .allSatisfy(
            (name, solver) -> {
              Answer answer = solver.solve(instance);
              assertThat(answer.count()).as(name).isEqualTo(most);
              assertThat(IntStream.of(answer.indices()))
                  .doesNotHaveDuplicates()
                  .allMatch(i -> i >= 1 && i <= instance.shopSize());
              assertThat(
                      fits(instance, IntStream.of(answer.indices()).map(i -> 1 << (i - 1)).sum()))
                  .as(name)
                  .isEqualTo(most >= 0);
            });
  }

  @Property(seed = "2", tries = 2000)
  void theBottleneckProvesTheAnswer(@ForAll("instances") Instance instance) {
    int count = new CountingSolver().solve(instance).count();
    Optional<Bottleneck> proof = new CountingSolver().bottleneck(instance);
    assertThat(proof.isEmpty()).isEqualTo(count == instance.shopSize());
    proof.ifPresent(
        day -> {
          assertThat(day.capacity()).isEqualTo(instance.perDay() * (day.day() + 1L));
          assertThat(IntStream.of(instance.fridgeExpiries()).filter(e -> e <= day.day()))
              .hasSize(day.fridgeDue());
          assertThat(IntStream.of(instance.shopExpiries()).filter(e -> e > day.day()))
              .hasSize(day.shopLater());
          assertThat(day.forcesWaste() ? -1 : day.limit()).isEqualTo(count);
        });
  }

  @Test
  void theBottleneckIsTheFirstOfEquallyTightDays() {
    assertThat(new CountingSolver().bottleneck(fridge(0, 1).shop(0).perDay(1)))
        .contains(new Bottleneck(0, 1, 1, 0));
  }

  @Test
  void capacityDoesNotWrap() {
    Instance instance = fridge(MAX_EXPIRY).shop(new int[214]).perDay(215);
    assertThat(Solvers.all().values()).allMatch(solver -> solver.solve(instance).count() == 214);
  }

  private static boolean fits(Instance instance, int subset) {
    IntStream bought =
        IntStream.range(0, instance.shopSize())
            .filter(i -> (subset >> i & 1) == 1)
            .map(instance::shopExpiry);
    int[] queue =
        IntStream.concat(IntStream.of(instance.fridgeExpiries()), bought).sorted().toArray();
    return IntStream.range(0, queue.length).allMatch(i -> queue[i] >= i / instance.perDay());
  }
}
