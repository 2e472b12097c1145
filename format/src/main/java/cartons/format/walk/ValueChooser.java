package cartons.format.walk;

import cartons.format.input.InputBuilder;
import cartons.format.model.Comparison;
import cartons.format.model.Expression;
import cartons.format.model.Name;
import cartons.format.number.HeldRange;
import cartons.format.number.SeededRandom;
import java.util.Collections;
import java.util.List;

/**
 * Takes one value from a source and, if that is only a wish, repairs it until the rules admit it.
 */
final class ValueChooser {
  private static final int REPAIRS = 40;
  private static final int NEIGHBOURS = 12;

  private final CurrentValues known;
  private final ValueSource source;
  private final RuleChecks checks;
  private final int attempts;
  private final SeededRandom random = new SeededRandom(0, 0);

  ValueChooser(CurrentValues known, ValueSource source, RuleChecks checks) {
    this.known = known;
    this.source = source;
    this.checks = checks;
    attempts = checks.steering ? REPAIRS : 1;
  }

  /** Adds a value of this name to the input, and says whether there was one. */
  boolean choose(Name name) {
    if (name.length == null) {
      return number(name);
    }
    InputBuilder.Mark start = known.input.mark();
    return number(name.length) && word(name, name.length, start);
  }

  private boolean number(Name name) {
    HeldRange range = checks.steering ? checks.range(name) : HeldRange.ALL;
    if (range.isEmpty()) {
      return checks.blameRulesOf(name);
    }
    long wish = source.number(name, range, known);
    for (int attempt = 0; attempt < attempts && source.isSound(); attempt++) {
      long value = wish;
      if (checks.steering) {
        long near = candidate(name, wish, range, attempt);
        value = checks.repair(name, near, range, attempt, random);
      }
      if (take(name, value)) {
        return true;
      }
    }
    return false;
  }

  /** A repair may change its length, which is then taken again from {@code start}. */
  private boolean word(Name name, Name lengthName, InputBuilder.Mark start) {
    long length = known.values[lengthName.id];
    if (length > 8L * FormatWalk.MOST_VALUES || length < 0) {
      return false;
    }
    String word = source.word(name, (int) length);
    for (int attempt = 0; attempt < attempts && source.isSound(); attempt++) {
      word = checks.steering ? repaired(name, word, attempt) : word;
      known.work.spend(word.length() * (1L + known.format.of(name).terms().size()) / 4);
      if (word.length() != length) {
        known.input.backTo(start);
        length = take(lengthName, word.length()) ? word.length() : -1;
      }
      if (length >= 0 && take(name, known.input.numberOf(word))) {
        return true;
      }
    }
    return false;
  }

  private String repaired(Name name, String wish, int attempt) {
    String word = attempt == 0 ? wish : random.changeLetter(wish, name.type.alphabet());
    if (!known.format.of(name).terms().isEmpty()) {
      word = checks.totals.fit(name, word, known.rowsAfter(name), source.sharesTotals(), random);
    }
    return checks.repair(name, word, attempt, random);
  }

  private boolean take(Name name, long value) {
    boolean admitted = checks.admits(name, value);
    if (admitted) {
      known.input.add(name, value);
    }
    return admitted;
  }

  /**
   * What to try for a wish. First the wish, or the nearest in range; then a multiple, neighbours,
   * the ends, and any value.
   */
  private long candidate(Name name, long wish, HeldRange range, int attempt) {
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
      return mayEmptyAList(name, wish, range) ? wish : near;
    }
    if (attempt <= 2) {
      return range.clamp(withRemainder(name, near, attempt - 1));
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
  private long withRemainder(Name name, long value, int up) {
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

  /** A rule on the rows of a list can ask too much of a size that leaves the list empty. */
  private boolean mayEmptyAList(Name name, long wish, HeldRange range) {
    return (wish == 0 && known.format.parsed().mayBeZero().contains(name))
        || (known.format.isSize(name)
            && wish == 1
            && range.low() == 2
            && known.range(name).low().longValue() == 2);
  }
}
