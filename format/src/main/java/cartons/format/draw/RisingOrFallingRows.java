package cartons.format.draw;

import cartons.format.bounds.BoundedFormat;
import cartons.format.model.Comparison;
import cartons.format.model.Condition;
import cartons.format.model.Expression;
import cartons.format.model.Name;
import cartons.format.number.HeldRange;
import cartons.format.number.Interval;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Under a rule such as {@code r_i < l_{i+1}}, the early rows must leave room for the rest.
 *
 * @param banded a range that is cut into a band for each row, where the rule spans two lists and so
 *     cannot steer the first
 */
record RisingOrFallingRows(boolean rises, Optional<HeldRange> banded) {
  private static final long SOME_ROW = 1000;

  static Optional<RisingOrFallingRows> of(Name name, BoundedFormat format) {
    return format.parsed().conditions().stream()
        .flatMap(Condition::comparisons)
        .filter(each -> each.operator().startsWith("<") && each.names().contains(name))
        .flatMap(each -> of(name, each, format).stream())
        .max(Comparator.comparing(each -> each.banded.isPresent()));
  }

  private static Optional<RisingOrFallingRows> of(
      Name name, Comparison rule, BoundedFormat format) {
    List<Name> values =
        rule.names().stream()
            .filter(each -> each.isValue() && each.repeat.depth == name.repeat.depth)
            .toList();
    long left = row(rule.left().get(0), values);
    long right = row(rule.right().get(0), values);
    if (!values.contains(name) || left == 0 || right == 0 || left == right) {
      return Optional.empty();
    }
    return Optional.of(
        new RisingOrFallingRows(
            left < right,
            values.stream()
                .map(format::range)
                .reduce(Interval::joined)
                .filter(any -> !values.stream().allMatch(each -> each.repeat.equals(name.repeat)))
                .map(all -> HeldRange.of(all, name.decimals()))));
  }

  /**
   * The row that one side speaks of while the rule is tested in some row, or 0 if there is no
   * single one.
   */
  private static long row(Expression side, List<Name> values) {
    if (side.names().filter(values::contains).count() != 1) {
      return 0;
    }
    return side.elements()
        .flatMap(element -> element.rows().stream())
        .findFirst()
        .map(
            index ->
                index.names().anyMatch(each -> each.kind == Name.Kind.POSITION)
                    ? index.evaluate(each -> each.number(SOME_ROW)).low().longValue()
                    : 0L)
        .orElse(SOME_ROW);
  }

  /** The part of a name's range that this row may use. */
  HeldRange share(HeldRange range, int row, int count) {
    HeldRange whole = banded.orElse(range);
    long half = (whole.high() / 2 - whole.low() / 2) / (banded.isPresent() ? count : count - row);
    long skipped = banded.isPresent() ? half * row : 0;
    long start = rises ? whole.low() + skipped + skipped : whole.high() - skipped - skipped;
    long end = HeldRange.sum(start, rises ? half + 1 : -half - 1);
    return new HeldRange(range.clamp(Math.min(start, end)), range.clamp(Math.max(start, end)));
  }
}
