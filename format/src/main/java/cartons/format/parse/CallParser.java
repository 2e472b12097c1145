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
    boolean wrapped =
        text.take("(") && text.peek(1).is("(") && text.take("letters") && text.take("(");
    boolean asTuple = spelled.equals("distinct") && text.take("(");
    do {
      if (arguments.size() < leading) {
        arguments.add(
            ExpressionParser.requireNumber(word, new ExpressionParser(text, scope).sum()));
      } else {
        names.add(scope.name(ExpressionParser.spelling(text)));
      }
    } while (text.take(","));
    text.expect(")");
    if (wrapped || asTuple) {
      text.expect(")");
    }
    if (Stream.concat(names.stream(), arguments.stream().flatMap(Expression::names))
        .noneMatch(scope::isAbsent)) {
      boolean byItself =
          !wrapped && !asTuple && isWithinItsRow(spelled, names, word.place(), scope);
      if (byItself && names.size() > 1) {
        for (Comparison each : RuleUse.pairwiseDifferent(names, word.place())) {
          scope.format.add(each, false);
        }

      } else {
        add(spelled, wrapped || byItself, arguments, names, word.place(), scope);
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
    Name first = names.isEmpty() ? null : names.get(0);
    if (first == null
        || first.repeat.depth > 1
        || names.stream().anyMatch(name -> name.id < 0 || !name.repeat.equals(first.repeat))) {
      return false;
    }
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
    Rule rule =
        onLetters
            ? written
                .onLetters()
                .orElseThrow(
                    () -> place.error(spelled + " is not a rule on letters; leave out letters()"))
            : written;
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
      for (Name earlier :
          names.stream()
              .filter(name -> name.order < later.order && !name.repeat.equals(later.repeat))
              .toList()) {
        if (earlier.isKnownAt(later) && !later.repeat.runsBeside(earlier.repeat)) {
          scope.format.add(new Comparison(List.of(earlier), "!=", List.of(later), call), false);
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
      throw call.error(
          list
              + " must be a list that has ended before "
              + member
              + "; for a set of fixed values, write "
              + member
              + " in {1, 2}");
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
    Place place =
        call.saying(
            rule.spelling().operands() == Rule.Operands.MEMBER
                ? names.get(0) + " " + call + " " + arguments.get(0)
                : Stream.concat(arguments.stream(), names.stream())
                    .map(Object::toString)
                    .collect(
                        joining(
                            ", ", call + (onLetters ? "(letters(" : "("), onLetters ? "))" : ")")));
    Name last = last(names);
    FormatBuilder format = scope.format;
    boolean overAllTests = scope.tests.reachesOverAllTests(rule, last, place);
    scope.takenWhole.add(last);
    List<RuleUse> alike =
        format.rules.stream()
            .filter(
                other ->
                    other.last().repeat.equals(last.repeat)
                        && other.overAllTests() == overAllTests
                        && other.toString().equals(place.text()))
            .toList();
    RuleUse use =
        new RuleUse(
            rule,
            arguments,
            List.copyOf(names),
            last,
            alike.isEmpty() ? format.rules.size() : alike.get(0).group(),
            overAllTests,
            place);
    if (!rule.isOnlyComparisons(use)
        && alike.stream().noneMatch(other -> other.last().equals(last))) {
      format.rules.add(use);
    }
    format.comparisons.addAll(rule.comparisons(use));
  }
}
