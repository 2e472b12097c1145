package cartons.format.rule;

import cartons.format.model.Comparison;
import cartons.format.model.Expression;
import cartons.format.model.RowCheck;
import cartons.format.model.Rule;
import cartons.format.model.RuleUse;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** Each of 1 to the list's length comes once. */
record Permutation(Spelling spelling) implements Rule {
  @Override
  public Set<Construction> construction() {
    return Set.of(Construction.DISTINCT_VALUES);
  }

  @Override
  public RowCheck check(RuleUse use, RowCheck.Context context) {
    return new SeenRows();
  }

  @Override
  public List<Comparison> comparisons(RuleUse use) {
    return List.of(
        Comparison.atMost(Expression.of(1), use.last(), use.place()),
        Comparison.atMost(use.last(), use.last().repeat.count, use.place()));
  }

  @Override
  public Optional<LongUnaryOperator> afterRemoval(Supplier<long[]> kept, int before) {
    return ranks(kept);
  }

  /** Each value becomes its rank. */
  static Optional<LongUnaryOperator> ranks(Supplier<long[]> kept) {
    long[] sorted = LongStream.of(kept.get()).sorted().toArray();
    return Optional.of(value -> Arrays.binarySearch(sorted, value) + 1L);
  }
}
