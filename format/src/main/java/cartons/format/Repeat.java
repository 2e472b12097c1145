package cartons.format;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A list, a repeated line or block, or the whole input, which is repeated once. */
final class Repeat implements Part {
  final @Nullable Repeat parent;

  /** Which of its parent's choices holds it. */
  final int choice;

  final Expression count;

  /** Each row is one of these. */
  final List<List<Part>> choices = new ArrayList<>();

  final List<Structure> structures = new ArrayList<>();
  final List<Total> totals = new ArrayList<>();

  /** Names of earlier lists beside it, whose value at the same position some rule needs. */
  final List<Name> borrowed = new ArrayList<>();

  final Name position;

  /** How many values one row may take in an input that we make. */
  final Name room;

  final int depth;

  /** Whether it is written as a choice of lines. */
  boolean isChoice;

  /** One line of a choice. */
  record Line(Repeat repeat, int choice) {}

  Repeat(
      @Nullable Repeat parent,
      int choice,
      Expression count,
      Lexeme place,
      Description description) {
    this.parent = parent;
    this.choice = choice;
    this.count = count;
    this.depth = parent == null ? 0 : parent.depth + 1;
    this.position = description.add(Name.Kind.POSITION, place, "i", this, -1);
    this.room = description.add(Name.Kind.ROOM, place, "room", this, -1);
  }

  /** Whether another repeat lies beside it and has the same count, so that their rows pair up. */
  boolean runsBeside(Repeat other) {
    return !equals(other)
        && Objects.equals(parent, other.parent)
        && choice == other.choice
        && count.equals(other.count)
        && other.choices.size() == 1;
  }

  /** The line of a choice that holds what is in this one of its choices, if any does. */
  Optional<Line> line(int own) {
    return isChoice
        ? Optional.of(new Line(this, own))
        : parent == null ? Optional.empty() : parent.line(choice);
  }

  /** The innermost repeat that holds both. */
  Repeat commonWith(Repeat other) {
    if (equals(other)) {
      return this;
    }
    return depth < other.depth ? other.commonWith(this) : requireNonNull(parent).commonWith(other);
  }

  /** Notes that a name is needed here. */
  void borrow(Name name) {
    if (runsBeside(name.repeat)) {
      if (!borrowed.contains(name)) {
        borrowed.add(name);
      }
    } else if (parent != null && !equals(name.repeat)) {
      parent.borrow(name);
    }
  }

  /** About how many values one row has. A word counts one for each eight characters. */
  Expression rowCost() {
    Expression most = Expression.of(1);
    for (List<Part> parts : choices) {
      Expression cost =
          Expression.of(
              parts.stream().filter(part -> part instanceof Name || part instanceof Fixed).count());
      for (Part part : parts) {
        if (part instanceof Repeat inner) {
          cost = cost.and('+', inner.count.and('*', inner.rowCost()));
        } else if (part instanceof Name name && name.length != null) {
          cost = cost.and('+', name.length.and('/', Expression.of(8)));
        }
      }
      most = most.and('>', cost);
    }
    return most;
  }
}
