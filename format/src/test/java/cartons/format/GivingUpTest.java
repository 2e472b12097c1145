package cartons.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cartons.format.cases.HuntInputs;
import cartons.format.input.InputValues;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Making an input ends, however large it is. */
class GivingUpTest {
  /** Its time is up at the given look at the clock. */
  private static BooleanSupplier atLook(int look) {
    AtomicInteger looks = new AtomicInteger();
    return () -> looks.incrementAndGet() >= look;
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
    HuntInputs inputs = Format.parse(described).forHunt(1, "");
    assertThatThrownBy(() -> inputs.requireSome(atLook(500_000)))
        .hasMessageContaining(rule)
        .hasMessageEndingWith(
            "along with the other rules; check it, or use a --generator that builds such inputs");
  }

  @Test
  void stopsInTheMiddleOfAnInputWhenTheTimeIsUp() throws Exception {
    HuntInputs inputs = Format.parse("a[20000]; 0 <= a <= 10^9").forHunt(1, "");
    InputValues sample = inputs.small(0, List.of(), () -> false).orElseThrow();
    assertThat(inputs.small(0, List.of(), atLook(1000)).orElseThrow().bytes())
        .isEqualTo(sample.bytes());
    assertThat(inputs.mutated(sample, 0, atLook(1000))).isPresent();

    assertThat(inputs.small(0, List.of(), atLook(5))).isEmpty();
    assertThat(inputs.largest(inputs.largeKinds.get(0), Integer.MAX_VALUE, atLook(5))).isEmpty();
    assertThat(inputs.mutated(sample, 0, atLook(5))).isEmpty();
    assertThatThrownBy(() -> inputs.requireSome(atLook(5)))
        .hasMessageEndingWith("in the time given");
  }
}
