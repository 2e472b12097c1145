package cartons.format.parse;

import cartons.format.lex.Lexeme;
import cartons.format.lex.Statement;
import cartons.format.model.Comparison;
import cartons.format.model.Expression;
import cartons.format.model.InvalidTextException;
import cartons.format.model.Name;
import cartons.format.model.Part;
import cartons.format.model.Place;
import cartons.format.model.Repeat;
import cartons.format.model.ValueType;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** Reads the statements that describe the lines of an input. */
record LineParser(FormatBuilder format, Map<String, ValueType> types, Deque<Statement> left) {
  private static final int DEEPEST = 8;

  static void read(List<Statement> lines, Map<String, ValueType> types, FormatBuilder into)
      throws InvalidTextException {
    if (lines.isEmpty()) {
      throw new InvalidTextException(
          1, 1, "the format describes no line of input; add one for each, such as n m or a[n]");
    }
    LineParser parser = new LineParser(into, types, new ArrayDeque<>(lines));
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
    boolean empty =
        next.peek().isQuoted() && next.peek().text().isEmpty() && next.words().size() == 1;
    while (!empty && !next.ended()) {
      boolean quoted = next.peek().isQuoted();
      item(next, repeat, choice);
      if (!next.ended() && next.peek().touches() && (quoted || next.peek().isQuoted())) {
        format.add(repeat, choice, new Part.Glue());
      }
    }
    if (next.holds(":")) {
      throw next.peek().error("each choice is one line; write a list in it as a[k]");
    }
    format.add(repeat, choice, new Part.LineEnd());
  }

  private void block(Statement heading, Repeat outer, int choice) throws InvalidTextException {
    boolean until = heading.peek(2).is("until");
    Repeat.Heading head = until ? until(heading, outer, choice) : range(heading, outer, choice);
    if (!until) {
      heading.expect("times");
    }
    boolean isChoice = heading.take("one");
    if (isChoice) {
      heading.expect("of");
    }
    heading.expectEnd();
    Repeat repeat =
        body(heading, lines -> format.repeat(outer, choice, head, isChoice ? lines : 0), isChoice);
    if (!head.closing().isEmpty()) {
      head.closing().forEach(word -> format.add(outer, choice, new Part.Fixed(word)));
      format.add(outer, choice, new Part.LineEnd());
      differFromClosingRow(repeat, heading.words().get(0));
    } else if (until && (outer.depth > 0 || !left.isEmpty())) {
      throw head.place()
          .error(
              "nothing can follow rows that go on to the end; name the row that closes them, as in"
                  + " until 0 0");
    }
  }

  /** Reads {@code k times until end}, or {@code k times until 0 0}, where k is a new name. */
  private Repeat.Heading until(Statement heading, Repeat outer, int choice)
      throws InvalidTextException {
    Lexeme name = heading.next(Lexeme.Kind.NAME, "a new name for the number of rows");
    heading.expect("times");
    heading.expect("until");
    List<String> closing = new ArrayList<>();
    for (boolean toEnd = heading.take("end");
        !toEnd && (closing.isEmpty() || !(heading.ended() || heading.peek().is("one"))); ) {
      String sign = heading.take("-") ? "-" : "";
      Lexeme word =
          heading.peek().isQuoted()
              ? heading.next()
              : heading.next(Lexeme.Kind.NUMBER, "end, or the closing row");
      closing.addAll(List.of((sign + word.text()).strip().split(" +", -1)));
    }
    types.put(name.text(), ValueType.number(0, ValueType.Notation.UNWRITTEN));
    Name count = value(name, outer, choice);
    format.add(outer, choice, count);
    return new Repeat.Heading(count, Expression.of(1), List.copyOf(closing), name.place());
  }

  private void differFromClosingRow(Repeat repeat, Lexeme place) throws InvalidTextException {
    List<Part> parts = format.parts(repeat);
    List<Expression> names = new ArrayList<>();
    List<Expression> closing = new ArrayList<>();
    for (String word : repeat.closing) {
      if (!(parts.get(names.size()) instanceof Name name)
          || !(name.isWord() || word.matches("-?\\d+(\\.\\d+)?"))) {
        return;
      }
      names.add(name);
      closing.add(
          name.isWord()
              ? new Expression.Word(
                  format.word(place.as(Lexeme.Kind.QUOTED, word)), '"' + word + '"')
              : new Expression.Constant(new BigDecimal(word)));
    }
    format.add(new Comparison(names, "!=", closing, place.place()), false);
  }

  /** Reads a count, or the first and the last index. */
  private Repeat.Heading range(Statement text, Repeat outer, int choice)
      throws InvalidTextException {
    Place place = text.peek().place();
    Expression first = count(text, outer, choice);
    if (!text.take("..")) {
      return new Repeat.Heading(first, place);
    }
    Expression last = count(text, outer, choice);

    Expression count = last.and('-', first).and('+', Expression.of(1));
    if (first instanceof Expression.Constant start) {
      long shift = 1 - start.value().longValue();
      count = shift == 0 ? last : last.and(shift > 0 ? '+' : '-', Expression.of(Math.abs(shift)));
    }
    return new Repeat.Heading(count, first, List.of(), place);
  }

  /** Reads the lines of a repeat, which is made once they are counted. */
  private Repeat body(Statement heading, IntFunction<Repeat> maker, boolean isChoice)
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
      throw brace.error("this brace is never closed; add } after the last line to repeat");
    }
    if (read == 0) {
      throw colon.error("expected the lines to repeat, indented or in braces");
    }
    return repeat;
  }

  private void item(Statement line, Repeat repeat, int choice) throws InvalidTextException {
    if (line.take("(")) {
      alternatingList(line, repeat, choice);
      return;
    }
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
      list(List.of(first), line, repeat, choice);
    } else {
      format.add(repeat, choice, value(first, repeat, choice));
    }
  }

  /** Reads the rest of {@code (x y)[n]}. */
  private void alternatingList(Statement line, Repeat repeat, int choice)
      throws InvalidTextException {
    List<Lexeme> names = new ArrayList<>();
    do {
      names.add(line.next(Lexeme.Kind.NAME, "a name"));
    } while (!line.take(")"));
    line.expect("[");
    list(names, line, repeat, choice);
  }

  private void list(List<Lexeme> names, Statement line, Repeat repeat, int choice)
      throws InvalidTextException {
    Repeat list = format.repeat(repeat, choice, range(line, repeat, choice), 0);
    line.expect("]");
    for (Lexeme name : names) {
      format.add(list, 0, value(name, list, 0));
    }
    if (line.peek().is("[")) {
      throw line.peek()
          .error("a list lies on one line; write a matrix as n times: " + names.get(0) + "[m]");
    }
  }

  private Expression count(Statement text, Repeat outer, int choice) throws InvalidTextException {
    Lexeme place = text.peek();
    Expression count =
        ExpressionParser.requireNumber(
            place, new ExpressionParser(text, name -> earlier(name, outer, choice)).sum());
    if (count.decimals() > 0) {
      throw place.error("a count must be a whole number; leave out its decimals");
    }
    if (outer.depth == DEEPEST) {
      throw place.error(
          "lists and repeats may be nested at most "
              + DEEPEST
              + " deep; use a --generator for this input");
    }
    return count;
  }

  private Expression earlier(Lexeme spelling, Repeat repeat, int choice)
      throws InvalidTextException {
    List<Name> all = format.spelled(spelling.text());
    if (all.isEmpty() && spelling.is("i") && repeat.parent != null) {
      return repeat.index(repeat.first);
    }
    if (all.isEmpty()) {
      throw spelling.error(
          "unknown name " + spelling + ": a count can use only what comes before it");
    }
    for (Name name : all) {
      if (name.isInScope(repeat, choice)) {
        return name;
      }
    }
    throw spelling.error(
        spelling
            + " has no single value here; a count can use only values of its own"
            + " row, or of the rows around it");
  }

  private Name value(Lexeme spelling, Repeat repeat, int choice) throws InvalidTextException {
    for (Name other : format.spelled(spelling.text())) {
      if (repeat.line(choice).isEmpty()
          || other.line().isEmpty()
          || other.line().equals(repeat.line(choice))) {
        throw spelling.error(
            spelling
                + " is already a name; rename this one, say to "
                + spelling
                + "2, here and in its rules");
      }
    }
    if (format.names.size() > FormatBuilder.MOST_NAMES) {
      throw spelling.error("this format has too many names and lists; make like values one list");
    }
    return format.value(
        spelling.place(), types.getOrDefault(spelling.text(), ValueType.INTEGER), repeat, choice);
  }
}
