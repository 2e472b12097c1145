package cartons.harness.program;

import static org.assertj.core.api.Assertions.assertThat;

import cartons.generator.Suite;
import cartons.harness.Candidate;
import cartons.harness.Status;
import cartons.harness.judge.Judge;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each example gets the verdict that its folder promises. */
@Tag("slow")
class ExamplesTest extends ProgramFixture {
  @ParameterizedTest
  @CsvSource({"accepted, AC, 30", "wrong, WA, 30", "slow, TLE, 1"})
  void getsItsVerdict(String kind, Status expected, double seconds) throws IOException {
    Toolchains.need("g++");
    Toolchains.need("python3");
    // The slow ones need minutes and the rest a second, so no verdict hangs on the machine's speed.
    List<Candidate> programs = new ArrayList<>();
    for (File example : new File("../examples", kind).listFiles(File::isFile)) {
      programs.add(runner.file(example.toPath(), new Limits(seconds, 256), false));
    }
    assertThat(Judge.judge(programs, Suite.tests(), false, 2, number -> {}))
        .isNotEmpty()
        .allSatisfy(card -> assertThat(card.status()).as(card.reason()).isEqualTo(expected));
  }
}
