package cartons.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each command that reads a file is given a real pipe, which has no size and no position. */
class PipesIT extends ShellFixture {
  private static final String START =
      """
      milk() { printf '1 1 1\\n0\\n1\\n'; }
      format() { echo 'n; 7 <= n <= 7'; }
      milk >milk.in; format >format.txt
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          milk | ./cartons solve @ 1 @ 0
          milk | ./cartons solve --solver counting /dev/stdin @ 1 @ 0
          milk | ./cartons simulate @ Right. @ 0
          echo 0 | ./cartons simulate milk.in /dev/stdin @ Wrong. @ 1
          echo 1 1 | ./cartons check milk.in - @ ok @ 0
          milk | { echo 0 | ./cartons check /dev/fd/3 /dev/stdin; } 3<&0 @ wrong answer @ 1
          milk | ./cartons validate @ '' @ 0
          ./cartons gen --format format.txt | ./cartons validate --format format.txt @ '' @ 0
          format | { echo 8 | ./cartons validate --format /dev/fd/3 /dev/stdin; } 3<&0 @ breaks n <= 7 @ 3
          format | ./cartons gen --format /dev/stdin @ 7 @ 0
          milk | ./cartons shrink - --cmd 'echo 0' @ Wrong answer @ 1
          echo 7 | ./cartons stress --cmd 'exit 9' --format format.txt --from - @ Replay @ 1
          format | { echo 7 | ./cartons stress --cmd 'exit 9' --format /dev/fd/3 --from /dev/stdin; } 3<&0 @ 7 <= n <= 7 @ 1
          """)
  void readsAPipe(String command, String printed, int code) throws IOException {
    assertThat(sh(START + command + "\necho exit $?"))
        .contains(printed)
        .endsWith("exit " + code + "\n");
  }
}
