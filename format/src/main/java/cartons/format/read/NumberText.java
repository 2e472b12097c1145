package cartons.format.read;

import cartons.format.number.HeldRange;
import cartons.format.number.Interval;
import java.math.BigDecimal;
import java.util.OptionalLong;
import java.util.regex.Pattern;

/** Reads a token as a number is held. */
record NumberText(String word) {
  private static final Pattern LOOSE = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)");

  /** The token as it is held, if it is a plain number that fits. */
  OptionalLong plain(int decimals, boolean allDecimals) {
    int first = word.startsWith("-") ? 1 : 0;
    int point = word.indexOf('.');
    int missing = decimals - (point < 0 ? 0 : word.length() - point - 1);
    return (allDecimals ? missing == 0 : missing >= 0) && hasPlainShape(first, point)
        ? digits(first, point, missing)
        : OptionalLong.empty();
  }

  /** Its digits and {@code missing} zeros after them, if they fit and are not a negative zero. */
  private OptionalLong digits(int first, int point, int missing) {
    boolean plain = true;
    long negated = 0;
    for (int i = first; plain && i < word.length() + missing; i++) {
      if (i != point) {
        int digit = i < word.length() ? word.charAt(i) - '0' : 0;
        plain = digit >= 0 && digit <= 9 && negated >= Long.MIN_VALUE / 10;
        negated = 10 * negated - digit;
        plain &= negated <= 0;
      }
    }
    return plain && negated != (first == 1 ? 0 : Long.MIN_VALUE)
        ? OptionalLong.of(first == 1 ? negated : -negated)
        : OptionalLong.empty();
  }

  /** It has a whole part with no leading zero, and does not end in a point. */
  private boolean hasPlainShape(int first, int point) {
    int whole = (point < 0 ? word.length() : point) - first;
    return (whole == 1 || (whole > 1 && word.charAt(first) != '0')) && !word.endsWith(".");
  }

  /** Likewise, with any sign, leading zeros and trailing zeros. */
  OptionalLong loose(int decimals) {
    if (word.length() >= 100 || !LOOSE.matcher(word).matches()) {
      return OptionalLong.empty();
    }
    BigDecimal number = new BigDecimal(word);
    HeldRange held = HeldRange.of(Interval.of(number), decimals);
    return !held.isEmpty() && (number.scale() == 0 || decimals > 0)
        ? OptionalLong.of(held.low())
        : OptionalLong.empty();
  }
}
