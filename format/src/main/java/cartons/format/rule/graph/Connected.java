package cartons.format.rule.graph;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.model.Comparison;
import cartons.format.model.Expression;
import cartons.format.model.Name;
import cartons.format.model.RowCheck;
import cartons.format.model.Rule;
import cartons.format.model.RuleUse;
import cartons.format.number.DisjointSets;
import cartons.format.number.Interval;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apiguardian.api.API;

/**
 * The edges join all of n vertices, which are numbered from the lower bound of their ends. Unless
 * {@code allowsCycles}, they form a tree.
 */
@API(status = INTERNAL)
public record Connected(Spelling spelling, boolean allowsCycles) implements Rule {
  @Override
  public Set<Construction> construction() {
    return Set.of(Construction.SPANNING_TREE);
  }

  @Override
  public RowCheck check(RuleUse use, RowCheck.Context context) {
    long rows = context.valueOf(use.last().repeat.count);
    // No more vertices are kept than the rows could join, and one to tell that they could not.
    int kept = (int) Math.max(0, Math.min(context.valueOf(use.arguments().get(0)), rows + 2));
    DisjointSets sets = new DisjointSets(kept);
    return new RowCheck() {
      private int components = kept;

      @Override
      public boolean admits(RuleUse line, long[] values) {
        return allowsCycles || leader(line, 0, values) != leader(line, 1, values);
      }

      @Override
      public void add(RuleUse line, long[] values) {
        int a = leader(line, 0, values);
        int b = leader(line, 1, values);
        if (Math.min(a, b) >= 0 && sets.join(a, b)) {
          components--;
        }
      }

      @Override
      public Optional<String> flaw() {
        return Optional.of("some vertex is left out").filter(any -> components > 1);
      }

      /** Negative for a vertex that is not kept. */
      private int leader(RuleUse line, int end, long[] values) {
        long number = values[line.names().get(end).id] - line.firstVertex(context::range);
        return number < 0 || number >= kept ? -1 - end : sets.leader((int) number);
      }
    };
  }

  /** No vertex passes the last. */
  @Override
  public List<Comparison> bounds(RuleUse use, Function<Name, Interval> ranges) {
    Optional<BigDecimal> lowest =
        use.names().stream()
            .map(end -> ranges.apply(end).low())
            .filter(Interval::isBound)
            .min(Comparator.naturalOrder());
    if (lowest.isEmpty()) {
      return List.of();
    }
    Expression first = new Expression.Constant(lowest.get());
    Expression last = use.arguments().get(0).and('+', first).and('-', Expression.of(1));
    List<Comparison> bounds = new ArrayList<>();
    for (Name end : use.names()) {
      bounds.add(Comparison.atMost(first, end, use.place()));
      bounds.add(Comparison.atMost(end, last, use.place()));
    }
    return bounds;
  }

  @Override
  public Optional<Expression> mostRows(RuleUse use, List<Expression> choices) {
    return allowsCycles ? Optional.empty() : leastRows(use);
  }

  @Override
  public Optional<Expression> leastRows(RuleUse use) {
    return Optional.of(use.arguments().get(0).and('-', Expression.of(1)));
  }
}
