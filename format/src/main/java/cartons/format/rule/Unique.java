package cartons.format.rule;

import cartons.format.model.Comparison;
import cartons.format.model.Expression;
import cartons.format.model.RowCheck;
import cartons.format.model.Rule;
import cartons.format.model.RuleUse;
import cartons.format.number.HeldRange;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** No value comes twice among all the values of several names. */
record Unique(Spelling spelling) implements Rule {
  @Override
  public List<Comparison> comparisons(RuleUse use) {
    return RuleUse.pairwiseDifferent(use.names(), use.place());
  }

  @Override
  public Optional<Expression> mostRows(RuleUse use, List<Expression> choices) {
    // The names' values may all lie apart, so only like bounds say anything of the whole.
    return choices.stream().distinct().count() == 1
        ? Optional.of(choices.get(0).and('/', Expression.of(choices.size())))
        : choices.stream().reduce((a, b) -> a.and('<', b));
  }

  @Override
  public RowCheck check(RuleUse use, RowCheck.Context context) {
    Set<Long> seen = new HashSet<>();
    return new RowCheck() {
      @Override
      public boolean admits(RuleUse line, long[] values) {
        return line.names().stream().noneMatch(name -> seen.contains(values[name.id]));
      }

      @Override
      public void add(RuleUse line, long[] values) {
        line.names().forEach(name -> seen.add(values[name.id]));
      }
    };
  }

  /** The drafts are pooled, moved apart, and dealt out again. */
  @Override
  public void adjust(RuleUse use, Draft draft) {
    if (use.last().isWord()) {
      return;
    }
    long[] pool =
        use.names().stream()
            .flatMapToLong(name -> LongStream.of(draft.column(name)))
            .sorted()
            .toArray();
    use.names().stream()
        .map(draft::range)
        .max(Comparator.comparingLong(HeldRange::high))
        .orElseThrow()
        .spread(pool);
    if (draft.random().percent(80)) {
      draft.random().shuffle(pool);
    }
    int width = use.names().size();
    for (int row = 0; row < draft.rows(); row++) {
      if (draft.ordersEnds(use)) {
        Arrays.sort(pool, row * width, (row + 1) * width);
      }
      for (int nth = 0; nth < width; nth++) {
        draft.column(use.names().get(nth))[row] = pool[row * width + nth];
      }
    }
  }

  /** Where the values are just 1 to their number, they stay so. */
  @Override
  public Optional<LongUnaryOperator> afterRemoval(Supplier<long[]> kept, int before) {
    return LongStream.of(kept.get()).allMatch(value -> value >= 1 && value <= before)
        ? Permutation.ranks(kept)
        : Optional.empty();
  }
}
