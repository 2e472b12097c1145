package cartons.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An input near both limits, of values and of bytes, fits in the heap that the launcher gives. */
@Tag("slow")
class LargeInputIT extends ShellFixture {
  @ParameterizedTest
  @ValueSource(strings = {"0 <= a <= 10^12; distinct(a)", "a in \"0-9\"; |a| = 12; distinct(a)"})
  void validatesIt(String rules) throws IOException {
    assertThat(
            sh(
                "{ echo 9900000; seq 100000000001 100009900000; } | ./cartons validate --format 'n;"
                    + " n times: a; 1 <= n <= 10^7; "
                    + rules
                    + "'; echo exit $?"))
        .isEqualTo("exit 0\n");
  }
}
