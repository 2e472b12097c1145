package cartons.format.parse;

import cartons.format.model.Expression;
import cartons.format.model.InvalidTextException;
import cartons.format.model.Name;
import cartons.format.model.Part;
import cartons.format.model.Place;
import cartons.format.model.Repeat;
import cartons.format.model.ValueType;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** Reads the statements that describe the lines of an input. */
final class LineParser {
  private static final int DEEPEST = 8;

  private final FormatBuilder format;
  private final Map<String, ValueType> types;
  private final Deque<Statement> left;

  private LineParser(FormatBuilder format, Map<String, ValueType> types, List<Statement> lines) {
    this.format = format;
    this.types = types;
    this.left = new ArrayDeque<>(lines);
  }

  static void read(List<Statement> lines, Map<String, ValueType> types, FormatBuilder into)
      throws InvalidTextException {
    if (lines.isEmpty()) {
      throw new InvalidTextException(1, 1, "the format describes no line of input");
    }
    LineParser parser = new LineParser(into, types, lines);
    while (!parser.left.isEmpty()) {
      parser.statement(into.whole, 0);
    }
  }

  private void statement(Repeat repeat, int choice) throws InvalidTextException {
    Statement next = left.remove();
    if (next.holds(":") && !repeat.isChoice()) {
      block(next, repeat, choice);
      return;
    }
    while (!next.ended()) {
      item(next, repeat, choice);
    }
    if (next.holds(":")) {
      throw next.peek().error("each choice is one line");
    }
    format.add(repeat, choice, new Part.LineEnd());
  }

  private void block(Statement heading, Repeat outer, int choice) throws InvalidTextException {
    Lexeme place = heading.peek();
    Expression count = count(heading, outer, choice);
    heading.expect("times");
    boolean isChoice = heading.take("one");
    if (isChoice) {
      heading.expect("of");
    }
    heading.expectEnd();
    body(
        heading,
        lines -> format.repeat(outer, choice, count, isChoice ? lines : 0, place.place()),
        isChoice);
  }

  /** Reads the lines of a repeat, which is made once they are counted. */
  private void body(Statement heading, IntFunction<Repeat> maker, boolean isChoice)
      throws InvalidTextException {
    Lexeme colon = heading.peek();
    Statement first = left.peek();
    Lexeme brace = first != null && first.take("{") ? left.remove().peek() : null;
    boolean oneLine =
        brace == null && !isChoice && first != null && first.peek().line() == colon.line();
    Predicate<Statement> inside =
        next -> !next.peek().is("}") && (brace != null || next.indent > heading.indent);
    Repeat repeat = maker.apply((int) left.stream().takeWhile(inside).count());

    int read = 0;
    while (oneLine ? read == 0 : left.stream().limit(1).anyMatch(inside)) {
      statement(repeat, isChoice ? read : 0);
      read++;
    }
    if (brace != null && left.poll() == null) {
      throw brace.error("this brace is never closed");
    }
    if (read == 0) {
      throw colon.error("expected the lines to repeat, indented or in braces");
    }
  }

  private void item(Statement line, Repeat repeat, int choice) throws InvalidTextException {

    String sign = line.peek(1).kind() == Lexeme.Kind.NUMBER && line.take("-") ? "-" : "";
    Lexeme first = line.peek();
    if (first.kind() == Lexeme.Kind.SIGN || first.is(",") || first.is("times")) {
      throw first.is("times")
          ? first.error("a repeat needs a colon after times")
          : line.unexpected("a name, a number, or a word in quotes");
    }
    line.next();
    if (first.kind() != Lexeme.Kind.NAME) {
      format.word(first);
      format.add(repeat, choice, new Part.Fixed(sign + first.text()));
    } else if (line.take("[")) {
      Place place = line.peek().place();
      Repeat list = format.repeat(repeat, choice, count(line, repeat, choice), 0, place);
      line.expect("]");

      format.add(list, 0, value(first, list, 0));
    } else {
      format.add(repeat, choice, value(first, repeat, choice));
    }
  }

  private Expression count(Statement text, Repeat outer, int choice) throws InvalidTextException {
    Lexeme place = text.peek();
    Expression count =
        ExpressionParser.requireNumber(
            place, new ExpressionParser(text, name -> earlier(name, outer, choice)).sum());
    if (count.decimals() > 0) {
      throw place.error("a count must be a whole number");
    }
    if (outer.depth == DEEPEST) {
      throw place.error("lists and repeats may be nested at most " + DEEPEST + " deep");
    }
    return count;
  }

  private Name earlier(Lexeme spelling, Repeat repeat, int choice) throws InvalidTextException {
    List<Name> all = format.spelled(spelling.text());
    if (all.isEmpty() && spelling.is("i") && repeat.parent != null) {
      return repeat.position;
    }
    return all.stream()
        .filter(name -> name.isInScope(repeat, choice))
        .findFirst()
        .orElseThrow(
            () ->
                spelling.error(
                    all.isEmpty()
                        ? "unknown name " + spelling + ": a count can use only what comes before it"
                        : spelling + " has no single value here"));
  }

  private Name value(Lexeme spelling, Repeat repeat, int choice) throws InvalidTextException {
    for (Name other : format.spelled(spelling.text())) {
      if (repeat.line(choice).isEmpty()
          || other.line().isEmpty()
          || other.line().equals(repeat.line(choice))) {
        throw spelling.error(
            spelling + " is already a name; only the lines of a choice may share one");
      }
    }
    if (format.names.size() > FormatBuilder.MOST_NAMES) {
      throw spelling.error("this format has too many names and lists");
    }
    return format.value(
        spelling.place(), types.getOrDefault(spelling.text(), ValueType.INTEGER), repeat, choice);
  }
}
