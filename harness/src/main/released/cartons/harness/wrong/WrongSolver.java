package cartons.harness.wrong;

import cartons.model.Solver;
import java.util.List;

/** A solver with one mistake, and the line that describes it. */
public record WrongSolver(String name, String mistake, Solver solver) {
  /** Every known-wrong solver. */
  public static List<WrongSolver> all() {
    return cartons.harness.milk.wrong.WrongSolver.all().stream()
        .map(each -> new WrongSolver(each.name(), each.mistake(), each.solver()))
        .toList();
  }
}
