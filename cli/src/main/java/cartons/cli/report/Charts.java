package cartons.cli.report;

import cartons.cli.milk.LoadChart;
import cartons.harness.engine.Explanation;
import cartons.harness.judge.Scorecard;
import cartons.harness.milk.MilkCase;
import java.util.List;

/** The chart that the page draws for a failure: of time for a time-out, of load for an answer. */
public final class Charts {
  final List<LoadChart> load;
  final List<TimeChart> time;

  private Charts(List<LoadChart> load, List<TimeChart> time) {
    this.load = load;
    this.time = time;
  }

  static Charts none() {
    return new Charts(List.of(), List.of());
  }

  public static Charts of(Explanation<MilkCase> explained, Scorecard card) {
    return switch (explained.found().outcome().status()) {
      case TLE -> new Charts(List.of(), List.of(TimeChart.of(explained.growth(), card)));
      case WA -> new Charts(List.of(LoadChart.of(explained.found())), List.of());
      default -> none();
    };
  }
}
