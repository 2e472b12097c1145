package cartons.format.parse;

import cartons.format.model.Comparison;
import cartons.format.model.Expression;
import cartons.format.model.Name;
import cartons.format.model.Repeat;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Finds the index ranges that a rule on a whole list cannot heed, such as that of distinct. */
record IndexRanges(FormatBuilder format, List<Comparison> ranges, List<Name> names) {
  /** Call it once all the rules are read, since a later one may say how long a word is. */
  void warnIfNarrow() {
    for (Comparison range : ranges) {
      if (!range.sides().allMatch(RuleScope::isLetter) && !leavesOutNothing(range)) {
        format.warn(
            range.place(),
            "the rule is read as holding for every "
                + names.get(0)
                + ", and not only where "
                + range
                + ". Leave that out if every one is meant, or else leave the rule to a validator");
      }
    }
  }

  private boolean leavesOutNothing(Comparison range) {
    if (!range.operator().startsWith("<")) {
      return false;
    }
    boolean fromZero =
        ranges.stream()
            .anyMatch(
                each -> each.left().contains(Expression.of(0)) && each.operator().equals("<="));
    boolean isUpper = RuleScope.isLetter(range.left().get(0));
    List<Expression> ends = new ArrayList<>();
    for (Name name : names) {
      ends.addAll(
          isUpper ? lastIndices(name, fromZero) : List.of(Expression.of(1), name.repeat.first));
    }
    return ends.stream()
        .map(end -> range.map(part -> RuleScope.isLetter(part) ? end : part))
        .anyMatch(atEnd -> IndexLetters.holdsInSamples(atEnd, Map.of()));
  }

  /** Of each list that holds it, and of its letters. */
  private List<Expression> lastIndices(Name name, boolean fromZero) {
    List<Expression> counts = new ArrayList<>();
    for (Repeat list = name.repeat; list.parent != null; list = list.parent) {
      counts.add(
          fromZero ? list.count : list.count.and('+', list.first).and('-', Expression.of(1)));
    }
    if (name.length != null) {
      counts.add(name.length);
      counts.addAll(Comparison.equalTo(name.length, format.comparisons));
    }
    return counts.stream()
        .map(count -> fromZero ? count.and('-', Expression.of(1)) : count)
        .toList();
  }
}
