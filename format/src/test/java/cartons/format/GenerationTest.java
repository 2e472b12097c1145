package cartons.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What generated inputs reach. A slash stands for a line end. */
class GenerationTest {
  private static final String WORD = "s; s in \"a-z\"; 6 <= |s| <= 20";

  private static List<String> cases(FormatUnderTest format, String... samples) throws IOException {
    List<String> cases = new ArrayList<>();
    for (int number = 0; number < 300; number++) {
      cases.add(format.randomCase(1, number, samples).orElseThrow().strip().replace('\n', '/'));
    }
    return cases;
  }

  /** Each of the patterns, which are set apart by semicolons, must match some case. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          a; -10^9 <= a <= 10^18 @ -1000000000; 1000000000000000000; 0; \\d{5,12}
          a; -2^63 <= a < 2^63 @ -9223372036854775808; 9223372036854775807
          a; 5 < a < 1000 @ 6; 999
          x; decimals(x, 3); 0 < x < 10 @ 0.001; 9.999; \\d\\.\\d00; \\d
          u v; 1 <= u, v <= 3, u != v @ 1 2; 2 1; 1 3; 3 1; 2 3; 3 2
          l r; 1 <= l <= r <= 1000 @ 1 1; 1 1000; 1000 1000
          a b; 1 <= a, b; a * b <= 1000 @ 1 1; 1000 1; 1 1000
          a b; 1 <= a <= 5; |a - b| <= 2 @ 1 -1; 5 7
          a b; -3 <= a <= 2; b = a^2 @ -3 9; 0 0; 2 4
          a b; |a| <= 9; b = a / 4 @ -9 -3; 9 2
          a b; 0 <= a <= 9; b = a % 4 @ . 0; . 3
          a b; 0 <= a, b <= 10^9; a + b = 10^9 @ 0 1000000000; 1000000000 0
          n; n times: u v; n = 1; 1 <= u, v <= 2; tree(2, u, v) @ 1/1 2; 1/2 1
          3 times: u v; 1 <= u, v <= 4; tree(4, u, v) @ (.*1){3}.*; (?!.*(\\d).*\\1.*\\1).*
          2 times: u v; 1 <= u, v <= 3; simple(u, v) @ 1 3/.*; 3 1/.*
          2 times: u v; 1 <= u, v <= 2; connected(2, u, v) @ .*(.) \\1.*; 1 2/2 1|2 1/1 2
          p[3]; permutation(p) @ 1 2 3; 1 3 2; 2 1 3; 2 3 1; 3 1 2; 3 2 1
          a[2]; 1 <= a <= 99; sorted(a) @ 1 1; 99 99; 1 99
          a[2]; 1 <= a <= 99; increasing(a) @ 1 2; 98 99
          p[2]; 0 <= p; sum(p) = 9 @ 0 9; 9 0; 4 5|5 4
          n; a[n]; 0 <= n <= 5; 0 <= a <= 1 @ 0; 5/.*
          s; s in "a-c"; |s| <= 4 @ .; ....; a+; c+; (.)(?!\\1)(.)\\2\\1|(.)(?!\\3)(.)\\3\\4
          s; s in ".S"; |s| = 3; count(s, "S") = 1 @ S..; .S.; ..S
          op x; op in {"L", "R"}; x in {-1, 7} @ L -1; L 7; R -1; R 7
          2 times one of: { "a"; "b" } @ a/a; a/b; b/a; b/b
          """)
  void casesReachBothEndsAndBothSides(String described, String patterns) throws IOException {
    List<String> cases = cases(FormatUnderTest.parse(described));
    for (String pattern : patterns.split("; ", -1)) {
      assertThat(cases).as(pattern).anyMatch(each -> each.matches(pattern));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          n; a[n]; 1 <= n <= 10^5; 0 <= a <= 9 @ 50 @ 50/.*
          n; a[n]; 1 <= n <= 30; 0 <= a <= 9 @ 50 @ 30/.*
          n; a[n]; 70 <= n <= 99; 0 <= a <= 9 @ 50 @ 70/.*
          n; a[n]; 1 <= n <= 99; 1 <= a <= 20; distinct(a) @ 50 @ 20/.*
          n; a[n]; 1 <= n <= 99; 2 <= a; sum(a) <= 40 @ 50 @ 20/.*
          n m; m times: u v; 1 <= n <= 6; 0 <= m <= 99; 1 <= u, v <= n; simple(u, v) @ 50 @ 6 15/.*
          n; a[n]; 1 <= n, a <= 10^9; a_i + 1 < a_{i+1} @ 5000 @ 5000/.*
          n; a[n]; 1 <= n, a <= 10^9; a_i >= a_{i+1} + 3 @ 5000 @ 5000/.*
          n; n times: l r; 1 <= n, l, r <= 10^9; l_i <= r_i < l_{i+1} - 1 @ 5000 @ 5000/.*
          n; l[n]; r[n]; 1 <= n, l, r <= 10^9; l_i <= r_i < l_{i+1} - 1 @ 5000 @ 5000/.*
          s; s in "ab"; |s| <= 10^6 @ 50 @ [ab]{50}/
          """)
  void aLargestInputIsAsLargeAsTheRulesAndTheCapAllow(String described, int cap, String pattern)
      throws IOException {
    assertThat(FormatUnderTest.parse(described).largest(1, 0, cap).orElseThrow().replace('\n', '/'))
        .matches(pattern);
  }

  @Test
  void oneLargestTestTakesAWholeSumAndAnotherHasManyTests() throws IOException {
    FormatUnderTest format =
        FormatUnderTest.parse(
            "t; t times: { n; a[n] }; 1 <= t <= 100; 1 <= n; sum(n) <= 5000; 1 <= a <= n");
    assertThat(format.genLargest(1)).startsWith("1\n5000\n");
    assertThat(format.genLargest(3)).startsWith("100\n");
  }

  @Test
  void mostSizesAreUnderTwelve() throws IOException {
    assertThat(cases(FormatUnderTest.parse("n; a[n]; 1 <= n <= 10^5; 0 <= a <= 9")))
        .filteredOn(each -> each.matches("(\\d|1[01])/.*"))
        .hasSizeBetween(151, 299);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          print('YES' if 'quartz' in s else 'NO') @ true
          if (s == "quartz") @ true
          quartz = 1 @ false
          "quartz!" @ false
          "quartz' @ false
          """)
  void someWordsComeFromThoseThatASourceQuotes(String source, boolean borrowed) throws IOException {
    List<String> cases = cases(FormatUnderTest.parse(WORD).withWordsOf(source));
    assertThat(cases).allMatch(each -> each.matches("[a-z]{6,20}"));
    assertThat(cases.stream().anyMatch(each -> each.contains("quartz"))).isEqualTo(borrowed);
  }

  @Test
  void someWordsBorrowFromASample() throws IOException {
    FormatUnderTest format = FormatUnderTest.parse(WORD);
    assertThat(cases(format)).noneMatch(each -> each.contains("uart"));
    assertThat(cases(format, "quartz\n")).anyMatch(each -> each.contains("uart"));
  }

  @Test
  void namesARuleThatNoDrawMeets() {
    assertThatThrownBy(() -> FormatUnderTest.parse("n; 1 <= n <= 1e9; (2n) % 2 = 1").gen(1))
        .hasMessageContaining("found no input that meets (2 * n) % 2 = 1");
  }
}
