package cartons.harness.stress.programs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cartons.harness.stress.input.PastedText;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A slash stands for a line end, and each character for one byte. */
class WordComparisonTest {
  private static String compare(String output, String answer, Double tolerance, boolean exact) {
    return new WordComparison(
            tolerance == null ? OptionalDouble.empty() : OptionalDouble.of(tolerance),
            exact,
            "brute")
        .compare(
            output.replace('/', '\n').getBytes(ISO_8859_1),
            answer.replace('/', '\n').getBytes(ISO_8859_1))
        .map(seen -> seen.slight().map(kind -> kind + ": ").orElse("") + seen.text())
        .orElse("same");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 2/ | 1/2 | | false | same
          1 2/ | 1/2 | | true | Line 1, word 2 is 2, which brute puts on line 2.
          1  2 /3// | 1 2/3 | | true | same
          1//2 | 1/2 | | true | Line 3, word 1 is 2, which brute puts on line 2.
          Yes | YES | | false | LETTER_CASE: Line 1, word 1 is Yes, and brute gives YES.
          Yes | YES | | true | Line 1, word 1 is Yes, and brute gives YES.
          aÿ | aþ | | false | Line 1, word 1 is a\\xff, and brute gives a\\xfe.
          É | é | | false | Line 1, word 1 is \\xc9, and brute gives \\xe9.
          1.0000001 | 1 | 1e-6 | true | same
          1.0 | 1 | 1e-6 | true | same
          16777216 | 16777217.0 | 1e-6 | false | same
          a 16777216.0 | A 16777217 | 1e-6 | false | NEAR_INTEGER: Line 1, word 2 is 16777216.0, and brute gives 16777217.
          0.4 | 0.33 | 1e-6 | false | Line 1, word 1 is 0.4, and brute gives 0.33.
          """)
  void namesTheFirstDifference(
      String output, String answer, Double tolerance, boolean exact, String told) {
    assertThat(compare(output, answer, tolerance, exact)).isEqualTo(told);
  }

  @ParameterizedTest
  @CsvSource({
    "2 1 3, 1 2 3, , pass --checker",
    "0.3333333, 0.33, 1e-6, fewer digits",
    "1234567.8, 1.23457e+06, 1e-9, fewer digits",
    "123456.7, 123457, 1e-9, fewer digits",
    "0.3333333, 0.333333, , pass --tolerance",
    "'', 5, , --output-file"
  })
  void hintsAtAFaultOfTheSetUp(String output, String answer, Double tolerance, String hint) {
    assertThat(compare(output, answer, tolerance, false)).contains(hint);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Output\nCopy\n1\u00A02\n",
        "Sample Output 1\r\n1 2",
        "outputCopy\n1 2\u200B\n",
        "Sample Output 2Copy\nCopy\n1 2"
      })
  void aPastedAnswerLosesItsTitlesAndOddSpaces(String pasted) {
    assertThat(PastedText.clean(pasted.getBytes(UTF_8))).asString(UTF_8).isEqualTo("1 2\n");
  }

  @Test
  void anAnswerThatOnlyLooksLikeATitleStays() {
    assertThat(PastedText.clean("copy\n".getBytes(UTF_8))).asString(UTF_8).isEqualTo("copy\n");
  }
}
