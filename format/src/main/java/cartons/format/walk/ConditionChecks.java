package cartons.format.walk;

import static java.util.Objects.requireNonNull;

import cartons.format.bounds.IntervalNarrowing;
import cartons.format.input.CellIndex;
import cartons.format.model.Comparison;
import cartons.format.model.Condition;
import cartons.format.model.Expression;
import cartons.format.model.Name;
import cartons.format.model.Repeat;
import cartons.format.number.HeldRange;
import cartons.format.number.Interval;
import cartons.format.number.SeededRandom;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Tests a {@link Condition} as far as its names are known, and steers values towards it. */
final class ConditionChecks {
  /** Stands for an element that is not there, or not yet. */
  private static final Expression MISSING = new Expression.Word(-1, "");

  private final CurrentValues known;
  private final boolean steering;

  /** The letters of the word that is being repaired, and the last other word that was read. */
  private char @Nullable [] draft;

  private long lastNumber = -1;
  private String lastWord = "";

  ConditionChecks(CurrentValues known, boolean steering) {
    this.known = known;
    this.steering = steering;
  }

  /** Whether the condition can still hold, now that this name has its value. */
  boolean mayHold(Condition condition, Name name) {
    HeldRange tied = tied(condition, name);
    return tied != null
        ? tied.holds(known.values[name.id])
        : eachLetter(condition, name, () -> mayHoldHere(condition, name));
  }

  /** What {@code a_{i,j} = a_{j,i}} or {@code a_n = 1} leaves a value, found far more quickly. */
  @Nullable HeldRange tied(Condition condition, Name name) {
    Expression other = condition.tie(name);
    if (!name.equals(other) && !(other instanceof Expression.Constant)) {
      return null;
    }
    known.work.spend(40);
    int cell = cell(condition.elements().get(0), name, values(name, false));
    if (other instanceof Expression.Constant constant) {
      return cell == CellIndex.NEXT
          ? HeldRange.of(Interval.of(constant.value()), 0)
          : HeldRange.ALL;
    }
    return cell >= 0
        ? new HeldRange(known.input.value(cell), known.input.value(cell))
        : HeldRange.ALL;
  }

  private boolean mayHoldHere(Condition condition, Name name) {
    Function<Name, Interval> values = values(name, true);
    for (List<Comparison> option : condition.options()) {
      if (allMayHold(resolved(condition, option, name, values), values)) {
        return true;
      }
    }
    return false;
  }

  private static boolean allMayHold(List<Comparison> comparisons, Function<Name, Interval> values) {
    for (Comparison each : comparisons) {
      if (!each.mayHold(values)) {
        return false;
      }
    }
    return true;
  }

  /** Runs a test once for each letter that the condition runs over, if that word is known. */
  private boolean eachLetter(Condition condition, Name name, BooleanSupplier test) {
    Name index = condition.letterIndex().orElse(null);
    if (index == null) {
      return test.getAsBoolean();
    }
    Name length =
        condition.elements().stream()
            .filter(element -> element.letter().isPresent())
            .map(element -> requireNonNull(element.name().length))
            .max(Name.BY_ORDER)
            .orElseThrow();
    boolean holds = true;
    for (long at = 1; holds && length.isKnownAt(name) && at <= known.values[length.id]; at++) {
      known.values[index.id] = at;
      holds = test.getAsBoolean();
    }
    return holds;
  }

  /** What each name is. One that comes later may be anything, unless we are choosing it. */
  private Function<Name, Interval> values(Name name, boolean isSet) {
    return other ->
        other.isKnownAt(name) || other.kind == Name.Kind.LETTER || (isSet && other.equals(name))
            ? known.apply(other)
            : steering ? known.range(other) : Interval.UNBOUNDED;
  }

  /** The comparisons with each element replaced by its value, less those that lack one. */
  private List<Comparison> resolved(
      Condition condition, List<Comparison> option, Name name, Function<Name, Interval> values) {
    known.work.spend(40L * option.size());
    return condition.elements().isEmpty()
        ? option
        : option.stream()
            .map(each -> each.mapElements(element -> lookUp(element, name, values)))
            .filter(each -> each.sides().noneMatch(ConditionChecks::isMissing))
            .toList();
  }

  private static boolean isMissing(Expression part) {
    return part instanceof Expression.Operation whole
        ? isMissing(whole.left()) || isMissing(whole.right())
        : part.equals(MISSING);
  }

  /** 0 if it is not known. */
  private long index(Expression index, Name name, Function<Name, Interval> values) {
    if (index instanceof Name own && own.isKnownAt(name) && own.decimals() == 0) {
      return known.values[own.id];
    }
    Expression plain =
        index.map(
            part ->
                part instanceof Expression.Element element ? lookUp(element, name, values) : part);
    Interval at = plain.evaluate(values);
    return at.isSingle() && !isMissing(plain) ? HeldRange.of(at, 0).low() : 0;
  }

  /** The element that is being chosen is the name itself. */
  private Expression lookUp(
      Expression.Element element, Name name, Function<Name, Interval> values) {
    Name target = element.name();
    int cell = cell(element, name, values);
    boolean present =
        cell == CellIndex.NEXT
            && (target.equals(name) || (element.rows().isEmpty() && target.isKnownAt(name)));
    if (cell < 0 && !present) {
      return MISSING;
    }
    if (element.letter().isEmpty()) {
      return present
          ? target
          : new Expression.Constant(target.number(known.input.value(cell)).low());
    }
    long at = index(element.letter().get(), name, values) - 1;
    CharSequence word =
        draft != null && present && target.equals(name)
            ? CharBuffer.wrap(draft)
            : word(present ? known.values[target.id] : known.input.value(cell));
    return at >= 0 && at < word.length() ? Expression.of(word.charAt((int) at)) : MISSING;
  }

  private String word(long number) {
    lastWord = number == lastNumber ? lastWord : known.word(number);
    lastNumber = number;
    return lastWord;
  }

  private int cell(Expression.Element element, Name name, Function<Name, Interval> values) {
    if (element.rows().isEmpty()) {
      return CellIndex.NEXT;
    }
    Repeat around = requireNonNull(element.list(0).parent);
    CellIndex cells = known.input.index();
    if (!around.contains(name.repeat)) {
      return CellIndex.LATER;
    }
    int cell = known.rowStart(around);
    long row = 1;
    for (int nth = 0; nth < element.rows().size(); nth++) {
      cell = cells.find(element.list(nth), cell, row);
      row = index(element.rows().get(nth), name, values);
      if (cell < 0 || !hasRow(element.list(nth), cell, row)) {
        return CellIndex.LATER;
      }
    }
    if (known.format.of(element.name().repeat).body().get(0).size() == 1
        && !element.name().isWord()
        && element.name().isValue()) {
      // The values of a list of numbers follow its count.
      long at = cell + row;
      return at < known.input.size()
          ? (int) at
          : at == known.input.size() ? CellIndex.NEXT : CellIndex.LATER;
    }
    return cells.find(element.name(), cell, row);
  }

  /** A list whose count is not written may have any row. */
  private boolean hasRow(Repeat list, int countCell, long row) {
    return row >= 1
        && (row <= known.input.value(countCell)
            || (list.count instanceof Name count && count.isUnwritten()));
  }

  /** What each option that is still open lets a number be. */
  List<HeldRange> allowed(Condition condition, Name name, HeldRange range) {
    if (condition.letterIndex().isPresent() || name.isWord()) {
      return List.of(range);
    }

    Function<Name, Interval> others = values(name, false);
    Interval own = name.number(range.low()).joined(name.number(range.high()));
    Function<Name, Interval> values = other -> other.equals(name) ? own : others.apply(other);
    List<HeldRange> allowed = new ArrayList<>();
    for (List<Comparison> option : condition.options()) {
      List<Comparison> open = resolved(condition, option, name, values);
      IntervalNarrowing narrowed = new IntervalNarrowing(values);
      if (allMayHold(open, values)
          && open.stream()
              .allMatch(
                  each -> !each.isBound() || each.right().get(0).isWord() || narrowed.keep(each))) {
        allowed.add(HeldRange.of(narrowed.apply(name), name.decimals()));
      }
    }
    return allowed;
  }

  /** Changes the letters of a word that a condition speaks of, until it holds. */
  String repair(Condition condition, Name name, String word, SeededRandom random) {
    char[] letters = word.toCharArray();
    List<Expression.Element> own =
        condition.elements().stream()
            .filter(element -> element.name().equals(name) && element.letter().isPresent())
            .toList();
    draft = letters;
    eachLetter(
        condition,
        name,
        () ->
            own.isEmpty()
                || mayHoldHere(condition, name)
                || own.stream()
                    .map(each -> index(each.letter().orElseThrow(), name, values(name, false)) - 1)
                    .filter(at -> at >= 0 && at < letters.length)
                    .sorted(Comparator.reverseOrder())
                    .anyMatch(at -> tryLetters(condition, name, letters, at.intValue(), random)));
    draft = null;
    return new String(letters);
  }

  private boolean tryLetters(
      Condition condition, Name name, char[] letters, int at, SeededRandom random) {
    String alphabet = name.type.alphabet();
    char before = letters[at];
    for (int tried = 0, start = random.below(alphabet.length());
        tried < alphabet.length();
        tried++) {
      letters[at] = alphabet.charAt((start + tried) % alphabet.length());
      if (mayHoldHere(condition, name)) {
        return true;
      }
    }
    letters[at] = before;
    return false;
  }
}
