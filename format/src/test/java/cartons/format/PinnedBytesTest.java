package cartons.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Users keep a format and a seed, so these may never change. */
class PinnedBytesTest {
  @Test
  void aFormatAndASeedGiveTheSameBytes() throws Exception {
    List<String> hashes = new ArrayList<>();
    for (String described : Formats.ALL) {
      // Smaller bounds keep the largest inputs quick to make.
      Format format =
          Format.parse(
              described
                  .replaceAll("(<=|≤) (\\de[456]|10\\^[456]|500|1000|2000)\\b", "$1 90")
                  .replace("k <= 17", "k <= 7"));
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      for (int seed = 1; seed <= 30; seed++) {
        digest.update(format.generate(seed, seed <= Format.KINDS_OF_LARGEST).bytes());
      }
      hashes.add(HexFormat.of().formatHex(digest.digest(), 0, 8));
    }

    assertThat(hashes)
        .containsExactlyElementsOf(
            Files.readAllLines(Path.of("src/test/resources/pinned-hashes.txt")));
  }
}
