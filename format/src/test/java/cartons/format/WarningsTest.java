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
          t; t times: a b c; 1 <= t, a, b, c <= 9; distinct(a, b, c) => "in each test" if that is meant, and with "over all tests" if not
          q; q times: s; 1 <= q, |s| <= 9; s in "ab"; sorted(s) => read as holding over all tests
          t; t times: { n; s[n] }; 1 <= t, n <= 9; s in "ab"; sum(|s|) <= 9 => read as holding in each test
          n k; a[n]; 1 <= k <= n <= 9; 1 <= a <= 9; a_i != a_j (1 <= i < j <= k) => not only where j <= k
          n; a[n]; 1 <= n <= 9; a_i in {0, 1} (2 <= i <= n) => not only where 2 <= i
          n; a[n]; 1 <= n, a <= 9; sum(a_i) <= 9 (i % 2 = 0) => not only where i % 2 = 0
          t x; 1 <= t, x <= 9; x = 1 (t = 1) => saying where the rule before it holds
          x; 1 <= x <= 9; x % 2 = 0 (x > 3) => a second rule
          h; h times: s; x; 1 <= h, |s| <= 9; s in ".#"; 0 <= x < h; s[x][1] = "." => write [x + 1]
                    n; s; |s| = n; s in "ab"; 2 <= n <= 6; s_i != s_{i+1} (0 <= i < n-1) => reaches index 0
          n; n times: a[n]; 2 <= n <= 3; 0 <= a <= 9; a_{i,j} >= 1 (0 <= i < j < n) => reaches index 0
          h w; h times: s; 2 <= h, w <= 3; |s| = w; s in ".#"; s_{i,j} = "." (0 <= i < h, j = 0) => j reaches index 0
          p; decimals(p, 6); 0 <= p <= 999/1000 => rounds down
          n x; 1 <= n <= 9; decimals(x, 2); 0 <= x <= n/2 => rounds down
          n; n times: s; 1 <= n, |s| <= 4; s in "ab"; count(s_i, "a") >= 1 (1 <= i <= n) => all rows together
          p; 0.01 <= p <= 10.00 => decimals(p, 2)
          s; s in "<->"; |s| <= 9 => three characters
          a; 0 ≤ a < 230 => 2^30
          S; 1 <= |S| <= 10^5 => If it is a word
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
        "n; |n| <= 9",
        "x y; decimals(x, 2); decimals(y, 2); 0 <= x <= 9; 0 <= y <= x/2",
        "n; 1 <= n <= 2.5 * 10^3",
        "p; 0.01 <= p <= 10.00; decimals(p) = 2",
        "t; t times: { n; s }; 1 <= t, n; sum(n) <= 99; s in \"ab\"; |s| = n; s[1] != \"a\"",
        "t; t times: s; 1 <= t; sum(|s|) <= 99; s in \"ab\"; count(s, \"a\") >= 1 in each test",
        "h; h times: s; 1 <= h, |s| <= 9; s in \"ab\"; count(s, \"a\") = 1; distinct(s)",
        "n; a[n]; 1 <= n, a <= 9; a_i != a_j (1 <= i < j <= n); a_i != a_j (0 <= i < j < n)",
        "n; s; s_i != s_j (1 <= i < j <= n); 1 <= n <= 9; s in \"a-z\"; |s| = n",
        "n; a[n]; 1 <= n <= 9; a_i in {0, 1} (1 <= i <= n)",
        "n; n times: u v; 2 <= n <= 9; 1 <= u, v <= n (u != v)",
        "a b c; 1 <= a, b, c <= 9; distinct(a, b, c)",
        "t; t times: a b c; 1 <= t, a, b, c <= 9; distinct((a, b, c))",
        "n m; m times: u v; 2 <= n, m <= 9; 1 <= u, v <= n, u != v; distinct(u, v)",
        "n; a[n]; b[n]; 1 <= n, a, b <= 9; a_i <= b_i"
      })
  void aClearFormatGetsNone(String format) throws InvalidTextException {
    assertThat(Format.parse(format).warnings()).isEmpty();
  }
}
