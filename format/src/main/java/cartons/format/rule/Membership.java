package cartons.format.rule;

import static java.util.Objects.requireNonNullElse;

import cartons.format.model.Comparison;
import cartons.format.model.Expression;
import cartons.format.model.Name;
import cartons.format.model.RowCheck;
import cartons.format.model.Rule;
import cartons.format.model.RuleUse;
import cartons.format.number.HeldRange;
import cartons.format.number.Interval;
import cartons.format.number.SeededRandom;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Each value is among those of an earlier list; or, unless {@code among}, it is not. */
record Membership(Spelling spelling, boolean among) implements Rule {
  @Override
  public boolean readsColumns() {
    return true;
  }

  @Override
  public List<Comparison> bounds(RuleUse use, Function<Name, Interval> ranges) {
    Name list = (Name) use.arguments().get(0);
    Name bounded = requireNonNullElse(use.last().length, use.last());
    Interval range = ranges.apply(requireNonNullElse(list.length, list));
    return among && !bounded.isWord()
        ? List.of(
            Comparison.atMost(new Expression.Constant(range.low()), bounded, use.place()),
            Comparison.atMost(bounded, new Expression.Constant(range.high()), use.place()))
        : List.of();
  }

  @Override
  public RowCheck check(RuleUse use, RowCheck.Context context) {
    return new RowCheck() {
      /** Where the last search for another member stopped, so that all get their turn. */
      private int next;

      private long[] list() {
        return context.sortedColumn((Name) use.arguments().get(0), use.last().repeat);
      }

      @Override
      public boolean admits(RuleUse line, long[] values) {
        return (Arrays.binarySearch(list(), values[line.last().id]) >= 0) == among;
      }

      @Override
      public long repair(long value, HeldRange range, int attempt, SeededRandom random) {
        long[] list = list();
        int at = Arrays.binarySearch(list, value);
        if (!among) {
          return at < 0 ? value : beside(list, at, range);
        }
        if (list.length == 0) {
          return value;
        }
        int nearest = Math.min(at < 0 ? -at - 1 : at, list.length - 1);
        return list[attempt == 0 ? nearest : next++ % list.length];
      }

      @Override
      public String repair(String wish, int attempt, SeededRandom random) {
        long[] list = list();
        if (!among
            || list.length == 0
            || (attempt == 0 && Arrays.binarySearch(list, context.numberOf(wish)) >= 0)) {
          return wish;
        }
        return context.word(list[attempt == 0 ? random.below(list.length) : next++ % list.length]);
      }
    };
  }

  /**
   * The value just past the run of neighbours that holds {@code list[at]}, or else just before it.
   */
  private static long beside(long[] list, int at, HeldRange range) {
    int last = at;
    int first = at;
    for (int step = Integer.highestOneBit(list.length); step > 0; step /= 2) {
      last += last + step < list.length && list[last + step] - list[last] == step ? step : 0;
      first -= first >= step && list[first] - list[first - step] == step ? step : 0;
    }
    return list[last] < range.high() ? list[last] + 1 : HeldRange.sum(list[first], -1);
  }
}
