package cartons.harness.build.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.system.Sandbox;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Reads a source file in whichever encoding an editor saved it. */
@API(status = INTERNAL)
public final class SourceText {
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

  public static byte[] bytes(Path file) throws IOException {
    if (!fits(file)) {
      throw new IOException(
          file.getFileName() + " is larger than the " + MOST_MIB + " MiB that a source may take");
    }
    return Files.readAllBytes(file);
  }

  /** The text less its comments and quoted strings, in a language that writes them as Java does. */
  public static String code(String text) {
    return NOT_CODE.matcher(text).replaceAll(" ");
  }

  public static String decode(byte[] bytes) {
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

  /** A sibling's text, unless it cannot be read or may lead out of a sandbox. */
  public static Optional<String> ofSibling(Path sibling, Sandbox sandbox) throws IOException {
    boolean usable = Files.isRegularFile(sibling) && Files.isReadable(sibling) && fits(sibling);
    return usable && !(sandbox.confines() && Files.isSymbolicLink(sibling))
        ? Optional.of(decode(bytes(sibling)))
        : Optional.empty();
  }
}
