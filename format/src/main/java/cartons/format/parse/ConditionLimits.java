package cartons.format.parse;

import static java.util.Objects.requireNonNull;

import cartons.format.model.Condition;
import cartons.format.model.Expression;
import cartons.format.model.InvalidTextException;
import cartons.format.model.Name;
import cartons.format.model.Place;
import cartons.format.model.Repeat;
import cartons.format.number.Interval;
import java.util.List;
import java.util.stream.Stream;

/** Refuses a condition that could not be tested in one pass over an input. */
final class ConditionLimits {
  private static final String VALIDATOR = "; leave it to a validator or an assert";

  private ConditionLimits() {}

  static void require(Condition condition) throws InvalidTextException {
    Place place = condition.place();
    Name last =
        condition
            .names()
            .filter(name -> name.kind != Name.Kind.LETTER)
            .max(Name.BY_ORDER)
            .orElse(null);
    if (last == null) {
      throw place.error(condition + " has no name from the lines; leave it out");
    }
    List<Name> present = condition.sides().flatMap(ConditionLimits::inPresentRow).toList();
    Stream<Name> needed = present.stream().filter(name -> name.kind != Name.Kind.LETTER);
    RuleScope.last(place, Stream.concat(needed, Stream.of(last)).toList());
    if (condition
        .comparisons()
        .anyMatch(each -> each.left().get(0).isWord() && each.operator().startsWith("<"))) {
      throw place.error(
          "words can be ordered only as a whole list; write sorted(s) or increasing(s)");
    }
    requireKnownElements(condition, present, last);
  }

  private static void requireKnownElements(Condition condition, List<Name> present, Name last)
      throws InvalidTextException {
    Place place = condition.place();
    List<Expression.Element> elements = condition.elements();
    for (Expression.Element element : elements) {
      requireInItsList(element, place);
      if (!element.rows().isEmpty()) {
        Repeat list = element.list(0);
        boolean moves =
            present.stream()
                .filter(name -> list.contains(name.repeat))
                .anyMatch(name -> name.isValueOrLength() || elements.size() > 1);
        if (element.name().line().isPresent()
            || !requireNonNull(list.parent).contains(last.repeat)
            || (moves && !isEarlier(element) && !isMirrored(element, condition))) {
          throw place.error(
              condition
                  + " compares rows with one that may come later, or that lies in a choice or"
                  + " another test"
                  + VALIDATOR);
        }
      }
    }
  }

  /** The names whose value in the present row is meant. */
  private static Stream<Name> inPresentRow(Expression part) {
    if (part instanceof Expression.Element element) {
      return Stream.concat(
          Stream.of(element.name()).filter(any -> element.rows().isEmpty()),
          element.indices().flatMap(ConditionLimits::inPresentRow));
    }
    return part instanceof Expression.Operation whole
        ? Stream.concat(inPresentRow(whole.left()), inPresentRow(whole.right()))
        : part.names();
  }

  private static void requireInItsList(Expression.Element element, Place place)
      throws InvalidTextException {
    if (element.indices().anyMatch(ConditionLimits::isNoIndex)) {
      String cause =
          "there is no such element of %1$s: lists and letters count from 1, so add 1 to the index,"
              + " or write the list as %1$s[0..n-1]";
      throw place.error(cause.formatted(element.name()));
    }
  }

  private static boolean isNoIndex(Expression index) {
    return index.decimals() > 0
        || (index.hasNoNames() && index.evaluate(none -> Interval.EMPTY).low().signum() <= 0);
  }

  /** Whether it never lies after the present row. */
  private static boolean isEarlier(Expression.Element element) {
    for (int nth = 0; nth < element.rows().size(); nth++) {
      Expression row = element.rows().get(nth);
      Name present = element.list(nth).position;
      if (row.names().anyMatch(Name::isValue) || !IndexLetters.holdsInSamples(row, "<=", present)) {
        return false;
      }
      if (IndexLetters.holdsInSamples(row, "<", present)) {
        return true;
      }
    }
    return true;
  }

  /**
   * As in {@code a_{i,j} = a_{j,i}} or {@code a_i = a_{n+1-i}}, where the later row tests the pair.
   */
  private static boolean isMirrored(Expression.Element element, Condition condition) {
    List<Expression> rows = element.rows();
    Repeat list = element.list(0);
    boolean mirrored =
        rows.size() == 2
            ? rows.equals(List.of(element.list(1).position, list.position))
            : IndexLetters.holdsInSamples(
                rows.get(0).and('+', list.position), "=", list.count.and('+', Expression.of(1)));
    List<Expression> pair = List.of(element, element.name());
    return mirrored
        && condition
            .comparisons()
            .filter(each -> each.names().contains(element.name()))
            .allMatch(
                each -> !each.operator().startsWith("<") && each.sides().allMatch(pair::contains));
  }
}
