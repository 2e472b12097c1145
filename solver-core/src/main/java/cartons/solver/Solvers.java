package cartons.solver;

import cartons.model.Solver;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The correct solvers by name. */
public final class Solvers {
  private Solvers() {}

  /** Every correct solver, the default ({@code counting}) first. */
  public static Map<String, Solver> all() {
    Map<String, Solver> solvers = new LinkedHashMap<>();
    solvers.put("counting", new CountingSolver());
    solvers.put("binary-search", new BinarySearchSolver());
    solvers.put("greedy-sweep", new GreedySweepSolver());
    solvers.put("union-find", new UnionFindSolver());
    return Collections.unmodifiableMap(solvers);
  }
}
