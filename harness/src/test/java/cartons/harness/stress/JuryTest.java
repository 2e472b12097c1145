package cartons.harness.stress;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Usage;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JuryTest {
  @ParameterizedTest
  @CsvSource({"RE, REFUSED, refused by v.py", "TLE, FAILED, v.py did not finish"})
  void onlyAValidatorThatEndsRefusesAnInput(Status ending, Ruling.Kind kind, String why) {
    Auxiliary validator =
        new Auxiliary("v.py", input -> new Outcome(ending, "", "", Usage.wall(0)));
    Jury jury =
        new Jury(
            Optional.empty(),
            List.of(validator),
            new OutputJudge(Optional.empty(), false, OptionalDouble.empty(), ""));
    Ruling ruling = new StressCase(jury, "1\n".getBytes(UTF_8)).ruling();
    assertThat(ruling.kind()).isEqualTo(kind);
    assertThat(ruling.why()).isEqualTo(why);
  }
}
