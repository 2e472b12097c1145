package cartons.format;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * Works out what the rules on a repeat's rows ask of its count, so that a drawn count can be
 * filled.
 */
final class CountHints {
  private final Description description;

  CountHints(Description description) {
    this.description = description;
  }

  void add(Repeat repeat) throws InvalidTextException {
    Expression count = repeat.count;
    Lexeme place = repeat.position.place;
    count.names().forEach(name -> name.isSize = name.kind == Name.Kind.VALUE || name.isSize);
    hint(
        Expression.of(0),
        count,
        new Lexeme(place.kind(), "a count of " + count, place.line(), place.column()));
    if (repeat
            .rowCost()
            .evaluate(name -> name.range)
            .low()
            .compareTo(BigDecimal.valueOf(Analysis.MOST_MADE))
        > 0) {
      throw place.error("even the smallest input has more than 4,000,000 values");
    }
    hint(
        repeat.rowCost(),
        repeat.room,
        new Lexeme(place.kind(), "the limit of 4,000,000 values", place.line(), place.column()));
    for (Total total : repeat.totals) {
      Interval term =
          total.terms().stream().map(Total.Term::range).reduce(Interval::joined).orElseThrow();
      hint(count.and('*', new Expression.Constant(term.low())), total.name(), total.name().place);
      Name last = total.terms().get(0).last();
      Optional<Expression> most =
          total.terms().get(0).value().equals(last)
                  && total.terms().get(0).counted().isEmpty()
                  && !repeat.isChoice
              ? limit(last, false)
              : Optional.empty();
      hint(
          total.name(),
          count.and('*', most.orElse(new Expression.Constant(term.high()))),
          total.name().place);
    }
    for (Structure structure : repeat.isChoice ? List.<Structure>of() : repeat.structures) {
      capacity(structure).ifPresent(most -> hint(count, most, structure.place()));
      if (structure.spans()) {
        structure.vertices().names().forEach(name -> name.isSize = true);
        hint(structure.vertices().and('-', Expression.of(1)), count, structure.place());
      }
    }
  }

  /** The most rows that a structure can have. */
  private Optional<Expression> capacity(Structure structure) {
    List<Name> names = structure.tuples().get(0).names;
    if (names.stream().anyMatch(name -> name.length != null || name.decimals() > 0)) {
      return Optional.empty();
    }
    Expression values =
        names.stream()
            .map(this::choices)
            .reduce((a, b) -> a.and(structure.isGraph() ? '>' : '*', b))
            .orElseThrow();
    return switch (structure.kind()) {
      case DISTINCT, INCREASING -> Optional.of(values);
      case SIMPLE ->
          Optional.of(
              values.and('*', values.and('-', Expression.of(1))).and('/', Expression.of(2)));
      case TREE -> Optional.of(structure.vertices().and('-', Expression.of(1)));
      default -> Optional.empty();
    };
  }

  /** At least as many values as a name can have within one repeat. */
  private Expression choices(Name name) {
    if (!name.declared.members().isEmpty()) {
      return Expression.of(name.declared.members().size());
    }
    Expression high = limit(name, false).orElse(new Expression.Constant(name.range.high()));
    return high.and('-', limit(name, true).orElse(new Expression.Constant(name.range.low())))
        .and('+', Expression.of(1));
  }

  /** A name's bound as the rules write it, in names that are known before its repeat. */
  private Optional<Expression> limit(Name name, boolean lower) {
    return description.rules.stream()
        .filter(rule -> rule.isBound() && (lower ? rule.right() : rule.left()).contains(name))
        .map(rule -> (lower ? rule.left() : rule.right()).get(0))
        .filter(
            bound ->
                bound
                    .names()
                    .allMatch(
                        each ->
                            each.isKnownAt(name.repeat.position)
                                && each.repeat.depth < name.repeat.depth))
        .reduce((a, b) -> a.and(lower ? '>' : '<', b));
  }

  private void hint(Expression low, Expression high, Lexeme place) {
    description.hints.add(Comparison.atMost(low, high, place));
  }
}
