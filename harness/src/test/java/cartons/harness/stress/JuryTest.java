package cartons.harness.stress;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cartons.format.Format;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Usage;
import cartons.harness.engine.Shard;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JuryTest {
  static Jury jury(Optional<Auxiliary> reference, List<Auxiliary> validators) {
    return new Jury(
        reference,
        validators,
        new OutputJudge(Optional.empty(), false, OptionalDouble.empty(), ""));
  }

  @ParameterizedTest
  @CsvSource({"RE, REFUSED, refused by v.py", "TLE, FAILED, v.py did not finish"})
  void onlyAValidatorThatEndsRefusesAnInput(Status ending, Ruling.Kind kind, String why) {
    Auxiliary validator =
        new Auxiliary("v.py", input -> new Outcome(ending, "", "", Usage.wall(0)));
    Jury jury = jury(Optional.empty(), List.of(validator));
    Ruling ruling = new StressCase(jury, "1\n".getBytes(UTF_8)).ruling();
    assertThat(ruling.kind()).isEqualTo(kind);
    assertThat(ruling.why()).isEqualTo(why);
  }

  @Test
  void theReferenceIsSparedTheInputsThatOnlyTimeASolution() throws IOException {
    AtomicInteger runs = new AtomicInteger();
    Auxiliary reference =
        new Auxiliary(
            "brute.py",
            input -> {
              runs.incrementAndGet();
              return new Outcome(Status.AC, "", "", Usage.wall(0));
            });
    Jury jury = jury(Optional.of(reference), List.of());
    Format format = Format.parse("n; a[n]; 1 <= n <= 500; 0 <= a <= 9");
    StressCases cases =
        new StressCases(Optional.of(format), Optional.empty(), jury, 1, new Shard(1, 1));
    StressCase largest = cases.made(300);
    StressCase timed = new StressProblem(cases).scale(largest).orElseThrow().resized().apply(100);
    assertThat(timed.isRefused()).isFalse();
    assertThat(runs).hasValue(0);
    assertThat(largest.isRefused()).isFalse();
    assertThat(runs).hasValue(1);
  }
}
