package cartons.format.draw;

import cartons.format.model.Expression;
import cartons.format.model.Name;
import cartons.format.model.Rule;
import cartons.format.model.RuleUse;
import cartons.format.number.HeldRange;
import cartons.format.number.Interval;
import cartons.format.number.SeededRandom;
import cartons.format.walk.CurrentValues;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The plans of one repeat, as a rule sees them when the first of its names is drawn. */
record RowDraft(
    ColumnPlans plans, Name first, int rows, CurrentValues known, ToLongFunction<HeldRange> draw)
    implements Rule.Draft {
  @Override
  public SeededRandom random() {
    return plans.random;
  }

  @Override
  public long[] column(Name name) {
    long[] plan = plans.plans[name.id];
    if (!name.equals(first)) {
      plans.plannedAhead.add(name);
    }
    if (plan == null || plan.length != rows) {
      HeldRange range = range(name);
      plan = LongStream.generate(() -> draw.applyAsLong(range)).limit(rows).toArray();
      plans.plans[name.id] = plan;
    }
    return plan;
  }

  @Override
  public HeldRange range(Name name) {
    Function<Name, Interval> before =
        other ->
            other.isKnownAt(first.repeat.position) ? known.apply(other) : known.format.range(other);
    return HeldRange.of(
            known.format.of(name).comparisons().lookingAhead(before, known.format::range),
            name.decimals())
        .within(known.format.of(name).comparisons().exact(before));
  }

  @Override
  public OptionalLong valueOf(Expression argument) {
    return argument.names().allMatch(name -> name.isKnownAt(first))
        ? OptionalLong.of(known.valueOf(argument))
        : OptionalLong.empty();
  }

  @Override
  public boolean ordersEnds(RuleUse edge) {
    return edge.names().size() > 1 && ColumnPlans.direction(known.format, edge) != 0;
  }

  @Override
  public int[] tree(int vertices) {
    return IntStream.range(0, vertices)
        .map(
            vertex ->
                vertex == 0
                    ? 0
                    : GraphDrawer.parent(plans.recipe.shape(), vertex, vertices, plans.random))
        .toArray();
  }
}
