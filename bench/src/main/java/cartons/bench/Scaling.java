package cartons.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The JMH comparison of every task across families and sizes: tables, JMH's JSON and a chart. */
public record Scaling(List<Table> tables, String json, String svg) {
  /**
   * Measures the tasks whose names contain a match of {@code filter}, and names each to {@code
   * progress}.
   */
  public static Scaling measure(Pattern filter, boolean thorough, Consumer<String> progress)
      throws IOException {
    List<String> tasks = TaskBenchmark.tasks().stream().filter(filter.asPredicate()).toList();
    if (tasks.isEmpty()) {
      String all = String.join(", ", TaskBenchmark.tasks());
      throw new IOException("no benchmark matches " + filter + "; there are " + all);
    }
    TimeValue iteration = TimeValue.milliseconds(thorough ? 1000 : 200);
    List<RunResult> results = new ArrayList<>();
    for (String task : tasks) {
      progress.accept(task);
      results.addAll(
          run(
              new OptionsBuilder()
                  .param("task", task)
                  .forks(thorough ? 2 : 1)
                  .warmupIterations(3)
                  .warmupTime(iteration)
                  .measurementIterations(4)
                  .measurementTime(iteration)));
    }
    return of(results);
  }

  static Collection<RunResult> run(ChainedOptionsBuilder options) throws IOException {
    try {
      return new Runner(
              options
                  .include(TaskBenchmark.class.getName())
                  .mode(Mode.AverageTime)
                  .timeUnit(TimeUnit.MILLISECONDS)
                  .jvmArgs(
                      "-Xms512m",
                      "-Xmx512m",
                      "-XX:+UseSerialGC",
                      "-XX:+IgnoreUnrecognizedVMOptions",
                      "-XX:+UseTransparentHugePages",
                      "-XX:+AlwaysPreTouch")
                  .addProfiler(GCProfiler.class)
                  .shouldFailOnError(true)
                  .verbosity(VerboseMode.SILENT)
                  .build())
          .run();
    } catch (RunnerException e) {
      throw new IOException("JMH failed: " + e.getMessage(), e);
    }
  }

  static Scaling of(Collection<RunResult> results) throws IOException {
    List<Measurement> points = results.stream().map(Scaling::measurement).toList();
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    ResultFormatFactory.getInstance(ResultFormatType.JSON, new PrintStream(json, true, UTF_8))
        .writeOut(results);
    return new Scaling(
        List.of(times(points), growth(points)), json.toString(UTF_8), Chart.svg(points));
  }

  private static Measurement measurement(RunResult result) {
    UnaryOperator<String> param = result.getParams()::getParam;
    return new Measurement(
        param.apply("task"),
        param.apply("family"),
        Integer.parseInt(param.apply("size")),
        result.getPrimaryResult().getScore(),
        requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore());
  }

  private static Table times(List<Measurement> points) {
    List<String> heading = new ArrayList<>(List.of("task, family"));
    points.stream().map(point -> Table.fixed(point.size(), 0)).distinct().forEach(heading::add);
    heading.add("MiB");
    List<List<String>> rows = new ArrayList<>();
    Measurement.by(point -> point.task() + ", " + point.family(), points)
        .forEach(
            (name, series) -> {
              List<String> row = new ArrayList<>(List.of(name));
              series.forEach(point -> row.add(Table.fixed(point.millis(), 3)));
              row.add(Table.fixed(series.get(series.size() - 1).allocatedBytes() / (1 << 20), 1));
              rows.add(row);
            });
    return new Table(
        "Milliseconds by size (n = m), and MiB allocated at the largest", heading, rows);
  }

  private static Table growth(List<Measurement> points) {
    List<List<String>> rows = new ArrayList<>();
    for (var task : Measurement.by(Measurement::task, points).entrySet()) {
      Growth growth = Growth.fit(task.getValue());
      String low = Table.fixed(growth.exponent() - growth.margin(), 2);
      String high = Table.fixed(growth.exponent() + growth.margin(), 2);
      rows.add(List.of(task.getKey(), Table.fixed(growth.exponent(), 2), low + " to " + high));
    }
    return new Table(
        "Growth: time is proportional to size^exponent",
        List.of("task", "exponent", "95% interval"),
        rows);
  }
}
