package cartons.format.model;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.number.Interval;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A number that depends on names. */
@API(status = INTERNAL)
public sealed interface Expression
    permits Name, Expression.Constant, Expression.Word, Expression.Element, Expression.Operation {
  /** All that it can be, given what each name can be. */
  Interval evaluate(Function<Name, Interval> names);

  /** The most digits that it can have after the point. */
  int decimals();

  default boolean isWord() {
    return false;
  }

  default Stream<Name> names() {
    return Stream.empty();
  }

  default boolean hasNoNames() {
    return names().findAny().isEmpty();
  }

  /** Whether it holds a length or an absolute value. */
  default boolean hasBars() {
    return this instanceof Name name
        ? name.kind == Name.Kind.LENGTH
        : this instanceof Operation whole
            && (whole.operator == '|' || whole.left.hasBars() || whole.right.hasBars());
  }

  /** The same, with a change to each name, constant and element. */
  default Expression map(UnaryOperator<Expression> change) {
    return change.apply(this);
  }

  default Stream<Element> elements() {
    return Stream.empty();
  }

  static Expression of(long value) {
    return new Constant(BigDecimal.valueOf(value));
  }

  default Expression and(char operator, Expression other) {
    return new Operation(operator, this, other);
  }

  /** A number as it is. */
  record Constant(BigDecimal value) implements Expression {
    @Override
    public Interval evaluate(Function<Name, Interval> names) {
      return Interval.of(value);
    }

    @Override
    public int decimals() {
      return Math.max(0, value.scale());
    }

    @Override
    public String toString() {
      return value.toPlainString();
    }
  }

  /** A word in quotes, which stands for its number. */
  record Word(int number, String quoted) implements Expression {
    @Override
    public Interval evaluate(Function<Name, Interval> names) {
      return Interval.of(number, number);
    }

    @Override
    public int decimals() {
      return 0;
    }

    @Override
    public boolean isWord() {
      return true;
    }

    @Override
    public String toString() {
      return quoted;
    }
  }

  /**
   * One value of a list, or one letter of a word, which stands for its character code.
   *
   * @param rows its place in each of the innermost lists that hold the name, from 1; none for the
   *     present row
   * @param letter its place in the word, from 1
   */
  record Element(Name name, List<Expression> rows, Optional<Expression> letter)
      implements Expression {
    /** The list to which one of its indices belongs. */
    public Repeat list(int index) {
      Repeat list = name.repeat;
      for (int inner = index + 1; inner < rows.size(); inner++) {
        list = requireNonNull(list.parent);
      }
      return list;
    }

    public Stream<Expression> indices() {
      return Stream.concat(rows.stream(), letter.stream());
    }

    @Override
    public Interval evaluate(Function<Name, Interval> names) {
      return Interval.UNBOUNDED;
    }

    @Override
    public int decimals() {
      return name.decimals();
    }

    @Override
    public boolean isWord() {
      return name.isWord() && letter.isEmpty();
    }

    @Override
    public Stream<Name> names() {
      return Stream.concat(Stream.of(name), indices().flatMap(Expression::names));
    }

    @Override
    public Stream<Element> elements() {
      return Stream.concat(Stream.of(this), indices().flatMap(Expression::elements));
    }

    @Override
    public String toString() {
      return name + indices().map(index -> "[" + index + "]").collect(joining());
    }
  }

  /**
   * One of {@code + - * / % ^}; {@code <} for min; {@code >} for max; {@code |} for the left's
   * size.
   */
  record Operation(char operator, Expression left, Expression right) implements Expression {
    private static final int ENDLESS = 100;

    @Override
    public Interval evaluate(Function<Name, Interval> names) {
      Interval a = left.evaluate(names);
      Interval b = right.evaluate(names);
      if (a.isEmpty() || b.isEmpty()) {
        return Interval.EMPTY;
      }
      return switch (operator) {
        case '+' -> a.plus(b);
        case '-' -> a.minus(b);
        case '*' -> a.times(b);
        case '/' -> a.over(b, decimals() == 0);
        case '%' -> a.modulo(b);
        case '^' -> a.power(b);
        case '<' -> a.corners(b, BigDecimal::min);
        case '>' -> a.corners(b, BigDecimal::max);
        default -> a.abs();
      };
    }

    @Override
    public int decimals() {
      int most = Math.max(left.decimals(), right.decimals());
      return most > 0 && "*/^".indexOf(operator) >= 0 ? ENDLESS : most;
    }

    @Override
    public Stream<Name> names() {
      return Stream.concat(left.names(), right.names());
    }

    @Override
    public Expression map(UnaryOperator<Expression> change) {
      return new Operation(operator, left.map(change), right.map(change));
    }

    @Override
    public Stream<Element> elements() {
      return Stream.concat(left.elements(), right.elements());
    }

    @Override
    public String toString() {
      return switch (operator) {
        case '<', '>' -> (operator == '<' ? "min(" : "max(") + left + ", " + right + ")";
        case '|' -> "|" + left + "|";
        default -> bracketed(left) + " " + operator + " " + bracketed(right);
      };
    }

    private static String bracketed(Expression part) {
      return part instanceof Operation inner && "<>|".indexOf(inner.operator) < 0
          ? "(" + part + ")"
          : part.toString();
    }
  }
}
