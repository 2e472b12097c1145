package cartons.format.model;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A list, a repeated line or block, or the whole input, which is repeated once. */
@API(status = INTERNAL)
public final class Repeat implements Part {
  public final @Nullable Repeat parent;

  /** Which of its parent's choices holds it. */
  public final int choice;

  public final Expression count;
  public final Expression first;
  public final List<String> closing;

  /** How many lines a row is chosen from; 0 if it is not written as a choice. */
  public final int alternatives;

  public final int depth;
  public final Name position;
  public final Name room;

  /** One line of a choice. */
  public record Line(Repeat repeat, int choice) {}

  /**
   * What is written before its rows.
   *
   * @param first the index of its first row
   * @param closing for a count that is not written, the words of the row that ends it, if any
   */
  public record Heading(Expression count, Expression first, List<String> closing, Place place) {
    public Heading(Expression count, Place place) {
      this(count, Expression.of(1), List.of(), place);
    }
  }

  /** Its position and its room get {@code id} and the next. */
  public Repeat(@Nullable Repeat parent, int choice, Heading heading, int alternatives, int id) {
    Place place = heading.place;
    this.parent = parent;
    this.choice = choice;
    this.count = heading.count;
    this.first = heading.first;
    this.closing = heading.closing;
    this.alternatives = alternatives;
    this.depth = parent == null ? 0 : parent.depth + 1;
    this.position = new Name(Name.Kind.POSITION, place.saying("i"), id, this, -1);
    this.room = new Name(Name.Kind.ROOM, place.saying("room"), id + 1, this, -1);
  }

  public boolean isChoice() {
    return alternatives > 0;
  }

  /** Whether another repeat lies beside it and has the same count, so that their rows pair up. */
  public boolean runsBeside(Repeat other) {
    return !equals(other)
        && Objects.equals(parent, other.parent)
        && choice == other.choice
        && count.equals(other.count)
        && other.alternatives <= 1;
  }

  /** The line of a choice that holds what is in this one of its choices, if any does. */
  public Optional<Line> line(int own) {
    return isChoice()
        ? Optional.of(new Line(this, own))
        : parent == null ? Optional.empty() : parent.line(choice);
  }

  /** The innermost repeat that holds both. */
  public Repeat commonWith(Repeat other) {
    if (equals(other)) {
      return this;
    }
    return depth < other.depth ? other.commonWith(this) : requireNonNull(parent).commonWith(other);
  }

  /** The index of the present row, if that of the first is {@code start}. */
  public Expression index(Expression start) {
    return start.equals(Expression.of(1))
        ? position
        : position.and('+', start).and('-', Expression.of(1));
  }

  public boolean contains(Repeat other) {
    return commonWith(other).equals(this);
  }

  /** The repeat that holds it and lies in no other; itself if there is none. */
  public Repeat outermost() {
    return depth <= 1 ? this : requireNonNull(parent).outermost();
  }
}
