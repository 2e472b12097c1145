package cartons.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cartons.harness.run.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Which inputs a hunt gives to real programs. */
class StressInputsTest extends StressFixture {
  @Test
  void neitherProgramRunsAgainOnAnInputThatPassed() throws IOException {
    Path log = folder.resolve("runs");
    Path logging =
        script(
            "logging_echo", "n = input()\nopen(r'" + log + "', 'a').write(n + '\\n')\nprint(n)\n");
    assertThat(stress(logging, logging, "--format", "n; 1 <= n <= 3", "--cases", 200).code())
        .isZero();
    // Each runs on three inputs, and a fresh process checks some of those runs.
    assertThat(Files.readAllLines(log)).contains("1", "2", "3").hasSizeLessThan(20);
  }

  @Test
  @Tag("slow")
  void namesTheKindOfALargeInputThatFails() throws IOException {
    Path wrong = script("wrong", "print(int(input()) != 735134400)\n");
    Run run =
        stress(
            wrong,
            script("right", "print(True)\n"),
            "--format",
            "x; 1 <= x <= 10^9",
            "--cases",
            320);
    assertThat(run.out()).contains("(numbers with many divisors)");
    assertThat(minimal()).isEqualTo("735134400\n");
  }

  @Test
  @Tag("slow")
  void aTimeOutOnCollidingKeysIsAWarningWithItsInput() throws IOException {
    Path counting = python("counting", "import collections\nprint(len(collections.Counter(a)))");
    Run run =
        stress(
            counting,
            "--format",
            "n; a[n]; 1 <= n <= 2e5; 1 <= a <= 10^9",
            "--time-limit",
            2,
            "--cases",
            320,
            "--json");
    assertThat(run.code()).isZero();
    assertThat(run.out())
        .contains("\"kind\":\"hash\"", "CPython's dict", "not on other keys", "XOR");
    assertThat(folder.resolve("out/hash.in")).content().startsWith("200000\n1 ");
  }
}
