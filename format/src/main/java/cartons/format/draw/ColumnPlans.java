package cartons.format.draw;

import cartons.format.bounds.BoundedFormat;
import cartons.format.model.Condition;
import cartons.format.model.Expression;
import cartons.format.model.Name;
import cartons.format.model.Rule;
import cartons.format.model.RuleUse;
import cartons.format.number.HeldRange;
import cartons.format.number.SeededRandom;
import cartons.format.walk.CurrentValues;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The values of names whose rows must be in some shape: in order, distinct, or the edges of a
 * graph.
 */
final class ColumnPlans {
  /** So many rows can meet any rule by chance, and the pinned bytes come of that. */
  private static final int MET_BY_CHANCE = 1000;

  private final BoundedFormat format;
  final CaseRecipe recipe;
  final SeededRandom random;

  /** Whether edges heed a comparison of their two ends. The pinned bytes come of not heeding it. */
  private final boolean careful;

  /** Names that were planned along with an earlier one of their row. */
  final Set<Name> plannedAhead = new HashSet<>();

  /** By the ids of names. */
  final long[] @Nullable [] plans;

  ColumnPlans(BoundedFormat format, CaseRecipe recipe, SeededRandom random, boolean careful) {
    this.careful = careful;
    this.format = format;
    this.recipe = recipe;
    this.random = random;
    plans = new long[format.names().size()][];
  }

  long @Nullable [] of(Name name) {
    return plans[name.id];
  }

  /** Draws all the rows of a name at once, if they must be in some shape. */
  void plan(Name name, int count, CurrentValues known, ToLongFunction<HeldRange> draw) {
    if (plannedAhead.remove(name)) {
      return;
    }
    draft(name, count, known, draw);
    RowDraft draft = new RowDraft(this, name, count, known, draw);
    // One with more arguments only renumbers vertices, which keeps what the others have built.
    format.of(name).rules().stream()
        .filter(use -> use.names().contains(name) && isFirstOf(use, name))
        .sorted(Comparator.comparingInt(use -> use.arguments().size()))
        .forEach(use -> use.rule().adjust(use, draft));
  }

  private static boolean isFirstOf(RuleUse use, Name name) {
    return use.names().stream().allMatch(other -> other.order >= name.order);
  }

  /** Whether being careful changes what is drawn. */
  static boolean needsCare(BoundedFormat format) {
    return format.parsed().rules().stream()
        .filter(use -> use.names().size() == 2)
        .anyMatch(use -> direction(format, use) != 0 && rise(format, use) == 0);
  }

  /** How the lower bound of an edge's second end compares with that of its first. */
  private static int rise(BoundedFormat format, RuleUse edge) {
    List<Name> ends = edge.names();
    return format.range(ends.get(1)).low().compareTo(format.range(ends.get(0)).low());
  }

  /** 1 if a comparison puts the first end of an edge below the second, and -1 if above. */
  static int direction(BoundedFormat format, RuleUse edge) {
    List<Name> ends = edge.names().subList(0, 2);
    return format.parsed().comparisons().stream()
        .filter(each -> each.operator().startsWith("<") && each.sides().allMatch(ends::contains))
        .mapToInt(each -> each.left().contains(ends.get(0)) ? 1 : -1)
        .findFirst()
        .orElse(0);
  }

  private void draft(Name name, int count, CurrentValues known, ToLongFunction<HeldRange> draw) {
    BoundedFormat.NameFacts facts = format.of(name);
    RuleUse edge =
        facts.rules().stream()
            .filter(this::looksLikeEdge)
            .max(Comparator.comparing(use -> use.builds(Rule.Construction.SPANNING_TREE)))
            .orElse(null);
    if (edge == null) {
      planList(name, count, known, draw);
    } else if (isFirstOf(edge, name)) {
      planEdges(edge, name, count, known);
    }
  }

  private void planList(Name name, int count, CurrentValues known, ToLongFunction<HeldRange> draw) {
    BoundedFormat.NameFacts facts = format.of(name);
    boolean falling = facts.builds(Rule.Construction.FALLING);
    boolean ordered = falling || facts.builds(Rule.Construction.RISING);
    boolean distinct =
        facts.rules().stream()
            .anyMatch(
                use -> use.names().size() == 1 && use.builds(Rule.Construction.DISTINCT_VALUES));
    CaseRecipe.ListOrder order =
        ordered
            ? (falling ? CaseRecipe.ListOrder.FALLING : CaseRecipe.ListOrder.RISING)
            : random.percent(recipe.alike()) ? recipe.order() : CaseRecipe.order(random);
    boolean dependsOnRow =
        facts.comparisons().inputs.stream()
            .anyMatch(input -> input.repeat.equals(name.repeat) && input.kind != Name.Kind.ROOM);
    plans[name.id] = null;
    if (count > 1
        && (distinct || ordered || (order != CaseRecipe.ListOrder.RANDOM && !dependsOnRow))) {
      HeldRange range = known.feasible(name);
      long[] plan = new long[count];
      Arrays.setAll(plan, row -> draw.applyAsLong(range));
      plans[name.id] = arranged(plan, order, distinct ? range : null);
      meetOtherRules(name, plans[name.id], order, ordered, known);
    }
  }

  /** Takes an ordered list from an earlier one, and moves a value to the row that must have it. */
  private void meetOtherRules(
      Name name, long[] plan, CaseRecipe.ListOrder order, boolean ordered, CurrentValues known) {
    if (!careful && plan.length <= MET_BY_CHANCE) {
      return;
    }
    BoundedFormat.NameFacts facts = format.of(name);
    for (RuleUse use : facts.rules()) {
      if (ordered && use.rule().spelling().word().equals("in")) {
        long[] all = known.sortedColumn((Name) use.arguments().get(0), name.repeat).clone();
        random.shuffle(all);
        Arrays.setAll(plan, row -> all.length == 0 ? 0 : all[row % all.length]);
        plans[name.id] = arranged(plan, order, null);
      }
    }
    for (Condition condition : facts.conditions()) {
      if (!ordered
          && facts.builds(Rule.Construction.DISTINCT_VALUES)
          && condition.tie(name) instanceof Expression.Constant value
          && condition.names().allMatch(each -> each.equals(name) || each.isKnownAt(name))) {
        long row = known.valueOf(condition.elements().get(0).rows().get(0)) - 1;
        moveToRow(plan, value.value().longValue(), row);
      }
    }
  }

  private static void moveToRow(long[] plan, long value, long row) {
    for (int at = 0; at < plan.length && row >= 0 && row < plan.length; at++) {
      if (plan[at] == value) {
        plan[at] = plan[(int) row];
        plan[(int) row] = value;
      }
    }
  }

  /** Whether it is on an edge, or on a pair of indices into one thing that may not repeat. */
  private boolean looksLikeEdge(RuleUse use) {
    List<Name> names = use.names();
    return use.isOnEdges()
        || (names.size() == 2
            && use.builds(Rule.Construction.DISTINCT_ROWS)
            && names.get(0).repeat.equals(names.get(1).repeat)
            && format.of(names.get(1)).pointsInto().stream()
                .anyMatch(
                    size ->
                        format.isSize(size)
                            && format.of(names.get(0)).pointsInto().contains(size)));
  }

  /** With a range, the values are first made distinct within it. */
  private long[] arranged(long[] values, CaseRecipe.ListOrder order, @Nullable HeldRange range) {
    if (order == CaseRecipe.ListOrder.PERIODIC && range == null) {
      int period = 2 + random.below(3);
      Arrays.setAll(values, i -> values[i % period]);
      return values;
    }
    Arrays.sort(values);
    int last = values.length - 1;
    if (range != null) {
      range.spread(values);
    }
    if (order == CaseRecipe.ListOrder.RANDOM || order == CaseRecipe.ListOrder.PERIODIC) {
      random.shuffle(values);
    }
    return order == CaseRecipe.ListOrder.FALLING
        ? IntStream.rangeClosed(0, last).mapToLong(i -> values[last - i]).toArray()
        : values;
  }

  private void planEdges(RuleUse edge, Name earlier, int count, CurrentValues known) {
    Name u = edge.names().get(0);
    Name v = edge.names().get(1);
    long first = edge.firstVertex(format::range);
    int rise = rise(format, edge);
    boolean spans = edge.builds(Rule.Construction.SPANNING_TREE);
    long vertices =
        spans
            ? known.valueOf(edge.arguments().get(0))
            : known.feasible(earlier).high()
                - first
                + (rise != 0 && earlier.equals(rise > 0 ? u : v) ? 2 : 1);
    boolean simple =
        format.of(u).builds(Rule.Construction.SIMPLE_GRAPH)
            || ((format.of(u).builds(Rule.Construction.DISTINCT_ROWS) || random.percent(50))
                && (double) vertices * (double) (vertices - 1) / 2 >= count);
    long[] edges =
        GraphDrawer.draw(
            recipe.shape(),
            (int) Math.max(2, Math.min(vertices, 1 << 30)),
            count,
            spans || recipe.shape() != GraphDrawer.GraphShape.RANDOM,
            simple,
            random);
    planEnds(u, v, edges, first, rise == 0 && careful ? direction(format, edge) : rise, count);
  }

  /** {@code turn} is 1 where u must be the smaller end, -1 where v must, and otherwise 0. */
  private void planEnds(Name u, Name v, long[] edges, long first, int turn, int count) {
    long[] from = new long[count];
    long[] to = new long[count];
    boolean flips = random.percent(70);
    for (int i = 0; i < count; i++) {
      int a = GraphDrawer.first(edges[i]);
      int b = GraphDrawer.second(edges[i]);
      boolean swap = turn == 0 ? flips && random.percent(50) : (turn > 0) == (a > b);
      from[i] = first + (swap ? b : a);
      to[i] = first + (swap ? a : b);
    }
    plans[u.id] = from;
    plans[v.id] = to;
  }
}
