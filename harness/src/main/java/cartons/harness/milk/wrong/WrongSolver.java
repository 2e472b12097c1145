package cartons.harness.milk.wrong;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Outcome;
import cartons.model.Instance;
import cartons.model.Solver;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * A solver with one mistake, the line that describes it, and how to tell that a program shares it.
 */
@API(status = INTERNAL)
public record WrongSolver(String name, String mistake, Solver solver, Likeness likeness) {
  WrongSolver(String name, String mistake, Solver solver) {
    this(name, mistake, solver, new Likeness.ByCount());
  }

  WrongSolver comparedBy(Likeness other) {
    return new WrongSolver(name, mistake, solver, other);
  }

  public boolean isLike(Instance input, Outcome program) {
    return likeness.alike(solver, input, program);
  }

  /** Every known-wrong solver. */
  public static List<WrongSolver> all() {
    return Stream.of(
            WrongSearches.all(),
            WrongCalendars.all(),
            WrongSweeps.all(),
            WrongEdges.inStoring(),
            WrongEdges.inAnswering())
        .flatMap(List::stream)
        .toList();
  }
}
