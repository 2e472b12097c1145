package cartons.harness.wrong;

import static cartons.model.Instance.fridge;
import static org.assertj.core.api.Assertions.assertThat;

import cartons.generator.Suite;
import cartons.generator.TestCase;
import cartons.harness.Candidate;
import cartons.harness.Input;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class WrongSolverTest {
  /**
   * The table in the docs is the expectation: each solver, and a test of the suite that catches it.
   */
  @Test
  void theSuiteCatchesEveryOneWhereTheDocsSay() throws IOException {
    Map<String, String> documented =
        Pattern.compile("(?m)^\\| `([a-z-]+)` \\|.*\\| `(\\d\\d-[a-z0-9-]+)` \\|$")
            .matcher(Files.readString(Path.of("../docs/algorithm.md")))
            .results()
            .collect(Collectors.toMap(row -> row.group(1), row -> row.group(2)));
    assertThat(WrongSolver.all())
        .hasSizeGreaterThanOrEqualTo(20)
        .hasSize(documented.size())
        .allSatisfy(
            wrong -> {
              TestCase test =
                  Suite.tests().stream()
                      .filter(each -> each.name().equals(documented.get(wrong.name())))
                      .findFirst()
                      .orElseThrow();
              assertThat(Candidate.of(wrong.solver()).run(new Input(test.instance())).failed())
                  .as(wrong.name())
                  .isTrue();
            });
  }

  @Test
  void earliestFirstBuysOneOnTheFirstSample() {
    assertThat(
            WrongSolver.all()
                .get(0)
                .solver()
                .solve(fridge(1, 0, 1).shop(2, 0, 2, 0, 0, 2).perDay(2))
                .count())
        .isEqualTo(1);
  }
}
