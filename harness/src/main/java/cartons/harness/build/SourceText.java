package cartons.harness.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Reads a source file in whichever encoding an editor saved it. */
final class SourceText {
  /**
   * Tried in turn. The second byte of a GBK character may be a backslash, which would join the next
   * line to a comment. Any other code page passes as the last, which is good enough for comments.
   */
  private static final List<String> ENCODINGS = List.of("UTF-8", "GBK", "windows-1251");

  /** Far above what any judge takes. */
  private static final int MOST_MIB = 4;

  private static final Pattern NOT_CODE =
      Pattern.compile(
          "//.*+|/\\*(?s:.*?)(?:\\*/|\\z)|\"\"\"(?s:.*?)(?:\"\"\"|\\z)"
              + "|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"?|'(?:[^'\\\\\\n]++|\\\\.)*+'?");

  private SourceText() {}

  static boolean fits(Path file) throws IOException {
    return Files.size(file) <= MOST_MIB << 20;
  }

  static byte[] bytes(Path file) throws IOException {
    if (!fits(file)) {
      throw new IOException(
          file.getFileName() + " is larger than the " + MOST_MIB + " MiB that a source may take");
    }
    return Files.readAllBytes(file);
  }

  /** The text less its comments and quoted strings, in a language that writes them as Java does. */
  static String code(String text) {
    return NOT_CODE.matcher(text).replaceAll(" ");
  }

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
