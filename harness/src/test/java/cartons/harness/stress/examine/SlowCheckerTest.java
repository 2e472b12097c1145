package cartons.harness.stress.examine;

import static org.assertj.core.api.Assertions.assertThat;

import cartons.harness.Case;
import cartons.harness.Status;
import cartons.harness.Usage;
import cartons.harness.stress.StepFixture;
import cartons.harness.stress.programs.Examination;
import cartons.harness.stress.programs.Finding;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

/** When a checker that runs out of time is at fault, and when the input is too much for it. */
class SlowCheckerTest extends StepFixture {
  private int runs;
  private final OutputCheck check =
      OutputCheck.of(
          programs(
              any -> ending(Status.AC, ""),
              any -> {
                runs++;
                return ending(Status.TLE, "");
              },
              OptionalDouble.empty()),
          evidence);

  private String judged(String text) {
    return check
        .judge(input(text), Examination.answered(new byte[] {'1'}), new byte[] {'2'}, Usage.wall(0))
        .reason();
  }

  @Test
  void onATinyInputItIsAtFault() {
    assertThat(judged("1 " + Case.SMALL_VALUE)).isEqualTo("the checker failed");
    assertThat(evidence.finding(Finding.Kind.CHECKER_FAULT)).isPresent();
  }

  @Test
  void aLargeValueIsTooMuchButClosesNoSize() {
    assertThat(judged("1 " + (Case.SMALL_VALUE + 1))).isEqualTo("too much for check");
    int before = runs;
    check.checkAnswer(input("1 ".repeat(1500)), new byte[0]);
    assertThat(runs).isGreaterThan(before);
  }

  @Test
  void afterALargeInputItIsSparedThoseOverHalfAsLarge() {
    assertThat(judged("1 ".repeat(5000))).isEqualTo("too much for check");
    int before = runs;
    assertThat(check.checkAnswer(input("2 ".repeat(2501)), new byte[0]).lackedTime()).isTrue();
    assertThat(runs).isEqualTo(before);
    check.checkAnswer(input("2 ".repeat(2500)), new byte[0]);
    assertThat(runs).isGreaterThan(before);
    assertThat(evidence.finding(Finding.Kind.CHECKER_FAULT)).isEmpty();
  }
}
