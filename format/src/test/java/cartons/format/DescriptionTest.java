package cartons.format;

import static org.assertj.core.api.Assertions.assertThat;

import cartons.format.model.InvalidTextException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A format is read back in plain words. */
class DescriptionTest {
  @Test
  void theManualsExampleIsWhatIsPrinted() throws IOException {
    Matcher example =
        Pattern.compile("(?s)validate --explain --format '(.*?)'\n(.*?)```")
            .matcher(Files.readString(Path.of("../docs/formats.md")));
    assertThat(example.find()).isTrue();
    assertThat(Format.parse(example.group(1)).explain()).isEqualTo(example.group(2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '~',
      textBlock =
          """
          t; t times: s; 1 <= t, |s| <= 9; s in "ab"; count(s, "a") = 1 in each test => (count(s, "a")) = 1, in each test i.
          t; t times: s; 1 <= t, |s| <= 9; s in "ab"; count(s, "a") = 1 over all tests => (count(s, "a") over all t tests) = 1.
          t; t times: s; 1 <= t, |s| <= 9; s in "ab"; s_i != s_{i+1} in each test => s[c - 1] != s[(c - 1) + 1], for each letter c, in each test i.
          n; n times: s; 1 <= n, |s| <= 9; s in "ab"; s_i != s_{i+1} => s[i - 1] != s, for each i of the n rows.
          t; t times: { n; a[n] }; 1 <= t, n, a <= 9; distinct(a) over all tests => distinct(a), over all tests.
          t; t times: { n; a[n] }; 1 <= t, n, a <= 9; a_n = 1 => a[n] = 1, in each test i.
          n m; a[n]; b[m]; 1 <= n, m, a, b <= 9; a < b => a < b, with every a, for each i of the m elements.
          s; s in "a-z"; |s| <= 9; s[1] != "a" => s[1] != "a".
          q; q times one of: { 1 x; "add" }; 1 <= q, x <= 9 => a line with "add"
          k times until 0: x; 1 <= k, x <= 9 => k is an integer from 1 to 9, and is not written in the input.
          ""; x; x in {"L", "R"} => x is one of L, R.
          ""; x; x in {1, 2} => an empty line
          x; decimals(x) = 2; 0 <= x <= 1 => x is a real with exactly 2 decimals, from 0.00 to 1.00.
          n; a[n]; 1 <= n <= 10^9; 1 <= a <= 9 => n is an integer from 1 to 1,000,000,000.
          """)
  void saysWhatWasUnderstood(String format, String line) throws InvalidTextException {
    assertThat(Format.parse(format).explain().lines().map(String::strip)).contains(line);
  }
}
