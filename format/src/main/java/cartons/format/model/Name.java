package cartons.format.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.number.Interval;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A value at one place in the lines, or a number that follows from them. It is held as a long: a
 * real times ten to its decimals, or a word's number in the input's list of words. Lines of a
 * choice that share a spelling each have a name of their own.
 */
@API(status = INTERNAL)
public final class Name implements Part, Expression {
  /** Orders leave gaps, so that totals can come between a repeat's last name and the next. */
  public static final int ORDER_STEP = 10_000;

  public static final Comparator<Name> BY_ORDER = Comparator.comparingInt(name -> name.order);
  public static final Comparator<Name> BY_DEPTH =
      Comparator.comparingInt((Name name) -> name.repeat.depth).thenComparing(BY_ORDER);

  /** A room is how many values one row may take in an input that we make. */
  public enum Kind {
    VALUE,
    LENGTH,
    POSITION,
    TOTAL,
    ROOM,
    /** The index of each letter of a word in turn. */
    LETTER
  }

  public final Kind kind;
  public final Place place;
  public final int id;

  /**
   * The innermost list or repeat that holds it, and the choice within that; -1 for every choice.
   */
  public final Repeat repeat;

  public final int choice;

  /** A name is known before those of a higher order. */
  public final int order;

  public final ValueType type;

  /** For a word of an alphabet, its length. */
  public final @Nullable Name length;

  public Name(Kind kind, Place place, int id, Repeat repeat, int choice) {
    this(kind, place, id, repeat, choice, id * ORDER_STEP, ValueType.INTEGER, null);
  }

  public Name(
      Kind kind,
      Place place,
      int id,
      Repeat repeat,
      int choice,
      int order,
      ValueType type,
      @Nullable Name length) {
    this.kind = kind;
    this.place = place;
    this.id = id;
    this.repeat = repeat;
    this.choice = choice;
    this.order = order;
    this.type = type;
    this.length = length;
  }

  /** Whether it stands in the lines, and does not just follow from them. */
  public boolean isValue() {
    return kind == Kind.VALUE;
  }

  public boolean isValueOrLength() {
    return kind == Kind.VALUE || kind == Kind.LENGTH;
  }

  public boolean isUnwritten() {
    return type.notation() == ValueType.Notation.UNWRITTEN;
  }

  public Optional<Repeat.Line> line() {
    return repeat.line(choice);
  }

  @Override
  public boolean isWord() {
    return type.isWord();
  }

  /** Whether it has one value wherever another is being made. */
  public boolean isKnownAt(Name other) {
    return order < other.order && isInScope(other.repeat, other.choice);
  }

  /** In a list beside one of the same length, that is the value at the same position. */
  public boolean isInScope(Repeat inner, int innerChoice) {
    if (repeat.equals(inner)) {
      return choice < 0 || choice == innerChoice;
    }
    return inner.runsBeside(repeat)
        || (inner.parent != null && isInScope(inner.parent, inner.choice));
  }

  /** How 1 is held. */
  public long unit() {
    return (long) Math.pow(10, decimals());
  }

  public Interval number(long held) {
    return Interval.of(BigDecimal.valueOf(held, decimals()));
  }

  @Override
  public Interval evaluate(Function<Name, Interval> names) {
    return names.apply(this);
  }

  @Override
  public int decimals() {
    return type.decimals();
  }

  @Override
  public Stream<Name> names() {
    return Stream.of(this);
  }

  @Override
  public String toString() {
    return place.text();
  }
}
