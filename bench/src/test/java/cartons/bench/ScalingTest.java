package cartons.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

class ScalingTest {
  @Test
  void everyBenchmarkStartsAndIsReported() throws IOException {
    Scaling scaling =
        Scaling.of(
            Scaling.run(
                new OptionsBuilder()
                    .param("task", TaskBenchmark.tasks().toArray(String[]::new))
                    .param("size", "10", "100")
                    .forks(0)
                    .warmupIterations(0)
                    .measurementIterations(1)
                    .measurementTime(TimeValue.milliseconds(1))));
    assertThat(scaling.tables().get(0).rows()).hasSize(7 * 3).allMatch(row -> row.size() == 4);
    assertThat(scaling.tables().get(1).rows())
        .extracting(row -> row.get(0))
        .containsExactlyInAnyOrderElementsOf(TaskBenchmark.tasks());
    assertThat(scaling.json()).contains("gc.alloc.rate.norm");
    assertThat(scaling.svg().split("<polyline")).hasSize(7 * 3 + 1);
  }

  @Test
  void theFitFindsAnExponentWhateverEachFamilysConstant() {
    Random noise = new Random(1);
    List<Measurement> points = new ArrayList<>();
    for (int size = 1000; size <= 1_000_000; size *= 10) {
      for (int constant : new int[] {1, 50}) {
        points.add(
            new Measurement(
                "task",
                "family " + constant,
                size,
                constant * Math.pow(size, 1.5) * (1 + noise.nextDouble() / 10),
                0));
      }
    }
    Growth growth = Growth.fit(points);
    assertThat(growth.margin()).isBetween(0.001, 0.05);
    assertThat(growth.exponent()).isCloseTo(1.5, within(growth.margin()));
  }
}
