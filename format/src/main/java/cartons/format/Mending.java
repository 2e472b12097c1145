package cartons.format;

import java.util.Collections;
import java.util.List;

/** Values to try in place of a wish that the rules refuse. */
final class Mending {
  private static final int NEIGHBOURS = 12;

  private Mending() {}

  /**
   * First the wish, or the nearest in range; then a multiple, neighbours, the ends, and any value.
   */
  static long attempt(Name name, long wish, Range range, int attempt, Known known, Dice dice) {
    long near = range.clamp(wish);
    List<Long> members = name.declared.members();
    if (!members.isEmpty()) {
      int found = Collections.binarySearch(members, near);
      return members.get(
          attempt == 0
              ? Math.min(found < 0 ? -found - 1 : found, members.size() - 1)
              : dice.below(members.size()));
    }
    if (attempt == 0) {
      // A rule on the rows of a list can ask too much of a size that leaves the list empty.
      boolean mayEmptyAList =
          name.isSize && wish == 1 && range.low() == 2 && name.range.low().longValue() == 2;
      return mayEmptyAList ? wish : near;
    }
    if (attempt <= 2) {
      return range.clamp(withRemainder(name, near, attempt - 1, known));
    }
    int step = attempt - 2;
    if (step <= NEIGHBOURS) {
      return range.clamp(Range.sum(near, step % 2 == 0 ? step / 2 : -(step + 1) / 2));
    }
    return step == NEIGHBOURS + 8
        ? range.clamp(1)
        : step == NEIGHBOURS + 9 ? range.high() : dice.in(range);
  }

  /**
   * For a rule such as {@code n % k = 0}, the value at or below that meets it, or the next one up.
   */
  private static long withRemainder(Name name, long value, int up, Known known) {
    for (Comparison rule : name.comparisons) {
      if (rule.operator().equals("=")
          && rule.left().get(0) instanceof Expression.Operation left
          && left.operator() == '%'
          && left.left().equals(name)) {
        long step = Range.of(left.right().evaluate(known), name.decimals()).low();
        long rest = Range.of(rule.right().get(0).evaluate(known), name.decimals()).low();
        return step > 0 ? value - Math.floorMod(value - rest, step) + up * step : value;
      }
    }
    return value;
  }

  static String changed(String word, String alphabet, Dice dice) {
    char[] letters = word.toCharArray();
    letters[dice.below(letters.length)] = alphabet.charAt(dice.below(alphabet.length()));
    return new String(letters);
  }
}
