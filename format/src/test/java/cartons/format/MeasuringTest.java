package cartons.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How inputs are measured, ordered, scaled and decoded. A slash stands for a line end. */
class MeasuringTest {
  private static String text(String input) {
    return input.replace('/', '\n') + "\n";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          n; a[n]; 1 <= n <= 9; |a| <= 99 @ 3/5 -70 6 @ 4 4 3 70 @ {n=3, |a|=70}
          x n; a[n]; 0 <= x, n, a <= 9 @ 8 0/ @ 2 2 0 8 @ {n=0, x=8}
          2 times: s; s in "a-z"; |s| <= 9 @ abcde/ab @ 2 7 5 0 @ {|s|=5}
          x; decimals(x, 2); 0 <= x <= 99 @ 12.75 @ 1 3 0 12 @ {x=12.75}
          "go" op x; op in {"L", "R"}; x in {1, 4} @ go R 4 @ 3 3 0 4 @ {}
          2 times one of: { 1 x; 2 x }; 0 <= x <= 9 @ 1 7/2 3 @ 4 4 2 7 @ {x=7}
          """)
  void givesTokensWeightLongestAndLargestAndTheExtentOfEachName(
      String described, String input, String measures, String extents) throws IOException {
    FormatUnderTest format = FormatUnderTest.parse(described);
    assertThat(format.measures(text(input))).isEqualTo(measures);
    assertThat(format.extents(text(input))).isEqualTo(extents);
  }

  @ParameterizedTest
  @CsvSource({
    "3/5 -70 6, 4 4 4 70",
    "abc 12, 2 4 4 12",
    "/, 0 0 0 0",
    "1234567890123456789, 1 19 19 0"
  })
  void measuresATextWithNoFormat(String input, String measures) {
    assertThat(FormatUnderTest.measuresWithoutFormat(text(input))).isEqualTo(measures);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          n; s[n]; 1 <= n <= 9; s in "a"; |s| <= 9 @ 1/aaaaaa @ 2/a a
          s x; s in "a"; |s| <= 9; |x| <= 99 @ a 99 @ aa 0
          x; decimals(x, 2); |x| <= 9 @ 9 @ 0.5
          x; decimals(x, 2); |x| <= 9 @ 0.50 @ 0.25
          a b; |a|, |b| <= 9 @ 3 0 @ 1 -3
          a b; |a|, |b| <= 9 @ 1 2 @ 2 1
          a b; |a|, |b| <= 9 @ 1 2 @ 1 -2
          a b; -2^63 <= a, b < 2^63 @ 9 9 @ -9223372036854775808 9223372036854775807
          s; s in "ba"; |s| <= 9 @ bb @ ba
          s t; s, t in "ab"; |s|, |t| <= 9 @ ab a @ ab b
          """)
  void simplerMeansFewerTokensThenShorterWordsThenNumbersNearerZero(
      String described, String simpler, String other) throws IOException {
    FormatUnderTest format = FormatUnderTest.parse(described);
    assertThat(format.compare(text(simpler), text(other))).isNegative();
    assertThat(format.compare(text(other), text(simpler))).isPositive();
    assertThat(format.compare(text(other), text(other))).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "3/1000 -500 200, 100, 3/100 -50 20",
    "3/100 10 11, 1000, 3/1000 10 110",
    "2/300 200, 100, 2/100 67"
  })
  void scalesTheNumbersAboveTenInProportion(String input, long largest, String scaled)
      throws IOException {
    assertThat(
            FormatUnderTest.parse("n; a[n]; 1 <= n <= 9; |a| <= 1000")
                .withLargest(text(input), largest))
        .contains(text(scaled));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void decodesATextWithAByteOrderMarkAndAnyLineEnds(String charset) {
    assertThat(FormatUnderTest.decode("\uFEFFя\r\n2\r3\n".getBytes(Charset.forName(charset))))
        .isEqualTo("я\n2\n3\n");
  }

  @Test
  void decodesTextsTooShortForAMark() {
    assertThat(FormatUnderTest.decode(new byte[0])).isEmpty();
    assertThat(FormatUnderTest.decode(new byte[] {(byte) 0xFF})).isEqualTo("\uFFFD");
  }
}
