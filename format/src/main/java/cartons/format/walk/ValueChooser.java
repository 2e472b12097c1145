package cartons.format.walk;

import cartons.format.input.InputBuilder;
import cartons.format.model.Name;
import cartons.format.number.HeldRange;
import cartons.format.number.SeededRandom;

/**
 * Takes one value from a source and, if that is only a wish, repairs it until the rules admit it.
 */
final class ValueChooser {
  private static final int REPAIRS = 40;

  private final CurrentValues known;
  private final ValueSource source;
  private final RuleChecks checks;
  private final WorkLimit work;
  private final int attempts;
  private final SeededRandom random = new SeededRandom(0, 0);

  ValueChooser(CurrentValues known, ValueSource source, RuleChecks checks, WorkLimit work) {
    this.known = known;
    this.source = source;
    this.checks = checks;
    this.work = work;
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
        long near = Repair.attempt(name, wish, range, attempt, known, random);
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
      work.spend(word.length() * (1L + known.format.of(name).terms().size()) / 4);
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
    String word = attempt == 0 ? wish : Repair.changed(wish, name.type.alphabet(), random);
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
}
