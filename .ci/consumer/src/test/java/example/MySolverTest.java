package example;

import cartons.harness.contract.SolverContract;
import cartons.model.Solver;
import cartons.solver.CountingSolver;

class MySolverTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new CountingSolver();
  }
}
