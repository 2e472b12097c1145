package cartons.harness.stress.programs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Excerpt;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Compares an output with an answer, word by word.
 *
 * @param exact whether letter case and line breaks count
 * @param source names what gives the answers
 */
@API(status = INTERNAL)
public record WordComparison(OptionalDouble tolerance, boolean exact, String source) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d{1,4})?");

  /** Past this, two outputs are not sorted to see whether they hold the same words. */
  private static final int MOST_SORTED_BYTES = 1 << 20;

  /** A difference in words. One that is {@code slight}, in either of two ways, is no failure. */
  public record Difference(String text, Optional<Finding.Kind> slight) {
    Difference(String text) {
      this(text, Optional.empty());
    }
  }

  /** A place in a text. Each character is one byte, so that no two texts read alike. */
  private static final class Words {
    private final String text;
    private int at;
    private int line = 1;
    private int inLine;

    Words(byte[] bytes) {
      text = new String(bytes, ISO_8859_1);
      at = text.startsWith("\u00EF\u00BB\u00BF") ? 3 : 0;
    }

    /** Empty at the end. */
    String next() {
      for (; at < text.length() && isBlank(); at++) {
        line += text.charAt(at) == '\n' ? 1 : 0;
        inLine = text.charAt(at) == '\n' ? 0 : inLine;
      }
      int start = at;
      while (at < text.length() && !isBlank()) {
        at++;
      }
      inLine++;
      return text.substring(start, at);
    }

    private boolean isBlank() {
      return " \n\r\t\f".indexOf(text.charAt(at)) >= 0;
    }

    String place() {
      return "Line " + line + ", word " + inLine;
    }

    List<String> sorted() {
      return Stream.generate(this::next).takeWhile(word -> !word.isEmpty()).sorted().toList();
    }
  }

  /** The first difference that matters; or else the first of two integers, or in letter case. */
  public Optional<Difference> compare(byte[] output, byte[] answer) {
    if (Arrays.equals(output, answer)) {
      return Optional.empty();
    }
    Map<Finding.Kind, Difference> slight = new EnumMap<>(Finding.Kind.class);
    Words yours = new Words(output);
    Words right = new Words(answer);
    while (true) {
      String got = yours.next();
      String wanted = right.next();
      if (got.isEmpty() && wanted.isEmpty()) {
        return slight.values().stream().findFirst();
      }
      boolean same = areAlike(got, wanted);
      if (same && exact && yours.line != right.line) {
        String start = yours.place() + " is " + shown(got) + ", which " + source;
        return Optional.of(new Difference(start + " puts on line " + right.line + "."));
      }
      if (!same && (exact || !differOnlyInCase(got, wanted))) {
        return Optional.of(
            new Difference(
                describe(yours, got, right, wanted) + hint(got, wanted, output, answer)));
      }
      if (!same || areDifferentIntegers(got, wanted)) {
        slight.computeIfAbsent(
            same ? Finding.Kind.NEAR_INTEGER : Finding.Kind.LETTER_CASE,
            kind -> new Difference(describe(yours, got, right, wanted), Optional.of(kind)));
      }
    }
  }

  /** Of two words that are alike. The answer is written as an integer, and the output is one. */
  private static boolean areDifferentIntegers(String got, String wanted) {
    if (got.equals(wanted) || !wanted.matches("-?\\d+")) {
      return false;
    }
    BigDecimal value = new BigDecimal(got).stripTrailingZeros();
    return value.scale() <= 0 && value.compareTo(new BigDecimal(wanted)) != 0;
  }

  private boolean areAlike(String got, String wanted) {
    return got.equals(wanted)
        || (tolerance.isPresent() && areNear(got, wanted, tolerance.getAsDouble()));
  }

  private String describe(Words yours, String got, Words right, String wanted) {
    String gives = source + " gives " + (wanted.isEmpty() ? "nothing more" : shown(wanted));
    return got.isEmpty()
        ? "The output ends where " + gives + ", at " + right.place().toLowerCase(Locale.ROOT) + "."
        : yours.place() + " is " + shown(got) + ", and " + gives + ".";
  }

  /** A sentence on how the set-up may be at fault, if the texts point that way. */
  private String hint(String got, String wanted, byte[] output, byte[] answer) {
    if (output.length == 0) {
      return " If it writes to a file, name that with --output-file.";
    }
    if (tolerance.isPresent() && isRounded(wanted, got)) {
      return " Yours rounds to that: "
          + source
          + " prints fewer digits than the tolerance needs, so make it print more.";
    }
    if (tolerance.isEmpty() && (got + wanted).contains(".") && areNear(got, wanted, 1e-4)) {
      return " If the problem allows an error, pass --tolerance.";
    }
    return output.length < MOST_SORTED_BYTES
            && new Words(output).sorted().equals(new Words(answer).sorted())
        ? " The two have the same words in another order. If more than one order is right, pass"
            + " --checker."
        : "";
  }

  private static boolean differOnlyInCase(String got, String wanted) {
    Optional<String> other = decoded(wanted);
    return other.isPresent() && decoded(got).filter(other.get()::equalsIgnoreCase).isPresent();
  }

  /** Nothing, if the bytes are not UTF-8. */
  private static Optional<String> decoded(String bytes) {
    return Optional.of(new String(bytes.getBytes(ISO_8859_1), UTF_8))
        .filter(text -> new String(text.getBytes(UTF_8), ISO_8859_1).equals(bytes));
  }

  private static String shown(String bytes) {
    return Excerpt.line(decoded(bytes).orElseGet(() -> inAscii(bytes)));
  }

  private static String inAscii(String bytes) {
    return bytes
        .chars()
        .mapToObj(each -> each < 128 ? Character.toString(each) : "\\x" + Integer.toHexString(each))
        .collect(joining());
  }

  /**
   * Whether the first is the second to fewer digits. C++ prints six unless it is told otherwise.
   */
  private static boolean isRounded(String brief, String full) {
    if (!isNumber(brief) || !isNumber(full)) {
      return false;
    }
    BigDecimal rounded = new BigDecimal(brief);
    BigDecimal error = new BigDecimal(full).subtract(rounded).abs();
    return (brief.contains(".") || rounded.precision() == 6)
        && error.add(error).compareTo(rounded.ulp()) <= 0;
  }

  /** Exact arithmetic, so that an error of just the tolerance passes. */
  private static boolean areNear(String got, String wanted, double tolerance) {
    if (!isNumber(got) || !isNumber(wanted)) {
      return false;
    }
    BigDecimal right = new BigDecimal(wanted);
    BigDecimal allowed = right.abs().max(BigDecimal.ONE).multiply(BigDecimal.valueOf(tolerance));
    return new BigDecimal(got).subtract(right).abs().compareTo(allowed) <= 0;
  }

  private static boolean isNumber(String word) {
    return word.length() < 2000 && NUMBER.matcher(word).matches();
  }
}
