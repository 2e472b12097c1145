package cartons.harness.stress.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.read.InputReader;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Cleans a sample that no format reads of what a contest page adds to it. */
@API(status = INTERNAL)
public final class PastedText {
  private static final Pattern TITLES =
      Pattern.compile(
          "(?i)\\A(\\s*+((sample|example|standard|expected) )?(input|output|copy) ?(copy)?("
              + " #?\\d+)?:? *(copy)?\\n"
              + ")++(?=\\s*+\\S)");

  private PastedText() {}

  /** A text in a legacy code page is left as it is, since a program prints it so. */
  public static byte[] clean(byte[] saved) {
    String text = InputReader.decode(saved);
    if (text.indexOf('\uFFFD') >= 0) {
      return saved;
    }
    String spaced = text.replaceAll("\\p{Zs}", " ").replaceAll("[\u200B\uFEFF]", "");
    return TITLES.matcher(spaced).replaceFirst("").replaceFirst("(?<!\n)\\z", "\n").getBytes(UTF_8);
  }
}
