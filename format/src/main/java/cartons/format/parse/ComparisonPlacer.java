package cartons.format.parse;

import static java.util.stream.Collectors.joining;

import cartons.format.model.Comparison;
import cartons.format.model.Condition;
import cartons.format.model.Expression;
import cartons.format.model.InvalidTextException;
import cartons.format.model.Name;
import cartons.format.model.Place;
import cartons.format.model.Repeat;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Adds the comparisons of one statement to the format, each in the form that is best met: as a
 * plain comparison, as a call of a rule, or else as a {@link Condition}.
 */
record ComparisonPlacer(RuleScope scope, List<Comparison> ranges) {
  private static final String VALIDATOR = "leave it to a validator or an assert";

  void add(Comparison written, boolean implied) throws InvalidTextException {
    if (namesAnotherLine(List.of(written))) {
      return;
    }
    Comparison comparison = alike(written);
    Place place = written.place();
    IndexLetters letters = new IndexLetters(scope, List.of(comparison), ranges);
    if (letters.hasTwoOnOneList()) {
      addOnPairs(comparison);
    } else if (letters.bindsAllOf(comparison)) {
      Comparison placed = letters.placed(comparison);
      List<List<Comparison>> options = exemptions(letters);
      if (options.isEmpty() && !placed.hasElements()) {
        warnOfAllPairs(placed);
        scope.format.add(placed, implied);
      } else if (!options.isEmpty() || !addedAsOrder(comparison)) {
        options.add(List.of(placed));
        add(Condition.of(options, place.saying(written.toString())));
      }
    } else if (RuleScope.namesIn(scope.rule, scope.format).stream()
        .allMatch(name -> name.repeat.depth == 0)) {
      throw place.error(
          "i is a position only in a rule on a list or a repeated value; put this range in"
              + " brackets after such a rule");
    } else if (comparison.hasElements()) {
      throw place.error(
          "it is not clear which list each index of " + written + " runs over; " + VALIDATOR);
    }
  }

  void addEither(List<List<Comparison>> written) throws InvalidTextException {
    List<Comparison> all = written.stream().flatMap(List::stream).toList();
    if (namesAnotherLine(all)) {
      return;
    }
    IndexLetters letters = new IndexLetters(scope, all, ranges);
    String text =
        written.stream()
            .map(option -> option.stream().map(Object::toString).collect(joining(" and ")))
            .collect(joining(" or "));
    Place place = scope.rule.peek().place().saying(text);
    if (letters.hasTwoOnOneList() || !all.stream().allMatch(letters::bindsAllOf)) {
      throw place.error(
          "a rule with or can run over a list only once; write distinct(x, y) for rows that differ,"
              + " or else "
              + VALIDATOR);
    }
    List<List<Comparison>> options = exemptions(letters);
    for (List<Comparison> option : written) {
      List<Comparison> placed = new ArrayList<>();
      for (Comparison each : option) {
        Comparison whole = letters.placed(alike(each));
        if (!whole.operator().equals("=")) {
          placed.add(whole);
          continue;
        }
        for (int i = 0; i < whole.left().size(); i++) {
          placed.add(Comparison.of(whole.left().get(i), "=", whole.right().get(i), whole.place()));
        }
      }
      options.add(List.copyOf(placed));
    }
    add(Condition.of(options, place));
  }

  private boolean namesAnotherLine(List<Comparison> rule) {
    return Stream.concat(rule.stream(), ranges.stream())
        .flatMap(each -> each.names().stream())
        .anyMatch(scope::isAbsent);
  }

  /** For each range that leaves some row out, the option of being such a row. */
  private List<List<Comparison>> exemptions(IndexLetters letters) throws InvalidTextException {
    List<List<Comparison>> options = new ArrayList<>();
    for (Comparison range : ranges) {
      if (letters.bindsAllOf(range)) {
        Comparison placed = letters.placed(alike(range));
        scope.heeded.add(range);
        if (!letters.coversAll(placed)) {
          options.add(List.of(placed.negated()));
        }
      }
    }
    return options;
  }

  private void warnOfAllPairs(Comparison placed) {
    List<Repeat> lists = placed.names().stream().map(name -> name.repeat).toList();
    boolean apart = false;
    for (Repeat a : lists) {
      apart |= lists.stream().anyMatch(b -> a.depth == b.depth && !a.equals(b) && !a.runsBeside(b));
    }
    if (apart && scope.hasOnlySubscriptI()) {
      scope.format.warn(
          placed.place(),
          "the lists of "
              + placed
              + " differ in length, so it is read as holding for every two elements. Write a_i and"
              + " b_j if that is meant, or a_j and b_j for those at one index");
    }
  }

  /** As in {@code a_i != a_j}, {@code (u_i, v_i) != (u_j, v_j)} and {@code a_i != b_j}. */
  private void addOnPairs(Comparison comparison) throws InvalidTextException {
    Place place = comparison.place();
    List<Expression.Element> left = indexedByLetters(comparison.left());
    List<Expression.Element> right = indexedByLetters(comparison.right());
    List<Name> names = left.stream().map(Expression.Element::name).toList();
    List<Name> others = right.stream().map(Expression.Element::name).toList();
    if (comparison.operator().equals("!=")
        && left.size() + right.size() == 2 * comparison.left().size()) {
      List<Expression> one = left.get(0).indices().toList();
      List<Expression> other = right.get(0).indices().toList();
      if (names.equals(others)
          && one.subList(0, one.size() - 1).equals(other.subList(0, other.size() - 1))) {
        CallParser.add(
            "distinct", left.get(0).letter().isPresent(), List.of(), names, place, scope);
        return;
      }
      if (names.size() == 1 && !names.get(0).repeat.equals(others.get(0).repeat)) {
        List<Name> both = Stream.of(names.get(0), others.get(0)).sorted(Name.BY_ORDER).toList();
        CallParser.add("not in", false, List.of(both.get(0)), List.of(both.get(1)), place, scope);
        return;
      }
    }
    throw place.error(
        comparison
            + " is on every two rows; write it as distinct(a), unique(u, v), simple(u, v),"
            + " increasing(a) or a rule on a_i and a_{i+1}, or else "
            + VALIDATOR);
  }

  private static List<Expression.Element> indexedByLetters(List<Expression> side) {
    return side.stream()
        .filter(Expression.Element.class::isInstance)
        .map(Expression.Element.class::cast)
        .filter(
            element ->
                element.indices().findAny().isPresent()
                    && element.indices().allMatch(RuleScope::isLetter))
        .toList();
  }

  /** As in {@code a_i < a_{i+1}}. */
  private boolean addedAsOrder(Comparison comparison) throws InvalidTextException {
    if (!(comparison.left().get(0) instanceof Expression.Element left)
        || !(comparison.right().get(0) instanceof Expression.Element right)
        || comparison.left().size() > 1
        || !comparison.operator().startsWith("<")
        || !left.name().equals(right.name())) {
      return false;
    }
    List<Expression> one = left.indices().toList();
    List<Expression> other = right.indices().toList();
    int last = one.size() - 1;
    for (int step : new int[] {1, -1}) {
      Expression next = one.get(last).and('+', Expression.of(step));
      if (one.subList(0, last).equals(other.subList(0, other.size() - 1))
          && one.stream().allMatch(index -> index.names().anyMatch(RuleScope::isLetter))
          && IndexLetters.holdsInSamples(next, "=", other.get(last))) {
        boolean strict = comparison.operator().equals("<");
        String word =
            step > 0 ? (strict ? "increasing" : "sorted") : strict ? "decreasing" : "nonincreasing";
        boolean onLetters = left.letter().isPresent();
        CallParser.add(word, onLetters, List.of(), List.of(left.name()), comparison.place(), scope);
        return true;
      }
    }
    return false;
  }

  private void add(Condition condition) throws InvalidTextException {
    ConditionLimits.require(condition);
    scope.format.conditions.add(condition);
  }

  /** A letter is compared with the code of a quoted letter or of a digit. */
  private static Comparison alike(Comparison written) throws InvalidTextException {
    Place place = written.place();
    if (written.left().size() != written.right().size()) {
      throw place.error("these tuples differ in length; give both the same number of values");
    }
    Comparison comparison =
        written.isOnLetters() ? written.map(ComparisonPlacer::asLetter) : written;
    for (int i = 0; i < comparison.left().size(); i++) {
      Expression left = comparison.left().get(i);
      Expression right = comparison.right().get(i);
      boolean ordersRows =
          left instanceof Expression.Element a
              && right instanceof Expression.Element b
              && a.name().equals(b.name())
              && a.indices().anyMatch(index -> index.names().anyMatch(RuleScope::isLetter));
      if (left.isWord() != right.isWord()
          || (left.isWord() && comparison.operator().startsWith("<") && !ordersRows)) {
        throw place.error(
            (left.isWord() ? left : right)
                + " is a word: it can only equal another or differ from it; a length is written"
                + " |s|, and a letter s[1]");
      }
    }
    return comparison;
  }

  private static Expression asLetter(Expression part) {
    String text = part.toString().replace("\"", "");
    return text.length() == 1 && part.hasNoNames() ? Expression.of(text.charAt(0)) : part;
  }
}
