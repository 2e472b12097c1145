package cartons.harness.milk.wrong;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.generator.Suite;
import cartons.generator.TestCase;
import cartons.harness.Outcome;
import cartons.harness.system.Bundled;
import cartons.model.Instance;
import cartons.model.Solver;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * A solver with one mistake, and how to tell that a program shares it. Its words are the row of its
 * name in {@code mistakes.txt}.
 */
@API(status = INTERNAL)
public record WrongSolver(String name, Solver solver, Likeness likeness) {
  private static final Map<String, String[]> ROWS =
      Bundled.text(WrongSolver.class, "mistakes.txt")
          .lines()
          .map(line -> line.split(" *\\| *"))
          .collect(toMap(row -> row[0], row -> row));

  WrongSolver(String name, Solver solver) {
    this(name, solver, Likeness.BY_COUNT);
  }

  WrongSolver comparedBy(Likeness other) {
    return new WrongSolver(name, solver, other);
  }

  /** What it does wrong, as one line. */
  public String mistake() {
    return column(1);
  }

  /** A test of the suite that catches it. */
  public TestCase exposedBy() {
    String test = column(2);
    return Suite.tests().stream()
        .filter(each -> each.name().substring("NN-".length()).equals(test))
        .findFirst()
        .orElseThrow();
  }

  /** How to think about it, in a sentence or two. */
  public String advice() {
    return column(3);
  }

  private String column(int number) {
    return requireNonNull(ROWS.get(name), name)[number];
  }

  public boolean isLike(Instance input, Outcome program) {
    return likeness.alike(solver, input, program);
  }

  /** Every known-wrong solver. */
  public static List<WrongSolver> all() {
    return Stream.of(WrongSearches.all(), WrongCalendars.all(), WrongSweeps.all(), WrongEdges.all())
        .flatMap(List::stream)
        .toList();
  }
}
