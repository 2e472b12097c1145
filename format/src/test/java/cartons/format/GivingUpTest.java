package cartons.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Making an input ends, however large it is. */
class GivingUpTest {
  /** Its time is up at the given look at the clock. */
  private static Format until(Format format, int look) {
    AtomicInteger looks = new AtomicInteger();
    return format.until(() -> looks.incrementAndGet() >= look).withWordsOf("");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          n; a[n]; 10^5 <= n <= 2e5; 2 <= a <= 10; a % 2 = 0; sum(a) = 600001 @ a % 2 = 0
          s; s in "ab"; 1e6 <= |s| <= 2e6; count(s, "aa") = 7; count(s, "bb") = 3 @ count(s, "
          """)
  @Tag("slow")
  void namesTheRuleThatNoLargeDrawMeets(String described, String rule) throws Exception {
    // The clock, which is looked at every 1,000 steps or so, stops a search that has no other end.
    Format format = until(Format.parse(described), 500_000);
    assertThatThrownBy(() -> format.any(1, 0))
        .hasMessageContaining(rule)
        .hasMessageEndingWith("along with the other rules");
  }

  @Test
  void stopsInTheMiddleOfAnInputWhenTheTimeIsUp() throws Exception {
    Format format = Format.parse("a[20000]; 0 <= a <= 10^9");
    Values sample = format.any(1, 0);
    assertThat(until(format, 1000).any(1, 0).bytes()).isEqualTo(sample.bytes());
    assertThat(until(format, 1000).mutated(sample, 1, 0)).isPresent();

    assertThat(until(format, 5).random(1, 0, List.of())).isEmpty();
    assertThat(until(format, 5).largest(1, 0, Integer.MAX_VALUE)).isEmpty();
    assertThat(until(format, 5).mutated(sample, 1, 0)).isEmpty();
    assertThatThrownBy(() -> until(format, 5).any(1, 0)).hasMessageEndingWith("in the time given");
  }
}
