package cartons.bench.race;

import static cartons.bench.Table.fixed;
import static java.util.Objects.requireNonNull;

import cartons.bench.Table;
import cartons.harness.system.Shutdown;
import java.io.IOException;
import java.util.ArrayList;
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

  private record Row(String label, Measure over, Measure under) {}

  private record Sheet(String title, List<String> heading, List<Row> rows) {}

  private final Map<Measure, DescriptiveStatistics> results = new LinkedHashMap<>();
  private final List<Sheet> sheets = new ArrayList<>();

  /** A measure that is added again is still taken once in a round. */
  void add(Measure measure) {
    results.putIfAbsent(measure, new DescriptiveStatistics());
  }

  /** Starts a table, which takes the rows that follow. */
  void table(String title, String over, String under) {
    sheets.add(new Sheet(title, List.of("", over, under, "ratio"), new ArrayList<>()));
  }

  /** Adds two measures, and a row for their medians and the ratio of those. */
  void row(String label, Measure over, Measure under) {
    add(over);
    add(under);
    sheets.get(sheets.size() - 1).rows.add(new Row(label, over, under));
  }

  /** Several rounds follow one that warms the caches and does not count. A lone round does not. */
  List<Table> run(int rounds, Consumer<String> progress) throws IOException {
    for (int round = rounds > 1 ? 0 : 1; round <= rounds; round++) {
      progress.accept("round " + round + " of " + rounds);
      for (Map.Entry<Measure, DescriptiveStatistics> each : results.entrySet()) {
        double value = each.getKey().once();
        if (round > 0) {
          each.getValue().addValue(value);
        }
      }
    }
    return sheets.stream().map(this::filled).toList();
  }

  double median(Measure measure) {
    return requireNonNull(results.get(measure)).getPercentile(50);
  }

  private Table filled(Sheet sheet) {
    return new Table(sheet.title, sheet.heading, sheet.rows.stream().map(this::cells).toList());
  }

  private List<String> cells(Row row) {
    double over = median(row.over);
    double under = median(row.under);
    return List.of(row.label, fixed(over, 2), fixed(under, 2), fixed(over / under, 2));
  }

  static double seconds(Shutdown.Step<?> step) throws IOException {
    long start = System.nanoTime();
    step.run();
    return (System.nanoTime() - start) / 1e9;
  }
}
