package cartons.harness.program;

import static org.assertj.core.api.Assertions.assertThat;

import cartons.generator.Suite;
import cartons.harness.Candidate;
import cartons.harness.Status;
import cartons.harness.judge.Judge;
import cartons.harness.judge.Scorecard;
import cartons.harness.system.Bundled;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each example gets the verdict that its folder promises. */
class ExamplesTest extends ProgramFixture {
  private static final Map<String, Status> VERDICTS =
      Map.of("accepted", Status.AC, "wrong", Status.WA, "slow", Status.TLE);
  private static final Map<String, String> TOOLS =
      Map.of("cpp", "g++", "java", "javac", "py", "python3");

  static Set<String> examples() throws IOException {
    return Bundled.examples().keySet();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void getsItsVerdict(String example) throws IOException {
    Toolchains.need(TOOLS.get(example.substring(example.indexOf('.') + 1)));
    Status expected = VERDICTS.get(example.substring(0, example.indexOf('/')));
    // The slow ones need minutes and the rest a second, so no verdict hangs on the machine's speed.
    Candidate program =
        runner.file(
            Path.of("../examples", example),
            expected == Status.TLE ? new Limits(1, 256) : GENEROUS,
            false);
    Scorecard card = Judge.judge(List.of(program), Suite.tests(), false, 2, number -> {}).get(0);
    assertThat(card.status()).as(card.reason()).isEqualTo(expected);
  }
}
