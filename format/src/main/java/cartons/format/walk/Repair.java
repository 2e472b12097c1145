package cartons.format.walk;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.model.Comparison;
import cartons.format.model.Expression;
import cartons.format.model.Name;
import cartons.format.number.HeldRange;
import cartons.format.number.SeededRandom;
import java.util.Collections;
import java.util.List;
import org.apiguardian.api.API;

/** Values to try in place of a wish that the rules refuse. */
@API(status = INTERNAL)
public final class Repair {
  private static final int NEIGHBOURS = 12;

  private Repair() {}

  /**
   * First the wish, or the nearest in range; then a multiple, neighbours, the ends, and any value.
   */
  static long attempt(
      Name name,
      long wish,
      HeldRange range,
      int attempt,
      CurrentValues known,
      SeededRandom random) {
    long near = range.clamp(wish);
    List<Long> members = name.type.members();
    if (!members.isEmpty()) {
      int found = Collections.binarySearch(members, near);
      return members.get(
          attempt == 0
              ? Math.min(found < 0 ? -found - 1 : found, members.size() - 1)
              : random.below(members.size()));
    }
    if (attempt == 0) {
      return mayEmptyAList(name, wish, range, known) ? wish : near;
    }
    if (attempt <= 2) {
      return range.clamp(withRemainder(name, near, attempt - 1, known));
    }
    int step = attempt - 2;
    if (step <= NEIGHBOURS) {
      return range.clamp(HeldRange.sum(near, step % 2 == 0 ? step / 2 : -(step + 1) / 2));
    }
    return step == NEIGHBOURS + 8
        ? range.clamp(1)
        : step == NEIGHBOURS + 9 ? range.high() : random.in(range);
  }

  /**
   * For a rule such as {@code n % k = 0}, the value at or below that meets it, or the next one up.
   */
  private static long withRemainder(Name name, long value, int up, CurrentValues known) {
    for (Comparison rule : known.format.of(name).comparisons().own) {
      if (rule.operator().equals("=")
          && rule.left().get(0) instanceof Expression.Operation left
          && left.operator() == '%'
          && left.left().equals(name)) {
        long step = HeldRange.of(left.right().evaluate(known), name.decimals()).low();
        long rest = HeldRange.of(rule.right().get(0).evaluate(known), name.decimals()).low();
        return step > 0 ? value - Math.floorMod(value - rest, step) + up * step : value;
      }
    }
    return value;
  }

  public static String changed(String word, String alphabet, SeededRandom random) {
    if (word.isEmpty() || alphabet.isEmpty()) {
      return word;
    }
    char[] letters = word.toCharArray();
    letters[random.below(letters.length)] = alphabet.charAt(random.below(alphabet.length()));
    return new String(letters);
  }

  /** A rule on the rows of a list can ask too much of a size that leaves the list empty. */
  private static boolean mayEmptyAList(Name name, long wish, HeldRange range, CurrentValues known) {
    return (wish == 0 && known.format.parsed().mayBeZero().contains(name))
        || (known.format.isSize(name)
            && wish == 1
            && range.low() == 2
            && known.range(name).low().longValue() == 2);
  }
}
