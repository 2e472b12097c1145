package cartons.format.parse;

import cartons.format.model.Comparison;
import cartons.format.model.Expression;
import cartons.format.model.InvalidTextException;
import cartons.format.model.Name;
import cartons.format.model.Place;
import cartons.format.model.Repeat;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads one rule, for one line of a choice or for none. */
final class RuleParser implements ExpressionParser.Scope {
  private static final int MOST_COMPARISONS = 1000;
  private static final Set<String> OPERATORS = Set.of("<", "<=", ">", ">=", "=", "!=");

  private final FormatBuilder format;
  private final Statement text;
  private final Optional<Repeat.Line> line;

  /**
   * Stand-ins for {@code i}, until its list is known, and for a name of another line of a choice.
   */
  private final Name position;

  private final Name absent;

  private RuleParser(FormatBuilder format, Statement text, Optional<Repeat.Line> line) {
    this.format = format;
    this.text = text;
    this.line = line;
    this.position = new Name(Name.Kind.POSITION, text.peek().place(), -1, format.whole, -1);
    this.absent = new Name(Name.Kind.VALUE, text.peek().place(), -1, format.whole, -1);
  }

  static void read(Statement rule, FormatBuilder into, boolean eagerCommas)
      throws InvalidTextException {
    List<Optional<Repeat.Line>> lines =
        into.names.stream()
            .filter(name -> name.isValue() && rule.holds(name.toString()))
            .map(Name::line)
            .filter(Optional::isPresent)
            .distinct()
            .toList();
    for (Optional<Repeat.Line> line :
        lines.isEmpty() ? List.of(Optional.<Repeat.Line>empty()) : lines) {
      Statement text = rule.again();
      RuleParser parser = new RuleParser(into, text, line);
      do {
        if (CallParser.comesNext(text)) {
          CallParser.read(text, parser, into);
        } else {
          for (Chain chain : parser.chain().rules(eagerCommas)) {
            parser.add(chain);
          }
        }
      } while (text.take(","));
      text.expectEnd();
    }
  }

  @Override
  public Name name(Lexeme spelling) throws InvalidTextException {
    List<Name> all = format.spelled(spelling.text());
    if (all.isEmpty() && !spelling.is("i")) {
      throw spelling.error("unknown name " + spelling);
    }
    return all.stream()
        .filter(name -> name.line().isEmpty() || name.line().equals(line))
        .findFirst()
        .orElse(all.isEmpty() ? position : absent);
  }

  boolean isAbsent(Name name) {
    return name.equals(absent);
  }

  /** The one that is known last, given that the others are known there too. */
  static Name last(Place place, List<Name> names) throws InvalidTextException {
    Name last =
        names.stream()
            .max(Comparator.comparingInt(name -> name.order))
            .filter(name -> name.id >= 0)
            .orElseThrow(() -> place.error(place + " needs a name"));
    for (Name name : names) {
      if (name.id >= 0 && !name.equals(last) && !name.isKnownAt(last)) {
        throw place.error(
            name + " and " + last + " are not in one row, nor in lists of one length");
      }
    }
    return last;
  }

  @Override
  public Expression total(Lexeme call, Expression value, @Nullable Lexeme counted)
      throws InvalidTextException {
    if (value.names().anyMatch(this::isAbsent)) {
      return absent;
    }
    Name last = last(call.place(), value.names().toList());
    if (last.kind == Name.Kind.TOTAL
        || (counted != null && (counted.text().isEmpty() || !(value instanceof Name)))) {
      throw call.error(
          counted == null
              ? "a total cannot hold another"
              : "count takes a name, and what to count in it");
    }
    Expression term = value.replace(position, last.repeat.position);
    String spelling = call + "(" + term + (counted == null ? "" : ", " + counted) + ")";
    return format.total(
        call.place().saying(spelling), term, last, counted == null ? "" : counted.text());
  }

  private Chain chain() throws InvalidTextException {
    List<List<Chain.Member>> groups = new ArrayList<>(List.of(group(0)));
    List<Lexeme> links = new ArrayList<>();
    while (OPERATORS.stream().anyMatch(text.peek()::is)) {
      links.add(text.next());
      groups.add(group(links.size()));
    }
    if (links.isEmpty()) {
      throw text.unexpected("a comparison");
    }
    return new Chain(groups, links);
  }

  /**
   * Besides its links, a chain says that its ends are in order, even where a list between is empty.
   */
  private void add(Chain chain) throws InvalidTextException {
    List<Lexeme> links = chain.links();
    for (int from = 0; from < links.size(); from++) {
      Lexeme link = links.get(from);
      String direction = link.text().substring(0, 1);
      for (int to = from + 1;
          to <= links.size()
              && (to == from + 1
                  || ("<>".contains(direction) && links.get(to - 1).text().startsWith(direction)));
          to++) {
        for (Chain.Member left : chain.groups().get(from)) {
          for (Chain.Member right : chain.groups().get(to)) {
            add(left.tuple(), to == from + 1 ? link.text() : direction + "=", right.tuple(), link);
          }
        }
      }
    }
  }

  /** A comma between two names may join them. Any other starts a new rule. */
  private List<Chain.Member> group(int linksBefore) throws InvalidTextException {
    List<Chain.Member> group = new ArrayList<>();
    boolean joins;
    do {
      boolean bars = text.peek().is("|");
      boolean named = isNameAhead(0) && (bars || !text.peek(1).is("("));
      int start = text.taken();
      Lexeme before = text.peek(start == 0 ? 0 : -1);
      group.add(new Chain.Member(tuple(), text.since(start), before));
      joins =
          linksBefore == 0
              || (named
                  && isNameAhead(1)
                  && !text.peek(2).is("(")
                  && (linksBefore < 2 || bars == text.peek(1).is("|")));
    } while (joins && text.take(","));
    return group;
  }

  private boolean isNameAhead(int ahead) {
    return text.peek(text.peek(ahead).is("|") ? ahead + 1 : ahead).kind() == Lexeme.Kind.NAME;
  }

  private List<Expression> tuple() throws InvalidTextException {
    boolean isTuple = false;
    for (int ahead = 1, depth = 1;
        text.peek().is("(") && depth > 0 && !text.peek(ahead).equals(text.peek(ahead + 1));
        ahead++) {
      depth += text.peek(ahead).is("(") ? 1 : text.peek(ahead).is(")") ? -1 : 0;
      isTuple |= depth == 1 && text.peek(ahead).is(",");
    }
    List<Expression> tuple = new ArrayList<>();
    isTuple = isTuple && text.take("(");
    do {
      tuple.add(
          text.peek().kind() == Lexeme.Kind.QUOTED
              ? new Expression.Word(format.word(text.peek()), text.next().toString())
              : new ExpressionParser(text, this).sum());
    } while (isTuple && text.take(","));
    if (isTuple) {
      text.expect(")");
    }
    return tuple;
  }

  private void add(List<Expression> left, String operator, List<Expression> right, Lexeme place)
      throws InvalidTextException {
    if (operator.startsWith(">")) {
      add(right, operator.replace('>', '<'), left, place);
      return;
    }
    List<Name> names = new Comparison(left, operator, right, place.place()).names();
    if (names.contains(absent)) {
      return;
    }
    requireAlike(left, operator, right, place);
    Repeat list =
        names.stream()
            .filter(name -> name.id >= 0)
            .max(
                Comparator.comparingInt((Name name) -> name.repeat.depth)
                    .thenComparingInt(name -> name.order))
            .map(name -> name.repeat)
            .orElse(format.whole);
    if (names.contains(position) && list.parent == null) {
      if (format.names.stream()
          .noneMatch(
              name ->
                  name.isValue() && name.repeat.parent != null && text.holds(name.toString()))) {
        throw place.error("i is a position only in a rule on a list or a repeated value");
      }
      return;
    }
    UnaryOperator<List<Expression>> placed =
        side -> side.stream().map(each -> each.replace(position, list.position)).toList();
    format.comparisons.add(
        new Comparison(placed.apply(left), operator, placed.apply(right), place.place()));
    if (format.comparisons.size() > MOST_COMPARISONS
        || format.names.size() > 2 * FormatBuilder.MOST_NAMES) {
      throw place.error("this format has too many rules");
    }
  }

  private static void requireAlike(
      List<Expression> left, String operator, List<Expression> right, Lexeme place)
      throws InvalidTextException {
    if (left.size() != right.size()) {
      throw place.error("these tuples differ in length");
    }
    for (int i = 0; i < left.size(); i++) {
      Expression word = left.get(i).isWord() ? left.get(i) : right.get(i);
      if (word.isWord()
          && (left.get(i).isWord() != right.get(i).isWord() || operator.startsWith("<"))) {
        throw place.error(
            word
                + " is a word: it can only equal another or differ from it; a length is written"
                + " |s|");
      }
    }
  }
}
