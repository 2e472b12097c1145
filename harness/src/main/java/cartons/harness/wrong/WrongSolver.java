package cartons.harness.wrong;

import cartons.model.Solver;
import java.util.List;
import java.util.stream.Stream;

/** A solver with one mistake, and the line that describes it. */
public record WrongSolver(String name, String mistake, Solver solver) {
  /** Every known-wrong solver. */
  public static List<WrongSolver> all() {
    return Stream.of(
            WrongSearches.all(),
            WrongCalendars.all(),
            WrongEdges.inStoring(),
            WrongEdges.inAnswering())
        .flatMap(List::stream)
        .toList();
  }
}
