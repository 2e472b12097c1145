package cartons.harness.explain;

import cartons.generator.TestCase;
import cartons.harness.wrong.WrongSolver;
import java.util.List;

/** A wrong solver, a test of the suite that catches it, and how to think about it. */
public record KnownMistake(WrongSolver wrong, TestCase exposedBy, String advice) {
  public static List<KnownMistake> all() {
    return cartons.harness.milk.wrong.WrongSolver.all().stream().map(KnownMistake::of).toList();
  }

  static KnownMistake of(cartons.harness.milk.wrong.WrongSolver known) {
    return new KnownMistake(
        new WrongSolver(known.name(), known.mistake(), known.solver()),
        known.exposedBy(),
        known.advice());
  }

  public String name() {
    return wrong.name();
  }
}
