package cartons.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import cartons.harness.system.Bundled;
import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Time against size on log scales, a panel for each family, as SVG: it needs no fonts to make. */
final class Chart {
  private static final int PANEL_WIDTH = 240;
  private static final int PANEL_HEIGHT = 300;
  private static final int PANEL_STEP = 320;
  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#000000", "#e69f00", "#56b4e9");
  private static final List<String> DASHES = List.of("none", "9 3", "2 3", "9 3 2 3");

  private final List<String> tasks;
  private final Axis across;
  private final Axis up;

  /** Whole powers of ten, spread over so many pixels. */
  private record Axis(int low, int high, int pixels) {
    static Axis of(List<Measurement> points, ToDoubleFunction<Measurement> value, int pixels) {
      double[] logs = points.stream().mapToDouble(value).map(Math::log10).sorted().toArray();
      return new Axis((int) Math.floor(logs[0]), (int) Math.ceil(logs[logs.length - 1]), pixels);
    }

    long place(double value) {
      return Math.round((Math.log10(value) - low) / Math.max(1, high - low) * pixels);
    }

    List<Map<String, Object>> ticks() {
      return IntStream.rangeClosed(low, high)
          .mapToObj(
              power ->
                  Map.<String, Object>of(
                      "at",
                      place(Math.pow(10, power)),
                      "label",
                      Table.fixed(Math.pow(10, power), Math.max(0, -power))))
          .toList();
    }
  }

  private Chart(List<Measurement> points) {
    tasks = points.stream().map(Measurement::task).distinct().toList();
    across = Axis.of(points, Measurement::size, PANEL_WIDTH);
    up = Axis.of(points, Measurement::millis, -PANEL_HEIGHT);
  }

  static String svg(List<Measurement> points) throws IOException {
    Chart chart = new Chart(points);
    List<Map<String, Object>> panels = new ArrayList<>();
    Measurement.by(Measurement::family, points)
        .forEach(
            (family, inPanel) ->
                panels.add(
                    Map.of(
                        "family",
                        family,
                        "left",
                        panels.size() * PANEL_STEP,
                        "lines",
                        chart.lines(inPanel))));
    return Mustache.compiler()
        .compile(new String(Bundled.file(Chart.class, "scaling.svg.mustache"), UTF_8))
        .execute(
            Map.of(
                "panels",
                panels,
                "legend",
                chart.lines(points),
                "across",
                chart.across.ticks(),
                "up",
                chart.up.ticks()));
  }

  private List<Map<String, Object>> lines(List<Measurement> points) {
    List<Map<String, Object>> lines = new ArrayList<>();
    Measurement.by(Measurement::task, points)
        .forEach(
            (task, series) -> {
              int number = tasks.indexOf(task);
              lines.add(
                  Map.of(
                      "task",
                      task,
                      "row",
                      22 * number,
                      "colour",
                      COLOURS.get(number % COLOURS.size()),
                      "dash",
                      DASHES.get(number % DASHES.size()),
                      "points",
                      series.stream()
                          .map(point -> across.place(point.size()) + "," + up.place(point.millis()))
                          .collect(joining(" "))));
            });
    return lines;
  }
}
