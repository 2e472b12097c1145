package cartons.bench;

import static java.util.stream.Collectors.joining;

import cartons.harness.system.Bundled;
import com.samskivert.mustache.Mustache;
import java.util.ArrayList;
import java.util.List;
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

  /** What the template is filled with. */
  record Page(List<Panel> panels, List<Line> legend, List<Tick> across, List<Tick> up) {}

  record Panel(String family, int left, List<Line> lines) {}

  record Line(String task, int row, String colour, String dash, String points) {}

  record Tick(long at, String label) {}

  /** Whole powers of ten, spread over so many pixels. */
  private record Axis(int low, int high, int pixels) {
    static Axis of(List<Measurement> points, ToDoubleFunction<Measurement> value, int pixels) {
      double[] logs = points.stream().mapToDouble(value).map(Math::log10).sorted().toArray();
      return new Axis((int) Math.floor(logs[0]), (int) Math.ceil(logs[logs.length - 1]), pixels);
    }

    long place(double value) {
      return Math.round((Math.log10(value) - low) / Math.max(1, high - low) * pixels);
    }

    List<Tick> ticks() {
      return IntStream.rangeClosed(low, high).mapToObj(this::tick).toList();
    }

    private Tick tick(int power) {
      double value = Math.pow(10, power);
      return new Tick(place(value), Table.fixed(value, Math.max(0, -power)));
    }
  }

  private Chart(List<Measurement> points) {
    tasks = points.stream().map(Measurement::task).distinct().toList();
    across = Axis.of(points, Measurement::size, PANEL_WIDTH);
    up = Axis.of(points, Measurement::millis, -PANEL_HEIGHT);
  }

  static String svg(List<Measurement> points) {
    Chart chart = new Chart(points);
    List<Panel> panels = new ArrayList<>();
    for (var family : Measurement.by(Measurement::family, points).entrySet()) {
      int left = panels.size() * PANEL_STEP;
      panels.add(new Panel(family.getKey(), left, chart.lines(family.getValue())));
    }
    Page page = new Page(panels, chart.lines(points), chart.across.ticks(), chart.up.ticks());
    return Mustache.compiler()
        .compile(Bundled.text(Chart.class, "scaling.svg.mustache"))
        .execute(page);
  }

  private List<Line> lines(List<Measurement> points) {
    return Measurement.by(Measurement::task, points).entrySet().stream()
        .map(series -> line(series.getKey(), series.getValue()))
        .toList();
  }

  private Line line(String task, List<Measurement> series) {
    int number = tasks.indexOf(task);
    return new Line(
        task,
        22 * number,
        COLOURS.get(number % COLOURS.size()),
        DASHES.get(number % DASHES.size()),
        series.stream()
            .map(point -> across.place(point.size()) + "," + up.place(point.millis()))
            .collect(joining(" ")));
  }
}
