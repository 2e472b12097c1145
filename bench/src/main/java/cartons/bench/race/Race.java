package cartons.bench.race;

import static java.util.Objects.requireNonNull;

import cartons.bench.Table;
import cartons.harness.system.Shutdown;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** Figures that are measured in interleaved rounds, so that noise falls on all alike. */
final class Race {
  /** Takes one measurement. */
  interface Measure {
    double once() throws IOException;
  }

  private final Map<String, Measure> measures = new LinkedHashMap<>();
  private final Map<String, DescriptiveStatistics> results = new HashMap<>();

  void add(String name, Measure measure) {
    measures.put(name, measure);
    results.put(name, new DescriptiveStatistics());
  }

  /** Several rounds follow one that warms the caches and does not count. A lone round does not. */
  void run(int rounds, Consumer<String> progress) throws IOException {
    for (int round = rounds > 1 ? 0 : 1; round <= rounds; round++) {
      progress.accept("round " + round + " of " + rounds);
      for (Map.Entry<String, Measure> measure : measures.entrySet()) {
        double value = measure.getValue().once();
        if (round > 0) {
          requireNonNull(results.get(measure.getKey())).addValue(value);
        }
      }
    }
  }

  double median(String name) {
    return requireNonNull(results.get(name), name).getPercentile(50);
  }

  /** A label, two medians and their ratio. */
  List<String> ratio(String label, String over, String under) {
    return List.of(
        label,
        Table.fixed(median(over), 2),
        Table.fixed(median(under), 2),
        Table.fixed(median(over) / median(under), 2));
  }

  static double seconds(Shutdown.Step<?> step) throws IOException {
    long start = System.nanoTime();
    step.run();
    return (System.nanoTime() - start) / 1e9;
  }
}
