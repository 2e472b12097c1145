package cartons.harness.stress.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import cartons.harness.Status;
import cartons.harness.Warning;
import cartons.harness.stress.StepFixture;
import cartons.harness.stress.programs.Examination;
import cartons.harness.stress.programs.Finding;
import cartons.harness.stress.programs.UserPrograms;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

/** The edges of what counts as a verdict, and of what is told beside one. */
class ConclusionTest extends StepFixture {
  private Conclusion conclusion(double tolerance) {
    UserPrograms programs =
        programs(any -> ending(Status.AC, ""), null, OptionalDouble.of(tolerance));
    return new Conclusion(programs, evidence, false, false);
  }

  @Test
  void collidingKeysAndEmptyLinesAreToldOfBesideAFailure() {
    evidence.add(new Finding(Finding.Kind.HASH, "keys", new byte[0]));
    evidence.add(new Finding(Finding.Kind.EMPTY_LINES, "lines", new byte[0]));
    assertThat(((StressResult.Failed) conclusion(0).of(Status.WA)).cautions())
        .extracting(StressResult.Caution::kind)
        .containsExactly(Warning.Kind.HASH, Warning.Kind.FORMAT);
  }

  @Test
  void oneGivenInputMayHaveAnEmptyAnswerButTwoMayNot() {
    evidence.saw(input("1"), Examination.answered(new byte[0]));
    assertThat(conclusion(0).silentReference()).isEmpty();
    evidence.saw(input("2"), Examination.answered(new byte[0]));
    assertThat(conclusion(0).silentReference()).isPresent();
  }

  @Test
  void aToleranceOfOneIsWeak() {
    evidence.saw(input("1"), Examination.answered(new byte[0]));
    assertThat(((StressResult.Passed) conclusion(0.9).of(Status.AC)).cautions()).isEmpty();
    assertThat(((StressResult.Passed) conclusion(1).of(Status.AC)).cautions()).hasSize(1);
  }

  @Test
  void onlyInputsThatTheSetUpFailedOnMakeAHuntHopeless() {
    for (int nth = 0; nth < 200; nth++) {
      evidence.saw(input("1 " + nth), Examination.of(Examination.Kind.REFUSED, "refused", ""));
    }
    assertThat(conclusion(0).setUpFault()).isEmpty();
    for (int nth = 0; nth < 200; nth++) {
      evidence.saw(input("2 " + nth), Examination.of(Examination.Kind.FAILED, "failed", ""));
    }
    assertThat(conclusion(0).setUpFault()).isPresent();
  }
}
