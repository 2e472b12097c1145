package cartons.harness.stress.review;

import static org.assertj.core.api.Assertions.assertThat;

import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.engine.CounterExample;
import cartons.harness.engine.Failure;
import cartons.harness.engine.Screening;
import cartons.harness.stress.StepFixture;
import cartons.harness.stress.examine.InputExaminer;
import cartons.harness.stress.examine.OutputCheck;
import cartons.harness.stress.examine.StressCase;
import cartons.harness.stress.programs.Finding;
import cartons.harness.stress.programs.UserPrograms;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

/** Which later failures count as one that was withdrawn for an illegal input. */
class LegalityCheckTest extends StepFixture {
  private static final Outcome CRASH = ending(Status.RE, "KeyError");
  private static final Outcome SLOW = ending(Status.TLE, "");

  private final UserPrograms programs =
      programs(any -> ending(Status.RE, "AssertionError"), null, OptionalDouble.empty());
  private final InputExaminer examiner =
      new InputExaminer(programs, evidence, OutputCheck.of(programs, evidence), () -> 0);
  private final LegalityCheck check = new LegalityCheck(programs, examiner, evidence);

  private Failure<StressCase> failure(String text, Outcome outcome) {
    return new Failure<>(examiner.proposal(input(text)), outcome);
  }

  private void withdraw(String original, Outcome outcome) {
    var found =
        new CounterExample<>(
            failure(original, outcome).input(),
            failure("1", outcome).input(),
            outcome,
            CounterExample.Ending.SHRUNK);
    assertThat(check.objection(new Screening(any -> outcome), found)).isPresent();
  }

  @Test
  void aLikeCrashIsWithheld() {
    withdraw("1 2", CRASH);
    assertThat(check.covers(failure("3", SLOW))).isFalse();
    assertThat(evidence.finding(Finding.Kind.WITHHELD)).isEmpty();
    assertThat(check.covers(failure("4", CRASH))).isTrue();
    assertThat(evidence.finding(Finding.Kind.WITHHELD).orElseThrow().input())
        .asString()
        .isEqualTo("4");
  }

  @Test
  void aLikeTimeOutIsToldOfOnlyOnALargeInput() {
    withdraw("1 2", SLOW);
    assertThat(check.covers(failure("3", SLOW))).isTrue();
    assertThat(evidence.finding(Finding.Kind.WITHHELD)).isEmpty();
    assertThat(check.covers(failure("3 ".repeat(5000), SLOW))).isTrue();
    assertThat(evidence.finding(Finding.Kind.WITHHELD)).isPresent();
  }

  @Test
  void anInputIsGivenUpOnlyWhenItShrinksToAWithdrawnFaultAgain() {
    Failure<StressCase> original = failure("1 2", ending(Status.RE, "IndexError"));
    withdraw("1 2", CRASH);
    assertThat(check.covers(original)).isFalse();
    withdraw("1 2", CRASH);
    assertThat(check.covers(original)).isTrue();
  }
}
