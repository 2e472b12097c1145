package cartons.harness.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GrowthTest {
  @Test
  void givesAGrowthRateOnlyIfItFitsWell() {
    assertThat(fit(0.05, 0.1, 0.25, 0.85, 3.25)).hasValue(2);
    assertThat(fit(0.05, 0.9, 0.2, 0.85, 0.3)).isEmpty();
  }

  private static OptionalDouble fit(double... seconds) {
    return Growth.fit(
            "n",
            IntStream.range(0, seconds.length)
                .mapToObj(i -> new Growth.Timing(1000 << i, seconds[i]))
                .toList())
        .exponent();
  }
}
