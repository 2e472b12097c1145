package cartons.format.bounds;

import cartons.format.model.Comparison;
import cartons.format.model.Condition;
import cartons.format.model.Expression;
import cartons.format.model.Name;
import cartons.format.number.Interval;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** What conditions say of the range of a name. */
record ConditionBounds(Function<Name, Interval> ranges) {
  /** A name lies within what some option lets it be. */
  Interval of(Name name, Condition condition) {
    return possible(name, condition.options()).stream()
        .reduce(Interval::joined)
        .orElse(ranges.apply(name));
  }

  /** For a list whose rows have bounds of their own: a range that holds all of those. */
  Interval ofSomeRows(Name name, List<Condition> conditions) {
    List<Interval> each = new ArrayList<>();
    for (Condition condition : conditions) {
      each.addAll(
          possible(name, condition.options().stream().map(ConditionBounds::onWholeLists).toList()));
    }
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

  /** What a name can be under each option that can be met. */
  private List<Interval> possible(Name name, List<List<Comparison>> options) {
    List<Interval> possible = new ArrayList<>();
    for (List<Comparison> option : options) {
      List<Comparison> bounds =
          option.stream().filter(each -> each.isBound() && !each.hasElements()).toList();
      IntervalNarrowing narrowed = new IntervalNarrowing(ranges);
      if (narrowed.by(bounds).isEmpty()) {
        possible.add(narrowed.apply(name));
      }
    }
    return possible;
  }

  /** As if each element stood for its whole list. Comparisons within one list are left out. */
  private static List<Comparison> onWholeLists(List<Comparison> option) {
    return option.stream()
        .map(each -> each.mapElements(one -> one.letter().isEmpty() ? one.name() : one))
        .filter(each -> each.names().size() == each.sides().flatMap(Expression::names).count())
        .toList();
  }
}
