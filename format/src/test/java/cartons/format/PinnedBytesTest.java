package cartons.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Users keep a format and a seed, so these may never change. */
class PinnedBytesTest {
  private static Stream<Arguments> rows(String size) throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/pinned-bytes.txt")).stream()
        .filter(row -> row.startsWith(size))
        .map(row -> row.split(" ", 4))
        .map(row -> Arguments.of(row[3].replace('⏎', '\n'), row[1], row[2]));
  }

  static Stream<Arguments> tiny() throws IOException {
    return rows("tiny");
  }

  static Stream<Arguments> full() throws IOException {
    return rows("full");
  }

  private static String hash(Format format, int seeds, boolean largest) throws Exception {
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    for (int seed = 1; seed <= seeds; seed++) {
      digest.update(format.generate(seed, largest).bytes());
    }
    return HexFormat.of().formatHex(digest.digest(), 0, 6);
  }

  @ParameterizedTest
  @MethodSource("tiny")
  void aFormatAndASeedGiveTheSameBytes(String described, String small, String largest)
      throws Exception {
    Format format = Format.parse(described);
    assertThat(hash(format, 20, false)).as(described).isEqualTo(small);
    assertThat(hash(format, 10, true)).as(described).isEqualTo(largest);
  }

  @ParameterizedTest
  @MethodSource("full")
  @Tag("slow")
  void soDoFormatsAtTheirRealSizes(String described, String small, String largest)
      throws Exception {
    aFormatAndASeedGiveTheSameBytes(described, small, largest);
  }
}
