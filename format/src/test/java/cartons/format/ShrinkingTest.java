package cartons.format;

import static org.assertj.core.api.Assertions.assertThat;

import cartons.format.FormatUnderTest.Pass;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The exact minimum that shrinking reaches. A slash stands for a line end. */
class ShrinkingTest {
  private static String shrunk(
      String described, String start, List<Pass> passes, Predicate<String> fails)
      throws IOException {
    FormatUnderTest format = FormatUnderTest.parse(described);
    assertThat(fails).accepts(start + "/");
    return format
        .shrink(
            start.replace('/', '\n') + "\n",
            passes,
            proposal -> {
              assertThat(format.refusal(proposal)).as(proposal).isEmpty();
              return fails.test(proposal.replace('\n', '/'));
            })
        .replace('\n', '/');
  }

  /** A row has a pass, a format, a start, a pattern that a failing input holds, and the minimum. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          ENDS @ n; a[n]; 1 <= n <= 9; 0 <= a <= 99 @ 5/50 60 70 80 90 @ 50 @ 1/50
          ENDS @ n; a[n]; 1 <= n <= 9; 0 <= a <= 99 @ 8/10 20 30 40 50 60 80 90 @ 80 90 @ 2/80 90
          LONG_RUNS @ n; a[n]; 1 <= n <= 9; 0 <= a <= 99 @ 5/50 60 70 80 90 @ 60.*80 @ 2/60 80
          RUNS @ n; a[n]; 0 <= n <= 9; 0 <= a <= 99 @ 2/50 60 @ . @ 0/
          RUNS @ n; n times: x y; 1 <= n <= 9; 0 <= x, y <= 99 @ 3/10 20/30 40/50 60 @ 30 @ 1/30 40
          RUNS @ n; a[n]; b[n]; 1 <= n <= 9; 0 <= a, b <= 99 @ 3/10 20 30/40 50 60 @ 20 @ 1/20/50
          RUNS @ t; t times: { n; a[n] }; 1 <= t, n <= 9; 0 <= a <= 99 @ 3/1/10/3/20 30 40/1/50 @ 30 @ 1/1/30
          RUNS @ q; q times one of: { "a" x; "b" }; 1 <= q <= 9; 0 <= x <= 99 @ 4/b/a 50/a 60/b @ 60/b @ 2/a 60/b
          RUNS @ s; s in "a-z"; |s| <= 20 @ shrinking @ r.*k @ rk
          RUNS @ n; s; s in "a-z"; |s| = n; 1 <= n <= 20 @ 9/shrinking @ r.*k @ 2/rk
          RUNS @ h w; h times: r; r in "a-z"; |r| = w; 1 <= h, w <= 9 @ 3 3/abc/def/ghi @ e.*i @ 2 2/ef/hi
          RUNS @ h w; h times: g[w]; 1 <= h, w <= 9; 0 <= g <= 99 @ 2 3/10 20 30/40 50 60 @ 50 @ 1 1/50
          RUNS @ n m; p[n]; 1 <= n <= 9; 1 <= m, p <= 99; sum(p) = m @ 3 60/10 20 30 @ /.*20 @ 1 20/20
          RUNS @ n k; a[n]; 1 <= k <= n <= 9; 0 <= a <= 99 @ 3 3/10 20 30 @ 20 @ 1 1/20
          RUNS @ n; a[n]; k; 1 <= k <= n <= 9; 10 <= a <= 99 @ 4/10 20 30 40/3 @ /(10 20 30 40/3|(10|20) 30 40/2|30 40/1)/ @ 2/30 40/1
          RUNS @ n; a[n]; k; 0 <= k < n <= 9; 10 <= a <= 99 @ 4/10 20 30 40/2 @ /(10 20 30 40/2|(10|20) 30 40/1|30 40/0)/ @ 2/30 40/0
          RUNS @ n; p[n]; 1 <= n <= 9; permutation(p) @ 5/2 5 1 4 3 @ /(2 5 1 4 3|4 1 3 2|2 4 3 1|1 4 3 2|3 2 1)/ @ 3/3 2 1
          EDGES @ n; n-1 times: u v w; 2 <= n <= 9; 1 <= u, v <= n; tree(n, u, v); 0 <= w <= 99 @ 4/1 2 50/2 3 60/3 4 70 @ 50.*70 @ 3/1 2 50/2 3 70
          EDGES @ n m; m times: u v w; 2 <= n, m <= 9; 0 <= u, v < n; connected(n, u, v); 0 <= w <= 99 @ 4 4/0 1 50/1 2 60/2 3 70/3 0 80 @ 50.*70.*80 @ 3 3/0 1 50/1 2 70/2 0 80
          EDGES @ n; u[n-1]; v[n-1]; 2 <= n <= 9; 1 <= u, v <= n; tree(n, u, v) @ 4/1 2 3/2 3 4 @ . @ 2/1/2
          EQUAL_ONES @ a b c; 0 <= a, b, c <= 999 @ 700 5 700 @ ^(\\d\\d+) 5 \\1/ @ 10 5 10
          ALONE @ a b; 0 <= a, b <= 10^18 @ 987654321987 77 @ ^\\d{4} |^\\d{5} |\\d{6} @ 1000 0
          ALONE @ a b; -999 <= a <= -5; 7 <= b <= 999 @ -700 700 @ . @ -5 7
          ALONE @ a; |a| <= 999 @ -700 @ -\\d\\d @ -10
          ALONE @ x; x in {3, 50, 700} @ 700 @ 0 @ 50
          ALONE @ x; decimals(x, 3); 0 <= x <= 99 @ 57.125 @ ^\\d\\d @ 10
          ALONE @ x; decimals(x, 3); 0.25 <= x <= 99 @ 57.125 @ . @ 1
          LETTERS @ s; s in "a-z"; |s| <= 9 @ hello @ . @ aaaaa
          LETTERS @ s; s in "a-z"; |s| <= 9 @ hello @ ^..l @ aalaa
          LETTERS @ s; s in "zyx"; |s| <= 9 @ xyx @ . @ zzz
          LETTERS @ s; s in "a-z"; |s| <= 9 @ xyyx @ ^(.)(?!\\1)(.)\\2\\1 @ abba
          DROP_AND_CHANGE @ n k; a[n]; 1 <= n, k <= 9; 10 <= a <= 99 @ 3 3/10 20 30 @ ^(.) \\1/.*20 @ 1 1/20
          """)
  void onePassReachesItsMinimum(
      Pass pass, String described, String start, String pattern, String least) throws IOException {
    assertThat(shrunk(described, start, List.of(pass), Pattern.compile(pattern).asPredicate()))
        .isEqualTo(least + "/");
  }

  /** A failure that depends on the numbers of an input, in the order of its text. */
  record Case(
      List<Pass> passes, String described, String start, Predicate<double[]> fails, String least) {
    @Override
    public String toString() {
      return passes + " " + described + " from " + start;
    }
  }

  static Stream<Case> numericFailures() {
    String two = "a b; 1 <= a, b <= 10^6";
    String three = "a b c; 0 <= a, b, c <= 10^6";
    String list = "n; a[n]; 1 <= n <= 99; |a| <= 10^6";
    List<Pass> all = List.of(Pass.values());
    List<Pass> together = List.of(Pass.TOGETHER);
    return Stream.of(
        new Case(together, three, "500 9000 70", x -> x[2] < x[0] && x[0] < x[1], "1 2 0"),
        new Case(
            together, three, "5003 5000 5001", x -> x[0] - x[1] == 3 && x[2] - x[1] == 1, "3 0 1"),
        new Case(
            together,
            three,
            "2000 3000 5000",
            x -> x[0] > 0 && 3 * x[0] == 2 * x[1] && x[0] + x[1] == x[2],
            "2 3 5"),
        new Case(List.of(Pass.IN_PAIRS), two, "907 900", x -> x[0] - x[1] == 7, "8 1"),
        new Case(
            List.of(Pass.IN_PAIRS),
            "a b; 4 <= a, b <= 999",
            "768 256",
            x -> x[0] == 3 * x[1],
            "12 4"),
        new Case(
            List.of(Pass.DROP_AND_CHANGE), list, "3/10 20 30", x -> total(x) - x[0] == 60, "1/60"),
        new Case(all, list, "6/5 80 -3 999 41 7", x -> x.length > 2 && x[1] != x[2], "2/0 1"),
        new Case(all, list, "4/500 -80 300 900", x -> total(x) - x[0] >= 1000, "1/1000"),
        new Case(all, "x; decimals(x, 3); |x| <= 9", "-7.125", x -> x[0] <= -2.5, "-3"),
        new Case(
            all, "x; decimals(x, 3); |x| <= 9", "0.875", x -> x[0] > 0.31 && x[0] < 0.9, "0.4"),
        new Case(
            all, "n; p[n]; 1 <= n <= 9; permutation(p)", "6/5 2 6 1 4 3", x -> x[1] > 1, "2/2 1"),
        new Case(
            all,
            "n; a[n]; 1 <= n <= 9; 1 <= a <= 99; increasing(a)",
            "4/10 30 50 90",
            x -> x[0] > 2,
            "3/1 2 3"),
        new Case(
            all, "n; p[n-1]; 1 <= n <= 9; 1 <= p <= i", "6/1 2 2 4 3", x -> x[0] > 2, "3/1 1"));
  }

  private static double total(double[] numbers) {
    return Arrays.stream(numbers).sum();
  }

  @ParameterizedTest
  @MethodSource("numericFailures")
  void numbersFallAsFarAsTheFailureAllows(Case each) throws IOException {
    Predicate<String> fails =
        text ->
            each.fails.test(
                Stream.of(text.split("[ /]+")).mapToDouble(Double::parseDouble).toArray());
    assertThat(shrunk(each.described, each.start, each.passes, fails)).isEqualTo(each.least + "/");
  }
}
