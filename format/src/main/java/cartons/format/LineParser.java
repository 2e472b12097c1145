package cartons.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/** Reads the statements that describe the lines of an input. */
final class LineParser {
  private static final int DEEPEST = 8;

  private final Description description;
  private final Map<String, Declaration> declarations;
  private final Deque<Statement> left;

  private LineParser(
      Description description, Map<String, Declaration> declarations, List<Statement> lines) {
    this.description = description;
    this.declarations = declarations;
    this.left = new ArrayDeque<>(lines);
  }

  static void read(List<Statement> lines, Map<String, Declaration> declarations, Description into)
      throws InvalidTextException {
    if (lines.isEmpty()) {
      throw new InvalidTextException(1, 1, "the format describes no line of input");
    }
    LineParser parser = new LineParser(into, declarations, lines);
    while (!parser.left.isEmpty()) {
      parser.statement(into.whole);
    }
  }

  private void statement(Repeat repeat) throws InvalidTextException {
    Statement next = left.remove();
    if (repeat.isChoice || repeat.choices.isEmpty()) {
      repeat.choices.add(new ArrayList<>());
    }
    int choice = repeat.choices.size() - 1;
    if (next.holds(":") && !repeat.isChoice) {
      block(next, inner(next, repeat, choice));
      return;
    }
    while (!next.ended()) {
      item(next, repeat, choice);
    }
    if (next.holds(":")) {
      throw next.peek().error("each choice is one line");
    }
    repeat.choices.get(choice).add(new Part.LineEnd());
  }

  private void block(Statement heading, Repeat repeat) throws InvalidTextException {
    heading.expect("times");
    if (heading.take("one")) {
      heading.expect("of");
      repeat.isChoice = true;
    }
    heading.expectEnd();
    Lexeme colon = heading.peek();
    if (!left.isEmpty() && left.element().take("{")) {
      Lexeme brace = left.remove().peek();
      while (left.isEmpty() || !left.element().take("}")) {
        if (left.isEmpty()) {
          throw brace.error("this brace is never closed");
        }
        statement(repeat);
      }
      left.remove();
    } else if (!left.isEmpty()
        && left.element().peek().line() == colon.line()
        && !repeat.isChoice) {
      statement(repeat);
    } else {
      while (!left.isEmpty()
          && left.element().indent > heading.indent
          && !left.element().peek().is("}")) {
        statement(repeat);
      }
    }
    if (repeat.choices.isEmpty()) {
      throw colon.error("expected the lines to repeat, indented or in braces");
    }
  }

  private void item(Statement line, Repeat repeat, int choice) throws InvalidTextException {
    List<Part> parts = repeat.choices.get(choice);
    String sign = line.peek(1).kind() == Lexeme.Kind.NUMBER && line.take("-") ? "-" : "";
    Lexeme first = line.peek();
    if (first.kind() == Lexeme.Kind.SIGN || first.is(",") || first.is("times")) {
      throw first.is("times")
          ? first.error("a repeat needs a colon after times")
          : line.unexpected("a name, a number, or a word in quotes");
    }
    line.next();
    if (first.kind() != Lexeme.Kind.NAME) {
      description.word(first);
      parts.add(new Part.Fixed(sign + first.text()));
    } else if (line.take("[")) {
      Repeat list = inner(line, repeat, choice);
      line.expect("]");
      list.choices.add(List.of(value(first, list, 0)));
    } else {
      parts.add(value(first, repeat, choice));
    }
  }

  /** Reads a count, and adds a repeat with it. */
  private Repeat inner(Statement text, Repeat outer, int choice) throws InvalidTextException {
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
    count.names().forEach(outer::borrow);
    Repeat inner = description.repeat(outer, choice, count, place);
    outer.choices.get(choice).add(inner);
    return inner;
  }

  private Name earlier(Lexeme spelling, Repeat repeat, int choice) throws InvalidTextException {
    List<Name> all = description.spelled(spelling.text());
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
    for (Name other : description.spelled(spelling.text())) {
      if (repeat.line(choice).isEmpty()
          || other.line().isEmpty()
          || other.line().equals(repeat.line(choice))) {
        throw spelling.error(
            spelling + " is already a name; only the lines of a choice may share one");
      }
    }
    if (description.names.size() > Description.MOST_NAMES) {
      throw spelling.error("this format has too many names and lists");
    }
    Declaration declared = declarations.getOrDefault(spelling.text(), Declaration.INTEGER);
    Name length =
        declared.alphabet().isEmpty()
            ? null
            : description.add(Name.Kind.LENGTH, spelling, "|" + spelling + "|", repeat, choice);
    Name name = description.add(Name.Kind.VALUE, spelling, spelling.text(), repeat, choice);
    name.declared = declared;
    name.length = length;
    return name;
  }
}
