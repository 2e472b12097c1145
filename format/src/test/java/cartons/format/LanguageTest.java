package cartons.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a format means, seen by the inputs that it takes. A slash stands for a line end. */
class LanguageTest {
  private static byte[] text(String input) {
    return (input.replace('/', '\n') + "\n").getBytes(UTF_8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          n; 1 ≤ n ≤ 2·10^5 @ 200000 @ 200001
          n; 1 ≤ n ≤ 2×10⁵ @ 200000 @ 200001
          n; $1 \\le n \\le 2 \\cdot 10^{5}$ @ 200000 @ 200001
          n; −5 <= n <= 1.5*10^5 @ 150000 @ -6
          n; 1 <= n <= 100 000 @ 100000 @ 100001
          n; 1 <= n <= 100,000 @ 100000 @ 100001
          n; 0 <= n <= 2^63 - 1 @ 9223372036854775807 @ 9223372036854775808
          n; -2^63 <= n < 2^63 @ -9223372036854775808 @ -9223372036854775809
          n; -2^63 <= n < 2^63 @ 9223372036854775807 @ 9223372036854775808
          n; -2^63 <= n < 2^63 @ 0 @ 18446744073709551617
          n; |n| <= 9 @ -1 @ -0
          n; |n| <= 9 @ 1 @ 01
          x; decimals(x, 2); |x| <= 9 @ -0.5 @ -.5
          x; decimals(x, 2); |x| <= 9 @ 1.0 @ 1.
          s; s in "а-я"; |s| = 2 @ да @ нет
          a[2]; b[2]; 1 <= a < b <= 9 @ 1 5/2 6 @ 1 5/6 2
          a[2]; b[1]; 1 <= a < b <= 9 @ 1 5/6 @ 1 5/5
          s[2]; s in "ab"; |s| <= 2; distinct(s) @ a aa @ ab ab
          a[4]; |a| <= 999; distinct(a) @ 64 -64 192 -192 @ 64 -65 192 -65
          n; -2^2 <= n <= 2^3^2 @ 512 @ -5
          n m; -9 <= n <= 9; m = n / 2 @ -3 -2 @ -3 -1
          n m; 1 <= n <= 9; 0 <= m <= 2n; n ≠ m @ 2 4 @ 2 2
          n; a[n]; 0 <= n <= 3; 1 <= a_i <= 3; a[i] != 2 @ 0/ @ 1/2
          x_1 x_2; 1 <= x_1 < x_2 <= 3 # a comment @ 1 2 @ 2 2
          n N; 1 <= n <= 2; 3 <= N <= 4 @ 1 3 @ 3 1
          i; a[i]; 1 <= a <= i <= 3 @ 2/2 2 @ 2/3 1
          n; p[n-1]; 1 <= n <= 9; 1 <= p <= i @ 3/1 2 @ 3/2 1
          s; s in "-a-c#"; |s| <= 3 @ -b# @ d
          s; s in "a;"; |s| <= 3 @ a;a @ aaaa
          x; decimals(x, 2); 0 < x < 1 @ 0.50 @ 0.505
          x; decimals(x, 2); 0 < x <= 100 @ 100 @ 1e2
          2 times: x; decimals(x, 1); 0 <= x <= 2; distinct(x) @ 1/1.1 @ 1/1.0
          op x; op in {"L", "R"}; x in {-1, 1} @ L -1 @ L 0
          2 times one of: { "add" x; 1 l r }; 1 <= x <= 2; 1 <= l < r <= 3 @ add 2/1 2 3 @ add 2/2 2 3
          2 times one of: { 1 x; 2 x y }; 1 <= x <= 3; x < y <= 3 @ 1 3/2 1 2 @ 1 3/2 3 3
          t; t times: { n; a[n] }; 1 <= t, n, a <= 3; sum(n) <= 4; distinct(a) @ 2/2/1 2/2/2 1 @ 2/2/1 2/3/1 2 3
          n m; p[n]; 1 <= n, m <= 9; 0 <= p; sum(p) = m @ 2 3/1 2 @ 2 3/1 1
          2 times: row; row in ".S"; |row| = 2; count(row, "S") = 1 @ ../S. @ .S/S.
          p[3]; permutation(p) @ 3 1 2 @ 3 1 1
          a[3]; 1 <= a <= 3; sorted(a) @ 1 1 3 @ 1 3 2
          a[3]; 1 <= a <= 3; increasing(a) @ 1 2 3 @ 1 1 3
          3 times: u v; 0 <= u, v <= 3; tree(4, u, v) @ 0 1/2 1/3 1 @ 0 1/2 1/0 2
          3 times: u v; 1 <= u, v <= 3; connected(3, u, v) @ 1 1/1 2/3 2 @ 1 1/1 2/2 1
          2 times: u v; 1 <= u, v <= 3; simple(u, v) @ 1 2/3 1 @ 1 2/2 1
          a b c d; 1 <= a, b, c, d <= 2; (a, b) != (c, d) @ 1 2 1 1 @ 1 2 1 2
          a b; 1 <= a, b <= 9; max(a, b) - min(a, b) = |a - 5| @ 3 1 @ 3 2
          """)
  void takesOneInputAndRefusesAnother(String described, String legal, String illegal)
      throws Exception {
    Format format = Format.parse(described);
    assertThat(format.readStrictly(text(legal)).bytes()).isEqualTo(text(legal));
    format.validate(text(legal));
    Throwable refusal = catchThrowable(() -> format.readStrictly(text(illegal)));
    assertThat(refusal).isInstanceOf(InvalidTextException.class);
    assertThatThrownBy(() -> format.validate(text(illegal))).hasMessage(refusal.getMessage());
  }

  @Test
  void indentedBlocksNest() throws Exception {
    Format format =
        Format.parse(
            "t\nt times:\n  n\n  1 <= n <= 2\n  n times:\n    x\n  \"end\"\n1 <= t, x <= 2\n");
    assertThat(format.readStrictly(text("2/1/2/end/2/1/1/end")).measures().tokens()).isEqualTo(8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          n; a[m]; 1 <= n <= 3 @ line 1, column 6: unknown name m
          n; 1 <= n, q <= 3 @ line 1, column 12: unknown name q
          n; a[n]; 1 <= n <= 3; 0 <= a @ line 1, column 4: a has no upper bound
          s; s in "a-z" @ line 1, column 1: |s| has no upper bound
          n; 5 <= n <= 3 @ nothing can meet
          n; a[n]; 5 <= n <= 9; 1 <= a <= 3; distinct(a) @ nothing can meet
          n; 1 <= n <= 10^10^10 @ line 1, column 16: this number is too large to work out
          n; 1 <= n <= 10^19 @ does not fit in 64 bits
          n; 1 <= n <= 1 / 0 @ divides by zero
          a[10^9]; 0 <= a <= 1 @ more than 4,000,000 values
          n n; 1 <= n <= 2 @ n is already a name
          t times: { n @ unknown name t
          1 <= 2 @ describes no line
          """)
  void saysWhereAndWhyAFormatIsWrong(String described, String message) {
    assertThatThrownBy(() -> Format.parse(described))
        .isInstanceOf(InvalidTextException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesWhatIsPastItsLimits() {
    assertThatThrownBy(() -> Format.parse("#".repeat(20_000))).hasMessageContaining("16 KiB");
    assertThatThrownBy(() -> Format.parse("1 times: ".repeat(9) + "0"))
        .hasMessageContaining("8 deep");
    assertThatThrownBy(() -> Format.parse("n; n = " + "(".repeat(99) + 1 + ")".repeat(99)))
        .hasMessageContaining("30 deep");
    assertThatThrownBy(
            () -> Format.parse("n; n times: \"x\"; 0 <= n <= 1e18").read(text("1000000000000")))
        .hasMessageContaining("10,000,000 values");
  }

  @Test
  void namesARuleThatNoDrawMeets() {
    assertThatThrownBy(() -> Format.parse("n; 1 <= n <= 1e9; (2n) % 2 = 1").generate(1, false))
        .hasMessageContaining("(2 * n) % 2 = 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2\r\n1 -2\r\n",
        "\uFEFF2\r1\t-2",
        "Input\nCopy\n2\n\n 01\u00A0-2 \n\n",
        "2 1\n-2",
        "2\n+1 -2\n"
      })
  void readsAnInputAsPeopleSaveItButValidatesStrictly(String saved) throws Exception {
    Format format = Format.parse("n; a[n]; 1 <= n <= 3; |a| <= 3");
    assertThat(format.read(saved.getBytes(UTF_8)).bytes()).isEqualTo(text("2/1 -2"));
    assertThat(format.read(saved.replace("\uFEFF", "").getBytes(StandardCharsets.UTF_16)).bytes())
        .isEqualTo(text("2/1 -2"));
    assertThatThrownBy(() -> format.readStrictly(saved.getBytes(UTF_8)))
        .hasMessageStartingWith("line ");
  }
}
