package cartons.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cartons.format.cases.HuntInputs;
import cartons.format.input.InputValues;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ordinary formats get large inputs that are large. */
class FullSizeTest {
  private static List<InputValues> largest(Format format) {
    HuntInputs inputs = format.forHunt(1, "");
    return inputs.largeKinds.stream()
        .limit(7)
        .map(kind -> inputs.largest(kind, Integer.MAX_VALUE, () -> false).orElseThrow())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          n; p[n]; 1 <= n <= 5000; permutation(p); p_n = 1 => 5000
          n; a[n]; b[n/2]; 1 <= n <= 4000; 1 <= a, b <= 1e9; increasing(a); increasing(b); b in a => 6000
          n m; m times: k a[k]; 1 <= n <= 20; 1 <= m <= 2000; 1 <= k, a <= n; sum(k) <= 4000 => 80
          t; t times: { n; n times: s }; 1 <= t <= 99; 1 <= n <= 900; s in "ab"; sum(|s|) <= 2000 over all tests => 900
          """)
  void eachOfTheLargestHasManyValues(String described, int tokens) throws IOException {
    Format format = Format.parse(described);
    for (InputValues input : largest(format)) {
      assertThat(input.tokens).isGreaterThan(tokens);
      format.reader().validate(input.bytes());
    }
  }

  @Test
  void wordsAsLongAsTheirListAreCutAtTheLimitWithANotice() throws IOException {
    Format format = Format.parse("n; s[3^n]; 1 <= n <= 13; s in \"01\"; |s| = 3^n");
    InputValues input = format.generate(1, true);
    assertThat(input.tokens).isEqualTo(1 + 2187);
    assertThat(format.shortfall(input).orElseThrow()).contains("cut at about 4,000,000 values");
  }

  @Test
  void edgesThatMayBeLoopsAreAtTimes() throws IOException {
    Format format =
        Format.parse("n m; m times: u v; 1 <= n, m <= 90; 1 <= u, v <= n; distinctEdges(u, v)");
    assertThat(largest(format))
        .anyMatch(input -> new String(input.bytes(), UTF_8).matches("(?s).*\n(\\d+) \\1\n.*"));
  }
}
