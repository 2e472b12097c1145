package cartons.harness.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Reads a source file in whichever encoding an editor saved it. */
final class SourceText {
  /**
   * Tried in turn. The second byte of a GBK character may be a backslash, which would join the next
   * line to a comment. Any other code page passes as the last, which is good enough for comments.
   */
  private static final List<String> ENCODINGS = List.of("UTF-8", "GBK", "windows-1251");

  private SourceText() {}

  static String decode(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(4, bytes.length), ISO_8859_1);
    Charset charset;
    if (start.matches("(?s)..\0\0")) {
      charset = Charset.forName("UTF-32LE");
    } else if (start.matches("(?s)(\u00FF\u00FE|.\0).*")) {
      charset = StandardCharsets.UTF_16LE;
    } else if (start.matches("(?s)(\u00FE\u00FF|\0).*")) {
      charset = StandardCharsets.UTF_16BE;
    } else if (start.startsWith("\u00EF\u00BB\u00BF")) {
      charset = UTF_8;
    } else {
      charset =
          ENCODINGS.stream()
              .filter(Charset::isSupported)
              .map(Charset::forName)
              .filter(each -> Arrays.equals(new String(bytes, each).getBytes(each), bytes))
              .findFirst()
              .orElse(ISO_8859_1);
    }
    return new String(bytes, charset).replaceFirst("^\uFEFF+", "").replace("\032", "");
  }
}
