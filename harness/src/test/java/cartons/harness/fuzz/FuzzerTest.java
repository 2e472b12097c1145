package cartons.harness.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cartons.harness.Candidate;
import cartons.harness.wrong.WrongSolver;
import cartons.model.Answer;
import cartons.model.Solver;
import cartons.solver.CountingSolver;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FuzzerTest {
  private static final Plan SMALL = new Plan(1, 1000, 1, 1);

  private static Fuzzer.Hunt hunt(Solver solver, long cases, int jobs) {
    return Fuzzer.hunt(Candidate.of(solver), SMALL, Budget.of(cases, null), jobs, done -> {});
  }

  @Test
  void findsMostSmallFaultsWithinAFewCases() {
    List<Long> cases =
        WrongSolver.all().stream()
            .map(wrong -> hunt(wrong.solver(), 200, 1))
            .filter(hunt -> hunt.failure().isPresent())
            .map(Fuzzer.Hunt::cases)
            .sorted()
            .toList();
    assertThat(cases).hasSize(30).allMatch(count -> count <= SMALL.suiteCases());
    assertThat(cases.get(cases.size() / 2)).isLessThanOrEqualTo(2);
  }

  @Test
  void runsExactlyTheCasesAskedFor() {
    assertThat(hunt(new CountingSolver(), 500, 3))
        .isEqualTo(new Fuzzer.Hunt(500, Optional.empty()));
  }

  @Test
  void reportsTheSameFailureAtAnyNumberOfJobs() {
    Solver rarelyWrong =
        in -> in.hashCode() % 400 == 0 ? Answer.buying(0) : new CountingSolver().solve(in);
    Fuzzer.Hunt alone = hunt(rarelyWrong, 100_000, 1);
    for (int jobs : new int[] {2, 5, 16}) {
      Fuzzer.Hunt together = hunt(rarelyWrong, 100_000, jobs);
      assertThat(together.cases()).isEqualTo(alone.cases());
      assertThat(together.failure().orElseThrow().instance())
          .isEqualTo(SMALL.instance(alone.cases() - 1));
    }
  }

  @Test
  void shardsDealOutTheSameCasesWithNoOverlap() {
    List<Plan> shards =
        IntStream.rangeClosed(1, 4).mapToObj(shard -> new Plan(1, 1000, shard, 4)).toList();
    assertThat(shards.stream().mapToInt(Plan::suiteCases).sum()).isEqualTo(SMALL.suiteCases());
    for (int number = 0; number < 200; number++) {
      assertThat(shards.get(number % 4).instance(number / 4)).isEqualTo(SMALL.instance(number));
    }
  }

  @Test
  void aFaultOfTheHarnessIsNoVerdict() {
    Candidate broken =
        input -> {
          throw new UncheckedIOException(new IOException("disk full"));
        };
    assertThatThrownBy(() -> Fuzzer.hunt(broken, SMALL, Budget.of(null, null), 2, done -> {}))
        .hasRootCauseMessage("disk full");
  }
}
