package cartons.format;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A value at one place in the lines, or a number that follows from them. It is held as a long: a
 * real times ten to its decimals, or a word's number in the input's list of words. Lines of a
 * choice that share a spelling each have a name of their own.
 */
final class Name implements Part, Expression {
  enum Kind {
    VALUE,
    LENGTH,
    POSITION,
    TOTAL,
    ROOM
  }

  final Kind kind;
  final Lexeme place;
  final int id;

  /**
   * The innermost list or repeat that holds it, and the choice within that; -1 for every choice.
   */
  final Repeat repeat;

  final int choice;

  /** A name is known before those of a higher order. */
  int order;

  Declaration declared = Declaration.INTEGER;

  /** For a word of an alphabet, its length. */
  @Nullable Name length;

  /** All that it can be in any input that we make. */
  Interval range = Interval.UNBOUNDED;

  /** Whether it says how long something is. */
  boolean isSize;

  /** The sizes that bound it from above, so that it may be an index. */
  final Set<Name> pointsInto = new LinkedHashSet<>();

  /** The rules that can be tested once it is known. */
  final List<Comparison> comparisons = new ArrayList<>();

  /** Those, and the ones that reach it through later names, once all are read. */
  @Nullable NameRules rules;

  /** The rules on whole lists that it is in, and the totals that it goes into. */
  final List<Structure.Tuple> tuples = new ArrayList<>();

  final List<Total.Term> terms = new ArrayList<>();

  Name(Kind kind, Lexeme place, int id, Repeat repeat, int choice) {
    this.kind = kind;
    this.place = place;
    this.id = id;
    this.repeat = repeat;
    this.choice = choice;
  }

  Optional<Repeat.Line> line() {
    return repeat.line(choice);
  }

  @Override
  public boolean isWord() {
    return declared.isWord();
  }

  /** Whether it has one value wherever another is being made. */
  boolean isKnownAt(Name other) {
    return order < other.order && isInScope(other.repeat, other.choice);
  }

  /** In a list beside one of the same length, that is the value at the same position. */
  boolean isInScope(Repeat inner, int innerChoice) {
    if (repeat.equals(inner)) {
      return choice < 0 || choice == innerChoice;
    }
    return inner.runsBeside(repeat)
        || (inner.parent != null && isInScope(inner.parent, inner.choice));
  }

  boolean has(Structure.Kind wanted) {
    return tuples.stream().anyMatch(tuple -> tuple.structure.kind() == wanted);
  }

  boolean isOrdered() {
    return has(Structure.Kind.SORTED) || has(Structure.Kind.INCREASING);
  }

  Interval number(long held) {
    return Interval.of(BigDecimal.valueOf(held, decimals()));
  }

  @Override
  public Interval evaluate(Function<Name, Interval> names) {
    return names.apply(this);
  }

  @Override
  public int decimals() {
    return declared.decimals();
  }

  @Override
  public Stream<Name> names() {
    return Stream.of(this);
  }

  @Override
  public Expression replace(Name name, Expression other) {
    return equals(name) ? other : this;
  }

  @Override
  public String toString() {
    return place.text();
  }
}
