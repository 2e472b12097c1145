package cartons.format.parse;

import static java.util.Objects.requireNonNull;

import cartons.format.model.Comparison;
import cartons.format.model.Condition;
import cartons.format.model.Expression;
import cartons.format.model.InvalidTextException;
import cartons.format.model.Name;
import cartons.format.model.Place;
import cartons.format.model.Repeat;
import cartons.format.number.Interval;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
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
            .max(Comparator.comparingInt(name -> name.order))
            .orElse(null);
    if (last == null) {
      throw place.error(condition + " has no name from the lines; leave it out");
    }
    List<Name> present =
        condition
            .comparisons()
            .flatMap(Comparison::sides)
            .flatMap(ConditionLimits::inPresentRow)
            .distinct()
            .toList();
    RuleScope.last(
        place,
        Stream.concat(
                present.stream().filter(name -> name.kind != Name.Kind.LETTER), Stream.of(last))
            .toList());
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
                    .anyMatch(
                        name ->
                            (name.isValue() || name.kind == Name.Kind.LENGTH)
                                && list.contains(name.repeat))
                || (elements.size() > 1
                    && present.stream().anyMatch(name -> list.contains(name.repeat)));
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
    if (element
        .indices()
        .anyMatch(
            index ->
                index.decimals() > 0
                    || (index.names().findAny().isEmpty()
                        && index.evaluate(none -> Interval.EMPTY).low().signum() <= 0))) {
      throw place.error(
          "there is no such element of "
              + element.name()
              + ": lists and letters count from 1, so add 1 to the index, or write the list as "
              + element.name()
              + "[0..n-1]");
    }
  }

  /** Whether it never lies after the present row. */
  private static boolean isEarlier(Expression.Element element) {
    for (int nth = 0; nth < element.rows().size(); nth++) {
      List<Expression> row = List.of(element.rows().get(nth));
      List<Expression> present = List.of(element.list(nth).position);
      if (row.get(0).names().anyMatch(Name::isValue)
          || !IndexLetters.holdsInSamples(
              new Comparison(row, "<=", present, Place.START), Map.of())) {
        return false;
      }
      if (IndexLetters.holdsInSamples(new Comparison(row, "<", present, Place.START), Map.of())) {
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
                new Comparison(
                    List.of(rows.get(0).and('+', list.position)),
                    "=",
                    List.of(list.count.and('+', Expression.of(1))),
                    Place.START),
                Map.of());
    return mirrored
        && condition
            .comparisons()
            .filter(each -> each.names().contains(element.name()))
            .allMatch(
                each ->
                    !each.operator().startsWith("<")
                        && each.sides()
                            .allMatch(side -> side.equals(element) || side.equals(element.name())));
  }
}
