package cartons.format.bounds;

import cartons.format.model.Comparison;
import cartons.format.model.Condition;
import cartons.format.model.Expression;
import cartons.format.model.Name;
import cartons.format.number.Interval;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** What conditions say of the range of a name. */
record ConditionBounds(Function<Name, Interval> ranges) {
  /** A name lies within what some option lets it be. */
  Interval of(Name name, Condition condition) {
    return possible(
            condition.options().stream()
                .map(option -> option.stream().filter(each -> !each.hasElements()).toList()))
        .stream()
        .map(option -> option.apply(name))
        .reduce(Interval::joined)
        .orElse(ranges.apply(name));
  }

  /** For a list whose rows have bounds of their own: a range that holds all of those. */
  Interval ofSomeRows(Name name, List<Condition> conditions) {
    List<Interval> each =
        possible(
                conditions.stream()
                    .flatMap(condition -> condition.options().stream())
                    .map(ConditionBounds::onWholeLists))
            .stream()
            .map(option -> option.apply(name))
            .toList();
    return new Interval(
        each.stream()
            .map(Interval::low)
            .filter(Interval::isBound)
            .min(Comparator.naturalOrder())
            .orElse(ranges.apply(name).low()),
        each.stream()
            .map(Interval::high)
            .filter(Interval::isBound)
            .max(Comparator.naturalOrder())
            .orElse(ranges.apply(name).high()));
  }

  private List<IntervalNarrowing> possible(Stream<List<Comparison>> options) {
    return options
        .flatMap(
            option -> {
              IntervalNarrowing narrowed = new IntervalNarrowing(ranges);
              return narrowed.by(option.stream().filter(Comparison::isBound).toList()).isEmpty()
                  ? Stream.of(narrowed)
                  : Stream.empty();
            })
        .toList();
  }

  /** As if each element stood for its whole list. Comparisons within one list are left out. */
  private static List<Comparison> onWholeLists(List<Comparison> option) {
    return option.stream()
        .map(
            each ->
                each.map(
                    part ->
                        part instanceof Expression.Element element && element.letter().isEmpty()
                            ? element.name()
                            : part))
        .filter(
            each ->
                !each.hasElements()
                    && each.names().size() == each.sides().flatMap(Expression::names).count())
        .toList();
  }
}
