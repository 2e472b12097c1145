package cartons.model;

import static cartons.model.Instance.fridge;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class InstanceReaderTest {
  private static final String CLEAN = "3 2 2\n1 0 10\n2 10000000\n";
  private static final Instance EXPECTED = fridge(1, 0, 10).shop(2, 10_000_000).perDay(2);

  private static Instance read(String text, Charset charset) throws IOException {
    return InstanceReader.read(new ByteArrayInputStream(text.getBytes(charset)));
  }

  private static Instance readStrict(String text) throws IOException {
    return InstanceReader.readStrict(new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  static Stream<String> savedForms() {
    return Stream.of(
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace('\n', '\r'),
        CLEAN.replace(' ', '\t'),
        CLEAN.replace(' ', '\u00a0'),
        CLEAN.replace(' ', '\u202f'),
        CLEAN.replace(' ', '\n'),
        CLEAN.replace('\n', ' '),
        CLEAN.replace(" ", "  "),
        CLEAN.replace(" 0", " 00"),
        CLEAN.replace("\n", " \n"),
        CLEAN.strip(),
        CLEAN + "\n",
        "\n" + CLEAN,
        "input\nCopy\n" + CLEAN,
        "входные данные 🥛\rСкопировать\r" + CLEAN);
  }

  @ParameterizedTest
  @MethodSource("savedForms")
  void readsAFileAsPeopleSaveIt(String text) throws IOException {
    assertThat(read(text, UTF_8)).isEqualTo(EXPECTED);
    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      assertThat(read("\uFEFF" + text, charset)).isEqualTo(EXPECTED);
    }
  }

  @ParameterizedTest
  @MethodSource("savedForms")
  void strictReadingRefusesEachOfThose(String text) {
    assertThatThrownBy(() -> readStrict(text)).isInstanceOf(FormatException.class);
  }

  @Test
  void readsNoBreakSpacesSavedInAWindowsCodePage() throws IOException {
    assertThat(read("entrée\n" + CLEAN.replace(' ', '\u00a0'), ISO_8859_1)).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                     | line 1, column 1: expected n (1 to 1000000), found the end of the file
          input/Copy             | line 2, column 5: expected n (1 to 1000000), found the end of the file
          n = 1 1 1/0/0          | line 1, column 1: expected n (1 to 1000000), found "n"
          test1/1 1 1/0/0        | line 1, column 1: expected n (1 to 1000000), found "test1"
          0 1 1                  | line 1, column 1: expected n (1 to 1000000), found "0"
          1 1000001 1            | line 1, column 3: expected m (1 to 1000000), found "1000001"
          1 1 3                  | line 1, column 5: expected k (1 to 2), found "3"
          3 1 1/10 -1 0/0        | line 2, column 4: expected fridge expiry 2 of 3 (0 to 10000000), found "-1"
          2 1 1/10000001 0/0     | line 2, column 1: expected fridge expiry 1 of 2 (0 to 10000000), found "10000001"
          2 1 1/4294967297 0/0   | line 2, column 1: expected fridge expiry 1 of 2 (0 to 10000000), found "4294967297"
          1 2 1/0/18446744073709551617 0 | line 3, column 1: expected shop expiry 1 of 2 (0 to 10000000), found "18446744073709551617"
          1 2 1/0/1: 0           | line 3, column 1: expected shop expiry 1 of 2 (0 to 10000000), found "1:"
          1 2 1/0/5              | line 3, column 2: expected shop expiry 2 of 2 (0 to 10000000), found the end of the file
          1 1 1/0/0 é牛🥛        | line 3, column 3: expected nothing after shop expiry 1 of 1, found "é牛🥛"
          1 1 1/0/1234567890123456789012345 | line 3, column 1: expected shop expiry 1 of 1 (0 to 10000000), found "123456789012345678901234..."
          """)
  void namesThePlaceAndTheCause(String text, String message) {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      assertThatThrownBy(() -> read(text.replace("/", lineEnd), UTF_8)).hasMessage(message);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1/1 1/0/0/     | line 1, column 2: expected a space and another number, found "\\n"
          1 1/1/0/0/     | line 1, column 4: expected a space and another number, found "\\n"
          1 1 1 /0/0/    | line 1, column 6: expected the end of the line (LF), found " "
          2 1 1/0  0/0/  | line 2, column 3: expected fridge expiry 2 of 2 (0 to 10000000), found " "
          2 1 1/01 0/0/  | line 2, column 1: expected fridge expiry 1 of 2 (0 to 10000000, no leading zero), found "01"
          1 1 1/0/0      | line 3, column 2: expected the end of the line (LF), found the end of the file
          \uFEFF1 1 1/0/0/ | line 1, column 1: expected n (1 to 1000000), found "\\ufeff1"
          """)
  void strictReadingNamesThePlaceAndTheCause(String text, String message) {
    assertThatThrownBy(() -> readStrict(text.replace('/', '\n'))).hasMessage(message);
  }

  @Test
  void countsLinesThatEndInDifferentWays() {
    assertThatThrownBy(() -> read("3 1 1\r0 0 \n0\nx", UTF_8))
        .hasMessageStartingWith("line 4, column 1:");
    assertThatThrownBy(() -> read("3 1 1\r0 0 0\r\n\n\rx", UTF_8))
        .hasMessageStartingWith("line 5, column 1:");
  }

  @Test
  void neverTakesOtherBytesForDigitsOrSpaces() {
    String overlongOne = "\u00e0\u0080\u00b1";
    assertThatThrownBy(() -> read("1 1 1 0 " + overlongOne, ISO_8859_1))
        .hasMessageContaining("shop expiry 1 of 1 (0");
    assertThatThrownBy(() -> read("1 1 1 0 \u00f7\u00bf\u00bf\u00bf", ISO_8859_1))
        .hasMessageEndingWith("\"÷¿¿¿\"");
    assertThatThrownBy(() -> read("\uFEFF2 1 1 \u2031 0 0", UTF_16LE))
        .hasMessageEndingWith("\"\u2031\"");
    assertThatThrownBy(() -> read("1 1 1 0 5\u00e9", ISO_8859_1)).hasMessageEndingWith("\"5é\"");
    assertThatThrownBy(() -> read("1 1 1 0 \u0080\u0800", UTF_8))
        .hasMessageEndingWith("\"\\u0080\u0800\"");
    byte[] halfACharacter = Arrays.copyOf("\uFEFF1 1 1 0 12".getBytes(UTF_16LE), 21);
    assertThatThrownBy(() -> InstanceReader.read(new ByteArrayInputStream(halfACharacter)))
        .hasMessageEndingWith("\"1\uFFFD\"");
  }

  @ParameterizedTest
  @CsvSource({"268435456, expected n", "268435457, expected at most 256 MiB"})
  void refusesTooLargeAFileUnread(long size, String message, @TempDir Path folder)
      throws IOException {
    File sparse = folder.resolve("sparse").toFile();
    try (RandomAccessFile file = new RandomAccessFile(sparse, "rw");
        InputStream in = new FileInputStream(sparse)) {
      file.setLength(size);
      assertThatThrownBy(() -> InstanceReader.readStrict(in))
          .hasMessageStartingWith("line 1, column 1: " + message);
    }
  }

  @Test
  void refusesEndlessInput() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return ' ';
          }

          @Override
          public int read(byte[] into, int from, int length) {
            Arrays.fill(into, from, from + length, (byte) ' ');
            return length;
          }
        };
    assertThatThrownBy(() -> InstanceReader.read(endless))
        .hasMessage("line 1, column 268435457: expected at most 256 MiB of text, found more");
  }
}
