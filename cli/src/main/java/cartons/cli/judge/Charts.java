package cartons.cli.judge;

import cartons.harness.engine.Explanation;
import cartons.harness.judge.Scorecard;
import cartons.harness.milk.MilkCase;
import java.util.List;

/** The chart that the page draws for a failure: of time for a time-out, of load for an answer. */
public record Charts(List<LoadChart> load, List<TimeChart> time) {
  public static final Charts NONE = new Charts(List.of(), List.of());

  public static Charts of(Explanation<MilkCase> explained, Scorecard card) {
    return switch (explained.found().outcome().status()) {
      case TLE -> new Charts(List.of(), List.of(TimeChart.of(explained.growth(), card)));
      case WA -> new Charts(List.of(LoadChart.of(explained.found())), List.of());
      default -> NONE;
    };
  }
}
