package cartons.format;

import static org.assertj.core.api.Assertions.assertThat;

import cartons.format.model.InvalidTextException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A format that may not mean what its author meant is taken, with a warning. */
class WarningsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '~',
      textBlock =
          """
          n; 1 <= n <= 2⋅105 => 10^5
          n; 1 ≤ n ≤ 109 => 10^9
          n; -1018 <= n <= 5 => 10^18
          t; t times: a b c; 1 <= t, a, b, c <= 9; distinct(a, b, c) => a != b
          a b c; 1 <= a, b, c <= 9; a != b != c => only neighbours
          a b c d; 1 <= a, b, c, d <= 9; a <= b, c <= d => this comma
          n; - 1 <= n <= 9 => bullet
          n m; a[n]; b[m]; 1 <= n, m, a, b <= 9; a_i <= b_i => every two elements
          """)
  void warnsOnceAndSaysWhatToWrite(String format, String warning) throws InvalidTextException {
    assertThat(Format.parse(format).warnings())
        .singleElement()
        .asString()
        .contains(warning)
        .matches("line \\d+, column \\d+: .+");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "n; 1 <= n <= 2⋅10^5",
        "n; 1 <= n <= 100",
        "n; 1 <= n <= 1000",
        "n; -1 <= n <= 9",
        "a b c; 1 <= a, b, c <= 9; distinct(a, b, c)",
        "t; t times: a b c; 1 <= t, a, b, c <= 9; distinct((a, b, c))",
        "n m; m times: u v; 2 <= n, m <= 9; 1 <= u, v <= n, u != v; distinct(u, v)",
        "n; a[n]; b[n]; 1 <= n, a, b <= 9; a_i <= b_i"
      })
  void aClearFormatGetsNone(String format) throws InvalidTextException {
    assertThat(Format.parse(format).warnings()).isEmpty();
  }
}
