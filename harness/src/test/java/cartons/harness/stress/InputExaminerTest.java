package cartons.harness.stress;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Usage;
import cartons.harness.stress.evidence.Examination;
import cartons.harness.stress.judging.StressCase;
import cartons.harness.stress.judging.SupportProgram;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputExaminerTest {
  private final InMemoryHunt hunt = new InMemoryHunt();

  @ParameterizedTest
  @CsvSource({"RE, REFUSED, refused by v.py", "TLE, FAILED, v.py did not finish"})
  void onlyAValidatorThatEndsRefusesAnInput(Status ending, Examination.Kind kind, String why) {
    SupportProgram validator =
        new SupportProgram("v.py", input -> new Outcome(ending, "", "", Usage.wall(0)));
    hunt.validators = List.of(validator);
    Examination examination = new StressCase(hunt.examiner(), "1\n".getBytes(UTF_8)).examination();
    assertThat(examination.kind()).isEqualTo(kind);
    assertThat(examination.why()).isEqualTo(why);
  }

  @Test
  void theReferenceIsSparedTheInputsThatOnlyTimeASolution() throws IOException {
    AtomicInteger runs = new AtomicInteger();
    hunt.reference(a -> runs.incrementAndGet());
    StressCases cases = hunt.cases();
    StressCase largest = cases.maker.make(300);
    StressCase timed = new StressProblem(cases).scale(largest).orElseThrow().resized().apply(100);
    assertThat(timed.isRefused()).isFalse();
    assertThat(runs).hasValue(0);
    assertThat(largest.isRefused()).isFalse();
    assertThat(runs).hasValue(1);
  }
}
