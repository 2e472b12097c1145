package cartons.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whether a comma makes a list or starts a rule, seen by all the small inputs that are taken. */
class CommasTest {
  private static boolean takes(Format format, String input) {
    try {
      format.readStrictly(input.getBytes(UTF_8));
      return true;
    } catch (InvalidTextException refused) {
      return false;
    }
  }

  private static List<String> taken(String rules) throws InvalidTextException {
    Format format = Format.parse("n u v w; 0 <= n, u, v, w <= 3; " + rules);
    return IntStream.range(0, 256)
        .mapToObj(i -> i / 64 + " " + i / 16 % 4 + " " + i / 4 % 4 + " " + i % 4 + "\n")
        .filter(input -> takes(format, input))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          1 <= u, v <= n, u != v @ 1 <= u <= n; 1 <= v <= n; u != v
          $1 \\le u, v \\le n$, $u \\ne v$ @ 1 <= u, v <= n; u != v
          ($1 \\le u, v \\le n$, $u \\ne v$). @ 1 <= u, v <= n; u != v
          $1 \\le u, v \\le n$ ($u \\ne v$) @ 1 <= u, v <= n; u != v
          (1 <= u, v <= n), (u != v), w < 2 @ 1 <= u, v <= n; u != v; w < 2
          ($1 \\le u, v \\le 2$ and $u \\ne v$) @ 1 <= u, v <= 2; u != v
          1 <= u, v <= n, and u != v @ 1 <= u, v <= n; u != v
          1 <= u <= v <= n, w <= 2 @ 1 <= u <= v <= n; w <= 2
          1 <= u, v <= n, u < v @ 1 <= u < v <= n
          1 <= u, v <= n, u <= v, w <= 1 @ 1 <= u <= v <= n; w <= 1
          1 <= u, v <= n, u != v, 1 <= w <= 2 @ 1 <= u, v <= n; u != v; 1 <= w <= 2
          1 <= u, v <= n, u, v != w @ 1 <= u, v <= n; u != w; v != w
          1 <= u <= n, v != u @ 1 <= u <= n; v != u
          1 <= u <= n, v < u @ 1 <= u <= n; v < u
          1 <= u <= n, v <= n @ 1 <= u <= n; v <= n
          1 <= u <= n, v = 0 @ 1 <= u <= n; v = 0
          0 <= u, v <= n, u + v <= n @ u + v <= n
          1 <= u, v <= 3, u*v >= 2 @ u * v >= 2
          1 <= u, v <= n, |u - v| >= 1 @ 1 <= u, v <= n; u != v
          n >= 1, u >= n @ 1 <= n <= u
          1 <= n, u >= 2 @ 1 <= n; 2 <= u
          n <= u, v <= w @ n <= u; v <= w
          u != v, v != w @ u != v; v != w
          n = u, v = w @ n = u; v = w
          $1 \\le u \\le n$, $v \\le 2$ @ 1 <= u <= n; v <= 2
          \\(1 \\le u \\le n\\), \\(v \\le 2\\) @ 1 <= u <= n; v <= 2
          1 <= u <= n, v <= 2 @ 1 <= u <= n <= 2; u <= v <= 2
          1 <= u, v, u * v <= 2 @ 1 <= u * v <= 2
          n <= u, v <= 2n @ n <= u <= 2n; n <= v <= 2n
          u != v, w @ u != v; u != w
          """)
  void meansTheSameAsWithSemicolons(String written, String meant) throws Exception {
    assertThat(taken(written)).isNotEmpty().isEqualTo(taken(meant));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          l r x y; 1 <= l, r, x, y <= 9; l <= x, y <= r @ 2 5 5 2 @ 2 5 6 2
          l r x y; 1 <= l <= r <= 9; l <= x, y <= r @ 2 5 5 2 @ 2 5 6 2
          l r n m; 1 <= l <= r <= n, m <= 9 @ 1 2 9 2 @ 1 2 9 1
          or and; 0 <= or, and <= 9 @ 9 0 @ 10 0
          1 times one of: { 1 x y; 2 a }; 0 <= x <= a, y <= 9; 0 <= a @ 2 9 @ 2 10
          """)
  void listsWhereTheFormatNeedsIt(String described, String legal, String illegal) throws Exception {
    Format format = Format.parse(described);
    assertThat(takes(format, legal + "\n")).isTrue();
    assertThat(takes(format, illegal + "\n")).isFalse();
  }

  @Test
  void aNewRuleBorrowsNoBound() {
    assertThatThrownBy(() -> Format.parse("n u v; n, v <= 9; 1 <= u <= n, v != u"))
        .hasMessageContaining("v has no lower bound");
  }
}
