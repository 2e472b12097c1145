package cartons.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What {@code stress} shows of an input, of a pass's cost, and of the tests that it was given. */
class StressReportTest extends StressFixture {
  @Test
  void aPassNamesItsCostliestRuns() throws IOException {
    String body = "if n == 50 and min(a) == 1000:\n  b = b'x' * (90 << 20)\n  sum(range(10**7))\n";
    Path solution = python("a", body + "print(sum(a))");
    file("t/1.in", "50\n" + "1000 ".repeat(50));
    file("u/2.in", "1\n1\n");
    Object[] tests = {
      solution, right(), "--tests", folder.resolve("t"), "--tests", folder.resolve("u")
    };
    assertThat(stress(tests).out())
        .startsWith(solution + ": No failure in 2 cases")
        .containsPattern("The slowest run took \\d\\.\\d\\d s of 2 s, on test 1\\.")
        .containsPattern("The peak memory was \\d{2,3} MiB of 256 MiB, on test 1\\.");
    Map<String, Object> facts = stress(solution, "--json", "--time-limit", 3).json().get(0);
    assertThat(facts)
        .containsEntry("slowestInput", "test 1")
        .containsEntry("peakInput", "test 1")
        .containsEntry("timeLimit", 3.0);
    assertThat((double) facts.get("peakMiB")).isGreaterThan(90);
  }

  @Test
  void aLongInputIsFoldedBeforeItIsCut() throws IOException {
    Path crash = script("crash", "import sys\nsys.exit('no')\n");
    String input = "42\n" + "1 5\n".repeat(40) + "2 1\n2 2\n";
    assertThat(stress(crash, "--from", file("long.in", input)).out())
        .contains("    42\n    1 5    (40 times)\n    2 1\n    2 2\n")
        .containsOnlyOnce(" no");
    assertThat(stress(crash, "--from", file("short.in", "7\n".repeat(30))).out())
        .contains("    7\n".repeat(30));
  }

  @Test
  void theCheckerOfAHelperFileIsSaidToBeUnused() throws IOException {
    String json =
        "{\"customCheckerPath\":\"c.py\",\"tests\":[{\"input\":\"1\\n2\\n\",\"output\":\"2\"}]}";
    assertThat(stress(right(), "--tests", file("a.prob", json)).err())
        .contains("checker c.py is not used");
  }

  @Test
  void theCommandsOf767dNameStressForAnotherProblem() throws IOException {
    Path test = file("t/1.in", "2\nab cd\n");
    assertTrouble(cartons("judge", "--solver", "counting", "--tests", test), "use cartons stress");
    assertTrouble(cartons("shrink", test, "--solver", "counting"), "use cartons stress");
  }

  @Test
  void aSourceMayEndInPy3() throws IOException {
    assertThat(brief(Files.move(wrong(), folder.resolve("a.py3")), right()).out())
        .startsWith("Wrong answer");
  }

  @Test
  @Tag("slow")
  void aMissingAtCoderHeaderGetsAHint() throws IOException {
    need("g++");
    assertThat(brief(file("a.cpp", "#include <atcoder/no_such>\nint main() {}\n")).out())
        .contains("Hint: get the AtCoder Library");
  }

  @Test
  @Tag("slow")
  void aTimeOutNamesTheShapeOfItsInput() throws IOException {
    String read = "n = int(input())\nends = [v for _ in range(n - 1) for v in input().split()]\n";
    Path onStars =
        script(
            "a",
            read
                + "while n > 3000 and len(set(ends)) == n and"
                + " ends.count(__import__('statistics').mode(ends)) == n - 1: pass\n"
                + "print(n)\n");
    String tree = "n; n-1 times: u v; 1 <= u, v <= n; 2 <= n <= 5000; tree(n, u, v)";
    assertThat(
            stress(
                    onStars,
                    script("b", read + "print(n)\n"),
                    "--format",
                    tree,
                    "--time-limit",
                    1,
                    "--shrink-time",
                    0)
                .out())
        .containsPattern("Time limit exceeded on case \\d+ \\(a star, rising values\\)");
  }
}
