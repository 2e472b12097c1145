package cartons.harness.stress;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartons.harness.Excerpt;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Compares an output with an answer, word by word. */
final class WordComparison {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d{1,4})?");

  /** A difference in words. One in letter case alone is no failure. */
  record Difference(String text, boolean onlyInCase) {}

  /** A place in a text. */
  private static final class Words {
    private final String text;
    private int at;
    private int line = 1;
    private int inLine;

    Words(byte[] bytes) {
      text = new String(bytes, UTF_8);
      at = text.startsWith("\uFEFF") ? 1 : 0;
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
  }

  private WordComparison() {}

  /**
   * The first difference that matters, or else the first in letter case. {@code source} gave the
   * answer.
   */
  static Optional<Difference> of(
      byte[] output, byte[] answer, OptionalDouble tolerance, String source) {
    Words yours = new Words(output);
    Words right = new Words(answer);
    Optional<Difference> inCase = Optional.empty();
    while (true) {
      String got = yours.next();
      String wanted = right.next();
      if (got.isEmpty() && wanted.isEmpty()) {
        return inCase;
      }
      if (got.equals(wanted)
          || (tolerance.isPresent() && areNear(got, wanted, tolerance.getAsDouble()))
          || (inCase.isPresent() && got.equalsIgnoreCase(wanted))) {
        continue;
      }
      String text =
          got.isEmpty() ? missing(right, wanted, source) : unequal(yours, got, wanted, source);
      if (!got.equalsIgnoreCase(wanted)) {
        boolean rounding =
            tolerance.isEmpty() && (got + wanted).contains(".") && areNear(got, wanted, 1e-4);
        return Optional.of(
            new Difference(
                text + (rounding ? " If the problem allows an error, pass --tolerance." : ""),
                false));
      }
      inCase = Optional.of(new Difference(text, true));
    }
  }

  private static String missing(Words right, String wanted, String source) {
    return "The output ends where "
        + source
        + " gives "
        + Excerpt.line(wanted)
        + ", at "
        + right.place().toLowerCase(Locale.ROOT)
        + ".";
  }

  private static String unequal(Words yours, String got, String wanted, String source) {
    return yours.place()
        + " is "
        + Excerpt.line(got)
        + ", and "
        + source
        + " gives "
        + (wanted.isEmpty() ? "nothing more" : Excerpt.line(wanted))
        + ".";
  }

  /** Exact arithmetic, so that an error of just the tolerance passes. */
  private static boolean areNear(String got, String wanted, double tolerance) {
    if (!isNumber(got) || !isNumber(wanted)) {
      return false;
    }
    BigDecimal right = new BigDecimal(wanted);
    return new BigDecimal(got)
            .subtract(right)
            .abs()
            .compareTo(right.abs().max(BigDecimal.ONE).multiply(BigDecimal.valueOf(tolerance)))
        <= 0;
  }

  private static boolean isNumber(String word) {
    return word.length() < 2000 && NUMBER.matcher(word).matches();
  }
}
