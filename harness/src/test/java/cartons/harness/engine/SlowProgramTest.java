package cartons.harness.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cartons.harness.Candidate;
import cartons.harness.Case;
import cartons.harness.Input;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Usage;
import cartons.harness.milk.MilkCase;
import cartons.harness.milk.MilkCases;
import cartons.harness.milk.MilkProblem;
import cartons.harness.milk.wrong.WrongSolver;
import cartons.model.Solver;
import cartons.solver.CountingSolver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

/** Programs that report a time without taking it, so that their runs can be counted. */
class SlowProgramTest {
  private static final double CUT_OFF = 6;

  private final List<Double> runs = Collections.synchronizedList(new ArrayList<>());
  private final List<Integer> runsWhenShown = new ArrayList<>();

  private final class Timed implements Candidate {
    private final Solver solver;
    private final ToDoubleFunction<Case> seconds;
    private final double limit;

    Timed(Solver solver, ToDoubleFunction<Case> seconds, double limit) {
      this.solver = solver;
      this.seconds = seconds;
      this.limit = limit;
    }

    @Override
    public Outcome run(Input input) {
      double needs = seconds.applyAsDouble(input.content());
      Usage usage = Usage.wall(Math.min(needs, limit));
      runs.add(usage.seconds());
      return needs > limit
          ? new Outcome(Status.TLE, "", "", usage)
          : input.content().judge(solver.solve(input.instance()).toString().getBytes(UTF_8), usage);
    }

    @Override
    public Candidate withTimeLimit(DoubleUnaryOperator change) {
      return new Timed(solver, seconds, change.applyAsDouble(limit));
    }
  }

  private Optional<Explanation<MilkCase>> fuzz(Solver solver, ToDoubleFunction<Case> seconds) {
    Investigation.Listener listener =
        new Investigation.Listener() {
          @Override
          public void shrunk(Explanation<?> soFar, long cases) {
            runsWhenShown.add(runs.size());
          }
        };
    return new Investigation<>(
            new MilkProblem(), new Timed(solver, seconds, CUT_OFF), CheckedBuild.NONE, 600, 1)
        .hunt(new MilkCases(1, 1000, new Shard(1, 1)), Budget.of(100L, null), listener)
        .explained();
  }

  private double secondsSpent() {
    return runs.stream().mapToDouble(Double::doubleValue).sum();
  }

  @Test
  void aWrongAnswerIsShownAfterFewRunsAndItsNameFollows() {
    Solver wrong =
        WrongSolver.all().stream()
            .filter(each -> each.name().equals("no-lookahead"))
            .findFirst()
            .orElseThrow()
            .solver();
    Explanation<MilkCase> explained = fuzz(wrong, input -> 0.5).orElseThrow();
    assertThat(explained.found().minimal().size()).isEqualTo(3);
    assertThat(runsWhenShown).singleElement().matches(count -> count <= 16 && count < runs.size());
    assertThat(explained.remark().orElseThrow().facts()).containsEntry("mistake", "no-lookahead");
  }

  @Test
  void aTimeThatGrowsWithAValueIsFittedWithinTwoCutOffs() {
    Explanation<MilkCase> explained =
        fuzz(new CountingSolver(), input -> 0.03 + Math.pow((double) input.largestValue(), 2) / 1e9)
            .orElseThrow();
    assertThat(explained.found().minimal().size()).isEqualTo(2);
    assertThat(explained.growth().orElseThrow().exponent()).hasValue(2);
    assertThat(explained.seemsEndless()).isFalse();
    assertThat(secondsSpent()).isLessThan(2 * CUT_OFF);
  }

  @Test
  void anEndlessLoopIsWaitedOutOnce() {
    assertThat(
            fuzz(new CountingSolver(), input -> input.size() > 3 ? 1e9 : 0.001)
                .orElseThrow()
                .seemsEndless())
        .isTrue();
    assertThat(runs).containsOnlyOnce(CUT_OFF);
  }

  @Test
  void aRightProgramThatIsSlowOnSomeInputsPasses() {
    assertThat(fuzz(new CountingSolver(), input -> input.largestValue() / 3e6)).isEmpty();
    assertThat(runsWhenShown).isEmpty();
  }
}
