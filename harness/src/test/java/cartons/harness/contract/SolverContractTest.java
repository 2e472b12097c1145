package cartons.harness.contract;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cartons.model.Answer;
import cartons.model.Solver;
import cartons.solver.CountingSolver;
import cartons.solver.Solvers;
import java.time.Duration;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class SolverContractTest {
  abstract static class BuiltIn extends SolverContract {
    private final String name;

    BuiltIn(String name) {
      this.name = name;
    }

    @Override
    protected Solver solver() {
      return Solvers.all().get(name);
    }
  }

  @Nested
  class Counting extends BuiltIn {
    Counting() {
      super("counting");
    }
  }

  @Nested
  class BinarySearch extends BuiltIn {
    BinarySearch() {
      super("binary-search");
    }
  }

  @Nested
  class GreedySweep extends BuiltIn {
    GreedySweep() {
      super("greedy-sweep");
    }
  }

  @Nested
  class UnionFind extends BuiltIn {
    UnionFind() {
      super("union-find");
    }
  }

  @Test
  void aSolverThatNeverEndsFailsWithTheTestsName() {
    SolverContract contract =
        new SolverContract() {
          @Override
          protected Solver solver() {
            return in -> {
              while (!Thread.interrupted()) {
                Thread.onSpinWait();
              }
              return Answer.IMPOSSIBLE;
            };
          }

          @Override
          protected Duration solverTimeLimit() {
            return Duration.ofMillis(50);
          }
        };
    assertThatThrownBy(contract.passesTheSuite().findFirst().orElseThrow().getExecutable()::execute)
        .hasMessageStartingWith("Time limit exceeded on 01-smallest");
    assertThatThrownBy(contract::solvesRandomCases).hasMessageStartingWith("Not run");
  }

  @Test
  void aWrongSolverFailsWithAShrunkInput() {
    SolverContract contract =
        new SolverContract() {
          @Override
          protected Solver solver() {
            return in ->
                in.shopExpiry(0) > in.shopExpiry(in.shopSize() - 1)
                    ? Answer.buying()
                    : new CountingSolver().solve(in);
          }
        };
    String message =
        "Wrong answer on\n"
            + "1 2 1\n"
            + "0\n"
            + "1 0\n"
            + "Buys 0 cartons, but shop carton 1 (expiry 1) can be bought as well with no waste.";
    assertThatThrownBy(contract::solvesRandomCases).hasMessage(message);
    assertThatThrownBy(contract::shufflingTheRowsChangesNothing).hasMessage(message);
  }
}
