package cartons.format.parse;

import cartons.format.lex.Ending;
import cartons.format.model.InvalidTextException;
import cartons.format.model.Name;
import cartons.format.model.Part;
import cartons.format.model.Place;
import cartons.format.model.Repeat;
import cartons.format.model.Rule;
import java.util.List;
import java.util.Locale;

/**
 * The one place that decides whether a rule holds within each test of a file, or across them. The
 * tests are the rows of an outermost repeat. A rule's ending decides; with none, the likelier
 * reading is taken, and a warning gives both spellings.
 */
final class TestScope {
  /** How much a repeat looks like the tests of a file. */
  enum Likeness {
    NONE,
    SOME,
    MUCH
  }

  private final FormatBuilder format;
  private final Ending ending;
  private final Place place;
  private boolean asked;

  TestScope(FormatBuilder format, Ending ending, Place place) {
    this.format = format;
    this.ending = ending;
    this.place = place;
  }

  /** Tests follow a count that stands alone. They are counted by t, or have sizes of their own. */
  static Likeness likeness(FormatBuilder format, Repeat repeat) {
    List<Part> row = format.parts(repeat);
    if (repeat.depth != 1 || repeat.isChoice() || row.get(row.size() - 1) instanceof Name) {
      return Likeness.NONE;
    }
    boolean alone =
        format.parts(format.whole).stream()
            .filter(part -> !part.equals(repeat) && !part.equals(repeat.count))
            .allMatch(TestScope::holdsNoValue);
    boolean headed = isHeaded(row);
    String count = repeat.count.toString().toLowerCase(Locale.ROOT);
    if (count.matches("t|tc|tests?")) {
      return alone || headed ? Likeness.MUCH : Likeness.SOME;
    }
    boolean countsRows = count.matches("[hkmnrw]");
    if (!alone || (countsRows && !headed)) {
      return Likeness.NONE;
    }
    return headed && !countsRows ? Likeness.MUCH : Likeness.SOME;
  }

  private static boolean holdsNoValue(Part part) {
    return part instanceof Part.LineEnd || part instanceof Part.Fixed;
  }

  /** Whether a row starts with a line of numbers, and has more lines. */
  private static boolean isHeaded(List<Part> row) {
    int end = row.indexOf(new Part.LineEnd());
    return end > 0
        && end < row.size() - 1
        && row.subList(0, end).stream()
            .allMatch(part -> part instanceof Name name && !name.isWord());
  }

  /** Of the outermost repeat that holds a name. */
  Likeness likeness(Name name) {
    return likeness(format, name.repeat.outermost());
  }

  /** Whether a rule that could mean either is about a name within its own test. */
  boolean holdsInEachTest(Name name, String rule) {
    asked = true;
    if (ending != Ending.NONE) {
      return ending == Ending.IN_EACH_TEST;
    }
    boolean within = likeness(name) == Likeness.MUCH;
    warnUnlessRows(name, rule, within ? Ending.IN_EACH_TEST : Ending.OVER_ALL_TESTS);
    return within;
  }

  /**
   * Likewise for a total on a word. A count with a subscript may be meant for each plain row too.
   */
  boolean holdsInEachWord(Name word, String total, boolean countsOneRow) {
    if (countsOneRow && ending == Ending.NONE && likeness(word) == Likeness.NONE) {
      format.warn(
          place, total + " counts in all rows together. For each row, add \"in each test\"");
    }
    return holdsInEachTest(word, total);
  }

  /** Whether a rule on a list within the tests is said to take all those lists together. */
  boolean reachesOverAllTests() {
    asked = true;
    return ending == Ending.OVER_ALL_TESTS;
  }

  /** Likewise for a call. Only values that differ or keep an order can go on from test to test. */
  boolean reachesOverAllTests(Rule rule, Name last, Place call) throws InvalidTextException {
    boolean takesAList = last.repeat.depth > 0 && !rule.isOnEachValue();
    boolean across =
        reachesOverAllTests()
            && last.repeat.depth > 1
            && rule.spelling().operands() != Rule.Operands.EACH_WORD;
    if ((across && rule.onLetters().isEmpty() && rule.spelling().operands() != Rule.Operands.POOL)
        || (isSaidOfEachTest() && last.repeat.depth != 2 && takesAList)) {
      throw cannotHold(call.text());
    }
    return across;
  }

  boolean isSaidOfEachTest() {
    return ending == Ending.IN_EACH_TEST;
  }

  /** A total of sizes within a test is as often meant for the whole file. */
  void warnOfTotal(Name last, String total) {
    if (ending == Ending.NONE
        && (last.kind == Name.Kind.LENGTH
            || format.bodies.keySet().stream().anyMatch(repeat -> repeat.count.equals(last)))) {
      warnUnlessRows(last, total, Ending.IN_EACH_TEST);
    }
  }

  private void warnUnlessRows(Name name, String rule, Ending reading) {
    if (likeness(name) != Likeness.NONE) {
      Ending other = reading == Ending.IN_EACH_TEST ? Ending.OVER_ALL_TESTS : Ending.IN_EACH_TEST;
      format.warn(
          place,
          ("%s is read as holding %s. End the rule with \"%s\" if that is meant, and with"
                  + " \"%s\" if not")
              .formatted(rule, reading, reading, other));
    }
  }

  /** Refuses an ending that would be dropped. A plain comparison holds in each test and in all. */
  void requireEffect(List<Name> names, boolean isPlain) throws InvalidTextException {
    if (ending != Ending.NONE && names.stream().allMatch(name -> name.repeat.depth == 0)) {
      throw place.error("no name of this rule is in a test; leave out \"" + ending + "\"");
    }
    if (ending == Ending.OVER_ALL_TESTS && !asked && !isPlain) {
      throw cannotHold("this rule");
    }
  }

  InvalidTextException cannotHold(String rule) {
    return place.error(rule + " cannot hold " + ending + "; leave it to a validator or an assert");
  }
}
