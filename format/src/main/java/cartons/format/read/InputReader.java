package cartons.format.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.bounds.BoundedFormat;
import cartons.format.input.InputBuilder;
import cartons.format.input.InputValues;
import cartons.format.model.InvalidTextException;
import cartons.format.model.Place;
import cartons.format.walk.FormatWalk;
import cartons.format.walk.WorkLimit;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Reads the inputs of one format. */
@API(status = INTERNAL)
public record InputReader(BoundedFormat format) {
  public static final int MOST_BYTES = 128 << 20;

  private static final Pattern TITLES =
      Pattern.compile(
          "(?i)(\\s*+((sample|example|standard) )?(input|copy)(copy)?( #?\\d+)?:? *\\n)++");

  /**
   * Reads an input as a problem setter must write it: single spaces, LF-ended lines, plain numbers.
   */
  public InputValues readStrictly(byte[] bytes) throws InvalidTextException {
    return read(requireFit(bytes), 0, TextSource.Spacing.STRICT).buildSpelledAs(bytes);
  }

  /** Tests an input as {@link #readStrictly} does, in far less memory. */
  public void validate(byte[] bytes) throws InvalidTextException {
    read(
        new TextSource(format, requireFit(bytes), 0, TextSource.Spacing.STRICT),
        InputBuilder.forValidating(format, isPadded(bytes), bytes.length));
  }

  /**
   * Reads an input as people save it: any encoding, line ends, spaces and wrapping, and a title.
   */
  public InputValues read(byte[] bytes) throws InvalidTextException {
    requireFit(bytes);
    try {
      return readStrictly(bytes);
    } catch (InvalidTextException notClean) {
      String text = decode(bytes);
      Matcher titles = TITLES.matcher(text);
      int start = titles.lookingAt() ? titles.end() : 0;
      byte[] plain = text.getBytes(UTF_8);
      try {
        return read(plain, start, TextSource.Spacing.LINES).build();
      } catch (InvalidTextException wrapped) {
        return read(plain, start, TextSource.Spacing.FREE).build();
      }
    }
  }

  /** A saved text with LF for its line ends. It is UTF-8, or UTF-16 with a byte-order mark. */
  public static String decode(byte[] bytes) {
    boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE;
    String text =
        new String(bytes, wide ? StandardCharsets.UTF_16 : UTF_8)
            .replace("\r\n", "\n")
            .replace('\r', '\n');
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private static byte[] requireFit(byte[] bytes) throws InvalidTextException {
    if (bytes.length > MOST_BYTES) {
      throw Place.START.error("an input may take at most 128 MiB");
    }
    return bytes;
  }

  private InputBuilder read(byte[] text, int start, TextSource.Spacing spacing)
      throws InvalidTextException {
    return read(
        new TextSource(format, text, start, spacing), new InputBuilder(format, isPadded(text)));
  }

  private static InputBuilder read(TextSource source, InputBuilder empty)
      throws InvalidTextException {
    return FormatWalk.through(empty, source, BoundedFormat.MOST_MADE, WorkLimit.unlimited())
        .filter(any -> source.isAtEnd())
        .orElseThrow(source::problem);
  }

  private boolean isPadded(byte[] text) {
    return format.names().stream().anyMatch(name -> name.decimals() > 0)
        && Pattern.compile("\\.\\d*0(?!\\w)").matcher(new String(text, ISO_8859_1)).find();
  }
}
