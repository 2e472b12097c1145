package cartons.format.parse;

import cartons.format.lex.Lexeme;
import cartons.format.lex.Statement;
import cartons.format.model.Comparison;
import cartons.format.model.Expression;
import cartons.format.model.InvalidTextException;
import cartons.format.model.Name;
import cartons.format.model.Place;
import cartons.format.model.Repeat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the names in one rule stand for, on one line of a choice or on none. */
final class RuleScope implements ExpressionParser.Scope {
  final FormatBuilder format;
  final Statement rule;

  final TestScope tests;

  /** The names whose whole list a call or a total takes, whatever a range says. */
  final List<Name> takenWhole = new ArrayList<>();

  /** The ranges that have become a part of a condition. */
  final Set<Comparison> heeded = new HashSet<>();

  private final Optional<Repeat.Line> line;

  /** Stand-ins for index letters, until their lists are known. */
  private final Map<String, Name> letters = new HashMap<>();

  /** The stand-in for a name of another line of a choice. */
  private final Name absent;

  /** All that stands between square brackets in the rule. */
  private final Set<String> subscripts = new HashSet<>();

  RuleScope(FormatBuilder format, Statement rule, Optional<Repeat.Line> line, TestScope tests) {
    this.format = format;
    this.tests = tests;
    this.rule = rule;
    this.line = line;
    this.absent = new Name(Name.Kind.VALUE, rule.peek().place(), -1, format.whole, -1);
    int depth = 0;
    for (Lexeme word : rule.words()) {
      depth += word.is("[") ? 1 : word.is("]") ? -1 : 0;
      if (depth > 0 && !word.is("[")) {
        subscripts.add(word.text());
      }
    }
  }

  static List<Name> namesIn(Statement rule, FormatBuilder format) {
    return format.names.stream()
        .filter(name -> name.isValue() && rule.holds(name.toString()))
        .toList();
  }

  static boolean isLetter(Expression part) {
    return part instanceof Name name && name.id < 0 && name.kind == Name.Kind.POSITION;
  }

  Name letter(String spelling) {
    return letters.computeIfAbsent(
        spelling,
        text -> new Name(Name.Kind.POSITION, absent.place.saying(text), -1, format.whole, -1));
  }

  @Override
  public Name name(Lexeme spelling) throws InvalidTextException {
    List<Name> all = format.spelled(spelling.text());
    if (all.isEmpty()
        && (spelling.is("i")
            || (spelling.text().matches("[a-z]") && subscripts.contains(spelling.text())))) {
      return letter(spelling.text());
    }
    if (all.isEmpty()) {
      throw format.unknown(spelling);
    }
    return all.stream()
        .filter(name -> name.line().isEmpty() || name.line().equals(line))
        .findFirst()
        .orElse(absent);
  }

  boolean isAbsent(Name name) {
    return name.equals(absent);
  }

  /** Whether the rule has a subscript, and none but i, which has always meant the present row. */
  boolean hasOnlySubscriptI() {
    return subscripts.equals(Set.of("i"));
  }

  @Override
  public Expression element(Lexeme spelling, List<Expression> written) throws InvalidTextException {
    Name name = name(spelling);
    List<Expression> indices =
        written.stream()
            .map(index -> index instanceof Name i && i.toString().equals("i") ? letter("i") : index)
            .toList();
    if (name.id < 0) {
      return name;
    }
    boolean letter = name.length != null && endsAtALetter(name, indices.size());
    if (!letter && hasOnlySubscriptI() && indices.size() == 1) {
      return name;
    }
    int rows = indices.size() - (letter ? 1 : 0);
    if (rows > name.repeat.depth - (tests.isSaidOfEachTest() && name.repeat.depth > 0 ? 1 : 0)) {
      String takes = name.repeat.depth == 0 ? "no subscript, as it is no list" : "fewer subscripts";
      throw spelling.error(
          "%s takes %s; write a list in the lines as %s[n]".formatted(name, takes, name));
    }
    return new Expression.Element(
        name, indices.subList(0, rows), indices.stream().skip(rows).findFirst());
  }

  /** Whether the last of so many subscripts of a word picks a letter, and not a row. */
  private boolean endsAtALetter(Name word, int subscripts) {
    int depth = word.repeat.depth;
    if (hasOnlySubscriptI()
        && subscripts == 1
        && depth > 0
        && (depth > 1 || !comparesWithAWord())) {
      return false;
    }
    if (!hasOnlySubscriptI() && subscripts == 1 && hasALetter()) {
      return true;
    }
    if (subscripts != depth) {
      return subscripts > depth;
    }
    return (depth > 1 && hasALetter())
        || tests.holdsInEachTest(word, "the rule on " + word + " with a subscript");
  }

  private boolean hasALetter() {
    return rule.words().stream().anyMatch(each -> each.isQuoted() && each.text().length() == 1);
  }

  /** Whether {@code s_i} could be a letter: it stands in no bars, and beside no longer word. */
  private boolean comparesWithAWord() {
    return !rule.holds("|")
        && rule.words().stream().noneMatch(each -> each.isQuoted() && each.text().length() > 1);
  }

  /** The one that is known last, given that the others are known there too. */
  static Name last(Place place, List<Name> names) throws InvalidTextException {
    Name last = names.stream().max(Name.BY_ORDER).orElse(null);
    if (last == null || last.id < 0) {
      throw place.error(place + " needs a name from the lines, as in " + place + "(a)");
    }
    for (Name name : names) {
      if (name.id >= 0 && !name.equals(last) && !name.isKnownAt(last)) {
        throw place.error(
            name
                + " and "
                + last
                + " are not in one row, nor in lists of one length; write a rule for each, or leave"
                + " this to a validator");
      }
    }
    return last;
  }

  @Override
  public Expression total(Lexeme call, Expression written, @Nullable Lexeme counted)
      throws InvalidTextException {
    if (written
        .elements()
        .flatMap(Expression.Element::indices)
        .anyMatch(index -> !isLetter(index))) {
      throw call.error(
          "a total covers a whole list, so write it with no subscript, as in "
              + call
              + (counted == null ? "(a)" : "(a, 1)"));
    }
    Expression value =
        written.map(part -> part instanceof Expression.Element element ? element.name() : part);
    if (value.names().anyMatch(this::isAbsent)) {
      return absent;
    }
    Name last = last(call.place(), value.names().toList());
    if (last.kind == Name.Kind.TOTAL
        || (counted != null && (counted.text().isEmpty() || !(value instanceof Name)))) {
      throw call.error(
          counted == null
              ? "a total cannot hold another; bound each by itself, or leave this to a validator"
              : "count takes a name, and what to count in it, as in count(s, \"a\")");
    }
    Expression term =
        value.map(part -> isLetter(part) ? last.repeat.index(format.first(last.repeat)) : part);
    String spelling = call + "(" + term + (counted == null ? "" : ", " + counted) + ")";
    takenWhole.add(last);
    return scoped(call.place().saying(spelling), term, last, counted == null ? "" : counted.text());
  }

  /** A total over all tests, or all lists of one, is one of totals that each cover a list. */
  private Expression scoped(Place place, Expression term, Name last, String counted)
      throws InvalidTextException {
    if (last.repeat.depth == 1
        && last.length != null
        && tests.holdsInEachWord(last, place.text(), !counted.isEmpty() && !subscripts.isEmpty())) {
      return format.countInWord(place, last, counted);
    }
    if (last.repeat.depth == 1 && tests.isSaidOfEachTest()) {
      throw tests.cannotHold(place + ", which is of one value,");
    }
    Name total = format.total(place, term, last, counted);
    if (last.repeat.depth > 1) {
      tests.warnOfTotal(last, place.text());
    }
    while ((tests.reachesOverAllTests() && total.repeat.depth > 0)
        || (tests.isSaidOfEachTest() && total.repeat.depth > 1)) {
      total = format.total(place, total, total, "");
    }
    return total;
  }
}
