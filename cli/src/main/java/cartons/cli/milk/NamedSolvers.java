package cartons.cli.milk;

import cartons.harness.Candidate;
import cartons.harness.milk.SolverCandidate;
import cartons.harness.milk.wrong.WrongSolver;
import cartons.model.Solver;
import cartons.solver.Solvers;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The solvers that {@code --solver} can name. */
public final class NamedSolvers {
  private NamedSolvers() {}

  public static Solver named(String name) {
    return Optional.ofNullable(Solvers.all().get(name))
        .or(
            () ->
                WrongSolver.all().stream()
                    .filter(wrong -> wrong.name().equals(name))
                    .findFirst()
                    .map(WrongSolver::solver))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there is no solver " + name + " (see cartons solve --list)"));
  }

  public static Candidate candidate(String name) {
    return new SolverCandidate(named(name));
  }

  /** A row for each: its name, and whether it is right. */
  public static List<List<String>> list() {
    return Stream.concat(
            Solvers.all().keySet().stream().map(name -> List.of(name, "right")),
            WrongSolver.all().stream()
                .map(wrong -> List.of(wrong.name(), "wrong: " + wrong.mistake())))
        .toList();
  }
}
