package cartons.format.parse;

import cartons.format.lex.Lexeme;
import cartons.format.lex.Statement;
import cartons.format.model.Expression;
import cartons.format.model.InvalidTextException;
import cartons.format.model.Name;
import cartons.format.number.Interval;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads expressions by recursive descent. */
final class ExpressionParser {
  private static final int DEEPEST = 30;
  private static final int MOST_DIGITS = 50;
  private static final String TOO_LARGE =
      "this number is too large to work out; for a long number in the input, write a word of"
          + " \"0-9\" with a length, and number(n)";

  /** What the names and totals in an expression stand for. */
  interface Scope {
    Expression name(Lexeme spelling) throws InvalidTextException;

    /** A name with subscripts. */
    default Expression element(Lexeme spelling, List<Expression> subscripts)
        throws InvalidTextException {
      if (subscripts.size() > 1 || !subscripts.get(0).toString().equals("i")) {
        throw spelling.error(
            "a count cannot use one element of "
                + spelling
                + "; give that value a name of its own");
      }
      return name(spelling);
    }

    /** The sum of a term, or how often it is or holds {@code counted}. */
    default Expression total(Lexeme call, Expression term, @Nullable Lexeme counted)
        throws InvalidTextException {
      throw call.error(
          "a total can stand only in a comparison; give the count a name, and write a rule such as"
              + " m = sum(a)");
    }
  }

  private final Statement text;
  private final Scope scope;
  private int depth;

  ExpressionParser(Statement text, Scope scope) {
    this.text = text;
    this.scope = scope;
  }

  static BigDecimal constant(Statement text) throws InvalidTextException {
    Scope none =
        name -> {
          String advice = "write \"" + name + "\" for the word, or bound the value with <= instead";
          throw name.error("expected a number, or a word in quotes, found " + name + "; " + advice);
        };
    return ((Expression.Constant) new ExpressionParser(text, none).sum()).value();
  }

  /** A whole list or word. Subscripts that are index letters are dropped. */
  static Lexeme spelling(Statement text) throws InvalidTextException {
    Lexeme name = text.next(Lexeme.Kind.NAME, "a name");
    StringBuilder whole = new StringBuilder(name.text());
    while (text.take("[")) {
      whole.append('[');
      while (!text.take("]")) {
        whole.append(text.next().text());
      }
      whole.append(']');
    }
    return name.as(name.kind(), whole.toString().replaceFirst("^([^\\[]*)(\\[[i-k]])+$", "$1"));
  }

  Expression sum() throws InvalidTextException {
    Expression sum = product();
    while (text.peek().is("+") || text.peek().is("-")) {
      Lexeme sign = text.next();
      sum = operation(sign, sign.text().charAt(0), sum, product());
    }
    return sum;
  }

  private Expression product() throws InvalidTextException {
    Expression product = signed();
    while (true) {
      Lexeme next = text.peek();
      // As in 2n and n(n-1).
      boolean implied =
          next.is("(")
              || (next.isName()
                  && product instanceof Expression.Constant
                  && !next.is("times")
                  && !next.is("in"));
      if (!implied && !text.take("*") && !text.take("/") && !text.take("%")) {
        return product;
      }
      product = operation(next, implied ? '*' : next.text().charAt(0), product, signed());
    }
  }

  private Expression signed() throws InvalidTextException {
    Lexeme first = text.peek();
    if (++depth > DEEPEST) {
      throw first.error(
          "an expression may be nested at most " + DEEPEST + " deep; leave out some brackets");
    }
    Expression value =
        text.take("-")
            ? operation(first, '-', Expression.of(0), signed())
            : text.take("+") ? signed() : atom();
    Lexeme caret = text.peek();
    if (text.take("^")) {
      Expression exponent = signed();
      if (exponent.decimals() > 0) {
        throw caret.error(
            "an exponent must be a whole number; for a square root, square the other side");
      }
      value = operation(caret, '^', value, exponent);
    }
    depth--;
    return value;
  }

  private Expression atom() throws InvalidTextException {
    Lexeme first = text.peek();
    if (first.kind() == Lexeme.Kind.NUMBER) {
      return number();
    }
    if (text.take("(") || text.take("|")) {
      Expression inner = sum();
      text.expect(first.is("(") ? ")" : "|");
      return first.is("(") ? inner : betweenBars(first, inner);
    }
    if (first.kind() != Lexeme.Kind.NAME) {
      throw text.unexpected("a number or a name");
    }
    return text.peek(1).is("(") && Stream.of("min", "max", "sum", "count").anyMatch(first::is)
        ? call()
        : subscripted();
  }

  private Expression subscripted() throws InvalidTextException {
    Lexeme name = text.next();
    List<Expression> subscripts = new ArrayList<>();
    while (text.take("[")) {
      do {
        subscripts.add(requireNumber(name, sum()));
      } while (text.take(","));
      text.expect("]");
    }
    return subscripts.isEmpty() ? scope.name(name) : scope.element(name, subscripts);
  }

  /** The length of a word, or the size of a number. */
  private static Expression betweenBars(Lexeme bar, Expression inner) throws InvalidTextException {
    if (inner instanceof Expression.Element element && element.name().length != null) {
      return new Expression.Element(element.name().length, element.rows(), Optional.empty());
    }
    return inner instanceof Name name && name.length != null
        ? name.length
        : operation(bar, '|', inner, Expression.of(0));
  }

  private Expression call() throws InvalidTextException {
    Lexeme function = text.next();
    text.expect("(");
    Expression value = sum();
    if (function.is("sum")) {
      value = scope.total(function, requireNumber(function, value), null);
    } else {
      text.expect(",");
      if (function.is("count")) {
        Lexeme counted =
            text.peek().isQuoted()
                ? text.next()
                : function.as(Lexeme.Kind.NUMBER, constant(text).toPlainString());
        value = scope.total(function, value, counted);
      } else {
        do {
          value = operation(function, function.is("min") ? '<' : '>', value, sum());
        } while (text.take(","));
      }
    }
    text.expect(")");
    return value;
  }

  /** Its digits may be in groups, as in 100 000 and, outside any brackets, 100,000. */
  private Expression number() throws InvalidTextException {
    Lexeme first = text.next();
    String digits = first.text();
    while (digits.matches("\\d+")) {
      boolean comma =
          depth == 1
              && text.peek().is(",")
              && text.peek(1).column() == text.peek().column() + 1
              && !text.holds("{");
      if (!text.peek(comma ? 1 : 0).toString().matches("\\d{3}")) {
        break;
      }
      text.take(",");
      digits += text.next().text();
    }
    if (!digits.matches("[\\d.]{1,100}([eE][-+]?\\d{1,3})?")) {
      throw first.error(TOO_LARGE);
    }
    return constant(first, Interval.of(new BigDecimal(digits)));
  }

  private static Expression operation(
      Lexeme place, char operator, Expression left, Expression right) throws InvalidTextException {
    Expression result = requireNumber(place, left).and(operator, requireNumber(place, right));
    return left instanceof Expression.Constant && right instanceof Expression.Constant
        ? constant(place, result.evaluate(none -> Interval.EMPTY))
        : result;
  }

  private static Expression constant(Lexeme place, Interval exact) throws InvalidTextException {
    if (exact.isEmpty()) {
      throw place.error("this divides by zero; correct the divisor");
    }
    BigDecimal value = exact.low().stripTrailingZeros();
    if (value.precision() - value.scale() > MOST_DIGITS || value.scale() > 2 * MOST_DIGITS) {
      throw place.error(TOO_LARGE);
    }
    return new Expression.Constant(value.scale() < 0 ? value.setScale(0) : value);
  }

  static Expression requireNumber(Lexeme place, Expression value) throws InvalidTextException {
    if (value.isWord() && !(value instanceof Expression.Word)) {
      Name name = value.names().findFirst().orElseThrow();
      String advice =
          name.length == null ? "compare it with = or != only" : "its length is " + name.length;
      throw place.error(name + " is a word, not a number; " + advice);
    }
    return value;
  }
}
