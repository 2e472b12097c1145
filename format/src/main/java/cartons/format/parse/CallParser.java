package cartons.format.parse;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import cartons.format.lex.Lexeme;
import cartons.format.lex.Statement;
import cartons.format.model.Comparison;
import cartons.format.model.Expression;
import cartons.format.model.InvalidTextException;
import cartons.format.model.Name;
import cartons.format.model.Place;
import cartons.format.model.Repeat;
import cartons.format.model.Rule;
import cartons.format.model.RuleUse;
import cartons.format.rule.Rules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads a call of a {@link Rule}, such as {@code distinct(a)}, {@code tree(n, u, v)} or {@code x in
 * a}.
 */
record CallParser(Place call, Rule rule, List<Expression> arguments, RuleScope scope) {
  static boolean comesNext(Statement text) {
    Lexeme word = text.peek();
    return text.holds("in")
        || (word.isName() && text.peek(1).is("(") && Rules.spelled(word.text()).isPresent());
  }

  static void read(Statement text, RuleScope scope) throws InvalidTextException {
    Lexeme word = text.peek();
    if (text.holds("in")) {
      readMembership(text, scope);
      return;
    }
    List<Expression> arguments = new ArrayList<>();
    List<Name> names = new ArrayList<>();
    String spelled = text.next().text();
    int leading = Rules.spelled(spelled).orElseThrow().spelling().arguments().size();
    text.expect("(");
    boolean wrapped = text.peek(1).is("(") && text.take("letters") && text.take("(");
    boolean twoBrackets = wrapped || (spelled.equals("distinct") && text.take("("));
    do {
      if (arguments.size() < leading) {
        arguments.add(
            ExpressionParser.requireNumber(word, new ExpressionParser(text, scope).sum()));
      } else {
        names.add(scope.name(ExpressionParser.spelling(text)));
      }
    } while (text.take(","));
    text.expect(")");
    if (twoBrackets) {
      text.expect(")");
    }
    if (Stream.concat(names.stream(), arguments.stream().flatMap(Expression::names))
        .anyMatch(scope::isAbsent)) {
      return;
    }
    if (twoBrackets || !isWithinItsRow(spelled, names, word.place(), scope)) {
      add(spelled, wrapped, arguments, names, word.place(), scope);
    } else if (names.size() == 1) {
      add(spelled, true, arguments, names, word.place(), scope);
    } else {
      for (Comparison each : RuleUse.pairwiseDifferent(names, word.place())) {
        scope.format.add(each, false);
      }
    }
  }

  private static void readMembership(Statement text, RuleScope scope) throws InvalidTextException {
    Place place = text.peek().place();
    List<Name> names = new ArrayList<>();
    do {
      names.add(scope.name(ExpressionParser.spelling(text)));
    } while (text.take(","));
    String spelled = text.take("not") ? "not in" : "in";
    text.expect("in");
    Name list = scope.name(ExpressionParser.spelling(text));
    if (!scope.isAbsent(list) && names.stream().noneMatch(scope::isAbsent)) {
      add(spelled, false, List.of(list), names, place, scope);
    }
  }

  /** Whether it is on the letters of one word, or on some values of one test, and not on rows. */
  private static boolean isWithinItsRow(
      String spelled, List<Name> names, Place place, RuleScope scope) {
    if (!areInOneOuterRow(names)) {
      return false;
    }
    Name first = names.get(0);
    String call = names.stream().map(Name::toString).collect(joining(", ", spelled + "(", ")"));
    boolean orders = Rules.spelled(spelled).flatMap(Rule::onLetters).isPresent();
    boolean onLetters = orders && names.size() == 1 && first.length != null;
    boolean differ =
        names.size() > 1
            && spelled.matches("distinct|unique")
            && names.stream().allMatch(name -> name.isWord() == first.isWord());
    if (first.repeat.depth == 0 && orders && !onLetters && !differ) {
      scope.format.warn(
          place,
          call
              + " has no effect, since it is not on a list. To compare single values, write a < b"
              + " or a != b");
    }
    return first.repeat.depth == 0
        ? onLetters
        : (onLetters || differ) && scope.tests.holdsInEachTest(first, call);
  }

  private static boolean areInOneOuterRow(List<Name> names) {
    return names.stream().allMatch(name -> name.id >= 0 && name.repeat.depth <= 1)
        && names.stream().map(name -> name.repeat).distinct().count() == 1;
  }

  /** Adds a call, however it was written. */
  static void add(
      String spelled,
      boolean onLetters,
      List<Expression> arguments,
      List<Name> names,
      Place place,
      RuleScope scope)
      throws InvalidTextException {
    Rule written = Rules.spelled(spelled).orElseThrow();
    Rule rule = onLetters ? written.onLetters().orElse(null) : written;
    if (rule == null) {
      throw place.error(spelled + " is not a rule on letters; leave out letters()");
    }
    CallParser parser = new CallParser(place.saying(spelled), rule, List.copyOf(arguments), scope);
    Rule.Operands operands = rule.spelling().operands();
    parser.requireFit(names);
    if (operands == Rule.Operands.POOL
        && names.stream().map(name -> name.repeat).distinct().count() > 1) {
      parser.addAcrossLists(names);
      return;
    }
    boolean together =
        Set.of(Rule.Operands.TUPLE, Rule.Operands.EDGE, Rule.Operands.POOL).contains(operands);
    for (List<Name> each : together ? List.of(names) : names.stream().map(List::of).toList()) {
      parser.add(each, onLetters);
    }
  }

  /** Each list has no value twice, and none of an earlier one. */
  private void addAcrossLists(List<Name> names) throws InvalidTextException {
    Map<Repeat, List<Name>> rows =
        names.stream()
            .collect(groupingBy(name -> name.repeat, LinkedHashMap::new, Collectors.toList()));
    for (List<Name> row : rows.values()) {
      add(row.size() == 1 ? "distinct" : "unique", false, List.of(), row, call, scope);
    }
    for (Name later : names) {
      for (Name earlier : names) {
        if (earlier.order >= later.order || earlier.repeat.equals(later.repeat)) {
          continue;
        }
        if (earlier.isKnownAt(later) && !later.repeat.runsBeside(earlier.repeat)) {
          scope.format.add(Comparison.of(earlier, "!=", later, call), false);
        } else {
          add("not in", false, List.of(earlier), List.of(later), call, scope);
        }
      }
    }
  }

  private void requireFit(List<Name> names) throws InvalidTextException {
    Rule.Operands operands = rule.spelling().operands();
    if (operands == Rule.Operands.EDGE ? names.size() != 2 : names.isEmpty()) {
      throw call.error(
          call
              + " takes "
              + rule.spelling().arguments().stream().map(each -> each + ", and ").collect(joining())
              + (operands == Rule.Operands.EDGE ? "the two ends of an edge" : "a name"));
    }
    for (Name name : names) {
      String wanted =
          switch (operands) {
            case EDGE, EACH_INTEGER ->
                name.isWord() || name.decimals() > 0 ? " of whole numbers" : "";
            case EACH_WORD -> name.length == null ? " of words, declared as in s in \"a-z\"," : "";
            case POOL -> isAlike(name, names.get(0)) ? "" : " of one type";
            case MEMBER ->
                isAlike(name, (Name) arguments.get(0)) ? "" : " of the same type as the list";
            default -> "";
          };
      if (name.id < 0 || !wanted.isEmpty() || Collections.frequency(names, name) > 1) {
        throw call.error(call + " takes different names" + wanted + " from the lines");
      }
    }
  }

  private static boolean isAlike(Name one, Name other) {
    return one.isWord() == other.isWord()
        && one.decimals() == other.decimals()
        && (one.length == null) == (other.length == null);
  }

  private void requireEndedBefore(Name list, Name member) throws InvalidTextException {
    if (list.id < 0 || list.order > member.order || list.repeat.contains(member.repeat)) {
      String advice = "for a set of fixed values, write " + member + " in {1, 2}";
      throw call.error(list + " must be a list that has ended before " + member + "; " + advice);
    }
  }

  /** The name at which the rule can be tested. */
  private Name last(List<Name> names) throws InvalidTextException {
    Name last = RuleScope.last(call, names);
    Repeat rows = last.repeat;
    if (rule.spelling().operands() == Rule.Operands.MEMBER) {
      requireEndedBefore((Name) arguments.get(0), last);
      return last;
    }
    if (rule.spelling().operands() == Rule.Operands.EDGE
        && names.stream().anyMatch(end -> end.repeat.depth != rows.depth)) {
      throw call.error(
          "the two ends of an edge must be in one row, or in lists of one length, as in m times: u"
              + " v");
    }
    for (int i = 0; i < arguments.size(); i++) {
      for (Name name : arguments.get(i).names().toList()) {
        boolean follows = rule.readsColumns() && name.repeat.equals(rows.parent);
        if (name.id < 0
            || arguments.get(i).decimals() > 0
            || !(follows || name.isKnownAt(rows.position))) {
          throw call.error(
              rule.spelling().arguments().get(i)
                  + " must be a whole number that comes before the edges");
        }
        last = name.order > last.order ? name : last;
      }
    }
    return last;
  }

  private void add(List<Name> names, boolean onLetters) throws InvalidTextException {
    String all =
        Stream.concat(arguments.stream(), names.stream())
            .map(Object::toString)
            .collect(joining(", "));
    Place place =
        call.saying(
            rule.spelling().operands() == Rule.Operands.MEMBER
                ? names.get(0) + " " + call + " " + arguments.get(0)
                : call + "(" + (onLetters ? "letters(" + all + ")" : all) + ")");
    Name last = last(names);
    FormatBuilder format = scope.format;
    boolean overAllTests = scope.tests.reachesOverAllTests(rule, last, place);
    scope.takenWhole.add(last);
    int group = format.rules.size();
    boolean repeated = false;
    for (RuleUse other : format.rules) {
      if (other.last().repeat.equals(last.repeat)
          && other.overAllTests() == overAllTests
          && other.toString().equals(place.text())) {
        group = other.group();
        repeated |= other.last().equals(last);
      }
    }
    RuleUse use =
        new RuleUse(rule, arguments, List.copyOf(names), last, group, overAllTests, place);
    if (!rule.isOnlyComparisons(use) && !repeated) {
      format.rules.add(use);
    }
    format.comparisons.addAll(rule.comparisons(use));
  }
}
