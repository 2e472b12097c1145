package cartons.format.rule.graph;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.model.Comparison;
import cartons.format.model.Expression;
import cartons.format.model.Name;
import cartons.format.model.Repeat;
import cartons.format.model.RowCheck;
import cartons.format.model.Rule;
import cartons.format.model.RuleUse;
import cartons.format.number.DisjointSets;
import cartons.format.number.HeldRange;
import cartons.format.number.Interval;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.LongStream;
import org.apiguardian.api.API;

/**
 * A list gives the parent of each vertex of a tree, in any order. With a row fewer than there are
 * vertices, the first vertex is the root and has none. Otherwise the root's row holds the list's
 * lower bound, if that is no vertex, or else the root itself.
 */
@API(status = INTERNAL)
public record Parents(Spelling spelling) implements Rule {
  /** Vertices count from 1, unless the bounds of the list stop short of the number of vertices. */
  private static long firstVertex(RuleUse use, Function<Name, Interval> ranges) {
    Interval range = ranges.apply(use.last());
    return range.low().signum() <= 0
            && range.high().compareTo(use.arguments().get(0).evaluate(ranges).high()) < 0
        ? 0
        : 1;
  }

  @Override
  public List<Comparison> bounds(RuleUse use, Function<Name, Interval> ranges) {
    Comparison high = Comparison.atMost(use.last(), use.arguments().get(0), use.place());
    return Interval.isBound(ranges.apply(use.last()).low())
        ? List.of(high)
        : List.of(Comparison.atMost(Expression.of(1), use.last(), use.place()), high);
  }

  @Override
  public RowCheck check(RuleUse use, RowCheck.Context context) {
    Repeat list = use.last().repeat;
    long first = firstVertex(use, context::range);
    long marker = context.range(use.last()).low().longValue();
    int rows = (int) context.valueOf(list.count);
    long unlisted = context.valueOf(use.arguments().get(0)) - rows;
    DisjointSets trees = new DisjointSets(rows + 1);
    return new RowCheck() {
      private boolean rooted = unlisted == 1;

      private int child(long[] values) {
        return (int) values[list.position.id] - (unlisted == 1 ? 0 : 1);
      }

      private boolean isRoot(long[] values) {
        return values[use.last().id] == (marker < first ? marker : first + child(values));
      }

      @Override
      public boolean admits(RuleUse line, long[] values) {
        long parent = values[use.last().id] - first;
        return isRoot(values)
            ? !rooted
            : parent >= 0
                && parent < rows + (unlisted == 1 ? 1 : 0)
                && trees.leader((int) parent) != trees.leader(child(values));
      }

      @Override
      public void add(RuleUse line, long[] values) {
        rooted |= isRoot(values);
        if (!isRoot(values)) {
          trees.join(child(values), (int) (values[use.last().id] - first));
        }
      }

      @Override
      public Optional<String> flaw() {
        return Optional.of("there must be a row for each vertex, or for each but the first")
            .filter(any -> unlisted != 0 && unlisted != 1);
      }
    };
  }

  @Override
  public void adjust(RuleUse use, Draft draft) {
    long[] column = draft.column(use.last());
    int unlisted = draft.valueOf(use.arguments().get(0)).orElse(0) > column.length ? 1 : 0;
    int vertices = column.length + unlisted;
    HeldRange range = draft.range(use.last());
    long first = range.low() <= 0 && range.high() < vertices ? 0 : 1;
    long[] labels = LongStream.range(unlisted, vertices).toArray();
    if (draft.random().percent(85)) {
      draft.random().shuffle(labels);
    }
    IntUnaryOperator label = vertex -> vertex < unlisted ? 0 : (int) labels[vertex - unlisted];
    int[] parents = draft.tree(vertices);
    for (int vertex = unlisted; vertex < vertices; vertex++) {
      column[label.applyAsInt(vertex) - unlisted] =
          vertex == 0 && range.low() < first
              ? range.low()
              : first + label.applyAsInt(parents[vertex]);
    }
  }
}
