package cartons.format.bounds;

import cartons.format.model.Comparison;
import cartons.format.model.Expression;
import cartons.format.model.InvalidTextException;
import cartons.format.model.Name;
import cartons.format.model.ParsedFormat;
import cartons.format.model.Place;
import cartons.format.model.Repeat;
import cartons.format.model.RuleUse;
import cartons.format.model.Total;
import cartons.format.number.Interval;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Works out what the rules on a repeat's rows ask of its count, so that a drawn count can be
 * filled.
 */
record CountBounds(
    ParsedFormat format, Set<Comparison> comparisons, Function<Name, Interval> ranges) {
  List<Comparison> of(Repeat repeat) throws InvalidTextException {
    Place place = repeat.position.place;
    Expression cost = format.rowCost(repeat);
    if (cost.evaluate(ranges).low().compareTo(BigDecimal.valueOf(BoundedFormat.MOST_MADE)) > 0) {
      throw place.error("even the smallest input has more than 4,000,000 values; lower the count");
    }
    List<Comparison> hints = new ArrayList<>();
    hints.add(
        Comparison.atMost(
            Expression.of(0), repeat.count, place.saying("a count of " + repeat.count)));
    Place limit = place.saying("the limit of 4,000,000 values");
    hints.add(Comparison.atMost(cost, repeat.room, limit));
    // In s[n]; |s| = n, the count alone decides the cost, before any length is drawn.
    Expression whole = repeat.count.and('*', cost.map(part -> lengthByCount(part, repeat)));
    if (!whole.equals(repeat.count.and('*', cost))
        && whole.evaluate(ranges).high().doubleValue() > BoundedFormat.MOST_MADE) {
      hints.add(Comparison.atMost(whole, Expression.of(BoundedFormat.MOST_MADE), limit));
    }
    hints.addAll(byRules(repeat));
    return hints;
  }

  private Expression lengthByCount(Expression part, Repeat repeat) {
    return part instanceof Name length && length.kind == Name.Kind.LENGTH
        ? Comparison.equalTo(length, comparisons).stream()
            .filter(other -> other.names().anyMatch(repeat.count.names().toList()::contains))
            .findFirst()
            .orElse(part)
        : part;
  }

  /** Just those that follow from its totals and its rules. */
  List<Comparison> byRules(Repeat repeat) {
    List<Comparison> hints = new ArrayList<>();
    format.totalsOver(repeat).forEach(total -> hints.addAll(of(total)));
    for (RuleUse use : repeat.isChoice() ? List.<RuleUse>of() : format.rulesOn(repeat)) {
      if (use.names().stream().noneMatch(name -> name.length != null || name.decimals() > 0)) {
        use.rule()
            .mostRows(use, use.names().stream().map(this::choices).toList())
            .ifPresent(most -> hints.add(Comparison.atMost(repeat.count, most, use.place())));
      }
      use.rule()
          .leastRows(use)
          .ifPresent(least -> hints.add(Comparison.atMost(least, repeat.count, use.place())));
    }
    return hints;
  }

  private List<Comparison> of(Total total) {
    Expression count = total.repeat().count;
    Interval each =
        total.terms().stream()
            .map(term -> term.range(ranges))
            .reduce(Interval::joined)
            .orElseThrow();
    Total.Term first = total.terms().get(0);
    boolean ofOneName =
        first.value().equals(first.last())
            && first.counted().isEmpty()
            && !total.repeat().isChoice();
    Expression least = new Expression.Constant(each.low());
    Expression most =
        ofOneName ? limit(first.last(), false, each) : new Expression.Constant(each.high());
    return List.of(
        Comparison.atMost(count.and('*', least), total.name(), total.name().place),
        Comparison.atMost(total.name(), count.and('*', most), total.name().place));
  }

  /** At least as many values as a name can have within one repeat. */
  private Expression choices(Name name) {
    if (!name.type.members().isEmpty()) {
      return Expression.of(name.type.members().size());
    }
    Interval range = ranges.apply(name);
    return limit(name, false, range).and('-', limit(name, true, range)).and('+', Expression.of(1));
  }

  /** A name's bound as the rules write it in names known before its repeat, or else the range's. */
  private Expression limit(Name name, boolean lower, Interval range) {
    Predicate<Name> isOuter =
        each -> each.isKnownAt(name.repeat.position) && each.repeat.depth < name.repeat.depth;
    return comparisons.stream()
        .filter(rule -> rule.isBound() && (lower ? rule.right() : rule.left()).contains(name))
        .map(rule -> (lower ? rule.left() : rule.right()).get(0))
        .filter(bound -> bound.names().allMatch(isOuter))
        .reduce((a, b) -> a.and(lower ? '>' : '<', b))
        .orElse(new Expression.Constant(lower ? range.low() : range.high()));
  }
}
