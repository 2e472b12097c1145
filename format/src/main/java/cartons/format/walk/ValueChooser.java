package cartons.format.walk;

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
  private final SeededRandom random = new SeededRandom(0, 0);

  ValueChooser(CurrentValues known, ValueSource source, RuleChecks checks, WorkLimit work) {
    this.known = known;
    this.source = source;
    this.checks = checks;
    this.work = work;
  }

  /** Adds a value of this name to the input, and says whether there was one. */
  boolean choose(Name name) {
    return name.length == null
        ? number(name)
        : number(name.length) && word(name, known.values[name.length.id]);
  }

  private boolean number(Name name) {
    boolean repairing = checks.steering;
    HeldRange range = repairing ? checks.range(name) : HeldRange.ALL;
    if (range.isEmpty()) {
      return checks.blameRulesOf(name);
    }
    long wish = source.number(name, range, known);
    for (int attempt = 0; attempt < (repairing ? REPAIRS : 1) && source.isSound(); attempt++) {
      if (take(
          name, repairing ? Repair.attempt(name, wish, range, attempt, known, random) : wish)) {
        return true;
      }
    }
    return false;
  }

  private boolean word(Name name, long length) {
    if (length > 8L * FormatWalk.MOST_VALUES || length < 0) {
      return false;
    }
    int terms = known.format.of(name).terms().size();
    String word = source.word(name, (int) length);
    for (int attempt = 0;
        attempt < (checks.steering ? REPAIRS : 1) && source.isSound();
        attempt++) {
      word = attempt == 0 ? word : Repair.changed(word, name.type.alphabet(), random);
      word =
          checks.steering && terms > 0
              ? checks.totals.fit(name, word, known.rowsAfter(name), source.sharesTotals(), random)
              : word;
      work.spend(word.length() * (1L + terms) / 4);
      if (take(name, known.input.numberOf(word))) {
        return true;
      }
    }
    return false;
  }

  private boolean take(Name name, long value) {
    boolean admitted = checks.admits(name, value);
    if (admitted) {
      known.input.add(name, value);
    }
    return admitted;
  }
}
