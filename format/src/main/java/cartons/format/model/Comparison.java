package cartons.format.model;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.number.Interval;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Two expressions, or two tuples of them, compared.
 *
 * @param operator one of {@code < <= = !=}
 */
@API(status = INTERNAL)
public record Comparison(
    List<Expression> left, String operator, List<Expression> right, Place place) {
  public static Comparison of(Expression left, String operator, Expression right, Place place) {
    return new Comparison(List.of(left), operator, List.of(right), place);
  }

  public static Comparison atMost(Expression left, Expression right, Place place) {
    return of(left, "<=", right, place);
  }

  /** What some rules make a name equal to. */
  public static List<Expression> equalTo(Name name, Collection<Comparison> rules) {
    return rules.stream()
        .filter(rule -> rule.operator.equals("=") && rule.isPlainBoundOn(name))
        .flatMap(Comparison::sides)
        .filter(side -> !side.equals(name))
        .toList();
  }

  public Stream<Expression> sides() {
    return Stream.concat(left.stream(), right.stream());
  }

  public Comparison map(UnaryOperator<Expression> change) {
    return new Comparison(
        left.stream().map(each -> each.map(change)).toList(),
        operator,
        right.stream().map(each -> each.map(change)).toList(),
        place);
  }

  public Comparison mapElements(Function<Expression.Element, Expression> change) {
    return map(part -> part instanceof Expression.Element element ? change.apply(element) : part);
  }

  public boolean hasElements() {
    return sides().flatMap(Expression::elements).findAny().isPresent();
  }

  /** Whether one of its sides is a single letter of a word. */
  public boolean isOnLetters() {
    return sides()
        .anyMatch(side -> side instanceof Expression.Element one && one.letter().isPresent());
  }

  public Comparison negated() {
    return operator.startsWith("<")
        ? new Comparison(right, operator.equals("<") ? "<=" : "<", left, place)
        : new Comparison(left, operator.equals("=") ? "!=" : "=", right, place);
  }

  /** Whether it can hold, where some names are known only to lie in a range. */
  public boolean mayHold(Function<Name, Interval> ranges) {
    if (left.size() > 1) {
      return !sides().allMatch(side -> side.evaluate(ranges).isSingle()) || holds(ranges);
    }
    Interval a = left.get(0).evaluate(ranges);
    Interval b = right.get(0).evaluate(ranges);
    return !a.isEmpty()
        && !b.isEmpty()
        && switch (operator) {
          case "<" -> a.low().compareTo(b.high()) < 0;
          case "<=" -> a.low().compareTo(b.high()) <= 0;
          case "=" -> !a.within(b).isEmpty();
          default -> !(a.isSingle() && a.sameAs(b));
        };
  }

  public List<Name> names() {
    return sides().flatMap(Expression::names).distinct().toList();
  }

  /** Whether it bounds a number, as against one that can only be tested. */
  public boolean isBound() {
    return left.size() == 1 && !operator.equals("!=") && !left.get(0).isWord();
  }

  /** Whether it is a bound with this name alone on one side, and not on the other. */
  public boolean isPlainBoundOn(Name name) {
    return isBound() && (standsAlone(name, left, right) || standsAlone(name, right, left));
  }

  private static boolean standsAlone(Name name, List<Expression> side, List<Expression> other) {
    return side.contains(name) && other.get(0).names().noneMatch(name::equals);
  }

  /** Tuples compare by their first difference. */
  public boolean holds(Function<Name, Interval> values) {
    int order = 0;
    for (int i = 0; i < left.size() && order == 0; i++) {
      Interval a = left.get(i).evaluate(values);
      Interval b = right.get(i).evaluate(values);
      if (a.isEmpty() || b.isEmpty()) {
        return false;
      }
      order = a.low().compareTo(b.low());
    }
    return switch (operator) {
      case "<" -> order < 0;
      case "<=" -> order <= 0;
      case "=" -> order == 0;
      default -> order != 0;
    };
  }

  /** What a bound lets one of its sides be, given the other. */
  public Interval allowed(boolean onLeft, Function<Name, Interval> ranges) {
    Interval other = (onLeft ? right : left).get(0).evaluate(ranges);
    if (operator.equals("=") || other.isEmpty()) {
      return other;
    }
    int decimals = Math.max(left.get(0).decimals(), right.get(0).decimals());
    BigDecimal gap = operator.equals("<") ? BigDecimal.valueOf(1, decimals) : BigDecimal.ZERO;
    return onLeft
        ? Interval.atMost(other.high().subtract(gap))
        : Interval.atLeast(other.low().add(gap));
  }

  @Override
  public String toString() {
    return side(left) + " " + operator + " " + side(right);
  }

  private static String side(List<Expression> tuple) {
    String all = tuple.stream().map(Object::toString).collect(joining(", "));
    return tuple.size() == 1 ? all : "(" + all + ")";
  }
}
