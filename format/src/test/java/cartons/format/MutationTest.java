package cartons.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of mutation occurs. A slash stands for a line end. */
class MutationTest {
  private static List<String> mutants(String described, String sample) throws IOException {
    FormatUnderTest format = FormatUnderTest.parse(described);
    List<String> mutants = new ArrayList<>();
    for (int number = 0; number < 400; number++) {
      format
          .mutated(sample.replace('/', '\n') + "\n", number)
          .ifPresent(
              mutant -> {
                assertThat(format.refusal(mutant)).as(mutant).isEmpty();
                mutants.add(mutant.strip().replace('\n', '/'));
              });
    }
    return mutants;
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          one more @ a[2]; 0 <= a <= 10^9 @ 1234 5678 @ 1235 5678|1234 5679
          one less @ a[2]; 0 <= a <= 10^9 @ 1234 5678 @ 1233 5678|1234 5677
          a swap @ a[2]; 0 <= a <= 10^9 @ 1234 5678 @ 5678 1234
          a copy @ a[2]; 0 <= a <= 10^9 @ 1234 5678 @ 1234 1234|5678 5678
          all scaled @ a[2]; 0 <= a <= 10^9 @ 1234 5678 @ 1234(0+) 5678\\1
          scaled to the bound @ a[2]; 0 <= a <= 10^9 @ 1000 4000 @ 250000000 1000000000
          a nearby value @ a; 0 <= a <= 10^9 @ 5000 @ [46][1-8][1-9][1-9]
          a new value @ a[2]; 0 <= a <= 10^9 @ 1234 5678 @ 1234 \\d{7,}|\\d{7,} 5678
          a whole step of a real @ x; decimals(x, 2); 0 <= x <= 999 @ 55.55 @ 5[46]\\.55
          the least step of a real @ x; decimals(x, 2); 0 <= x <= 999 @ 55.55 @ 55\\.5[46]
          a longer list @ n; a[n]; 1 <= n <= 20; 0 <= a <= 99 @ 3/10 20 30 @ 4/.*10.*20.*30.*
          a shorter list @ n; a[n]; 1 <= n <= 20; 0 <= a <= 99 @ 3/10 20 30 @ 2/(10 20|10 30|20 30)
          a doubled list @ n; a[n]; 1 <= n <= 20; 0 <= a <= 99 @ 5/10 20 30 40 50 @ 10/.*
          a reversed word @ s; s in "a-z"; |s| <= 9 @ abcde @ edcba
          a copied word @ s[2]; s in "a-z"; |s| <= 9 @ abc vwxyz @ abc abc|vwxyz vwxyz
          a new letter @ s; s in "a-z"; |s| <= 9 @ aaaa @ (?=.{4}$)a*[b-z]a*
          a longer word @ s; s in "a-z"; |s| <= 9 @ abcd @ .{5,}
          a shorter word @ s; s in "a-z"; |s| <= 9 @ abcd @ .{1,3}
          a total kept in step @ m; p[2]; 1 <= m, p <= 99; sum(p) = m @ 30/10 20 @ (?!30)\\d+/.*
          a permutation that grows @ n; p[n]; 1 <= n <= 9; permutation(p) @ 3/3 1 2 @ 4/.*
          a tree that grows @ n; n-1 times: u v; 1 <= n <= 9; 1 <= u, v <= n; tree(n, u, v) @ 3/1 2/2 3 @ 4/.*
          a wider grid @ w; 2 times: r; r in "ab"; |r| = w; 1 <= w <= 9 @ 2/ab/ba @ 3/.../...
          """)
  void occursMoreThanOnce(String kind, String described, String sample, String pattern)
      throws IOException {
    assertThat(mutants(described, sample))
        .as(kind)
        .doesNotContain(sample)
        .hasSizeGreaterThan(100)
        .filteredOn(mutant -> mutant.matches(pattern))
        .hasSizeGreaterThan(1);
  }

  @Test
  void theOnlyLegalInputHasNoMutant() throws IOException {
    assertThat(mutants("n; n = 1", "1")).isEmpty();
    assertThat(mutants("\"go\"", "go")).isEmpty();
  }

  @Test
  void aNumberNamesOneMutant() throws IOException {
    assertThat(mutants("a; 0 <= a <= 99", "7"))
        .isNotEmpty()
        .isEqualTo(mutants("a; 0 <= a <= 99", "7"));
  }
}
