package cartons.format;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The values of names whose rows must be in some shape: in order, distinct, or the edges of a
 * graph.
 */
final class Plans {
  private final Manner manner;
  private final Dice dice;

  /** By the ids of names. */
  private final long[] @Nullable [] plans;

  Plans(int names, Manner manner, Dice dice) {
    this.manner = manner;
    this.dice = dice;
    plans = new long[names][];
  }

  long @Nullable [] of(Name name) {
    return plans[name.id];
  }

  /** Draws all the rows of a name at once, if they must be in some shape. */
  void plan(Name name, int count, Known known, ToLongFunction<Range> draw) {
    Structure.Tuple edge =
        name.tuples.stream()
            .filter(Structure.Tuple::looksLikeEdge)
            .max(Comparator.comparing(tuple -> tuple.structure.spans()))
            .orElse(null);
    if (edge != null) {
      if (edge.names.stream().allMatch(end -> end.order >= name.order)) {
        planEdges(edge, name, count, known);
      }
      return;
    }
    boolean ordered = name.isOrdered();
    boolean distinct =
        name.tuples.stream()
            .anyMatch(
                tuple ->
                    tuple.names.size() == 1 && tuple.structure.kind() != Structure.Kind.SORTED);
    Manner.Order order =
        ordered
            ? Manner.Order.RISING
            : dice.percent(manner.alike()) ? manner.order() : Manner.order(dice);
    boolean dependsOnRow =
        requireNonNull(name.rules).inputs.stream()
            .anyMatch(input -> input.repeat.equals(name.repeat) && input.kind != Name.Kind.ROOM);
    plans[name.id] = null;
    if (count > 1 && (distinct || ordered || (order != Manner.Order.RANDOM && !dependsOnRow))) {
      Range range = known.range(name);
      long[] plan = new long[count];
      Arrays.setAll(plan, row -> draw.applyAsLong(range));
      plans[name.id] = arranged(plan, order, distinct ? range : null);
    }
  }

  /** With a range, the values are first made distinct within it. */
  private long[] arranged(long[] values, Manner.Order order, @Nullable Range range) {
    if (order == Manner.Order.PERIODIC && range == null) {
      int period = 2 + dice.below(3);
      Arrays.setAll(values, i -> values[i % period]);
      return values;
    }
    Arrays.sort(values);
    int last = values.length - 1;
    for (int i = 0; range != null && i <= last; i++) {
      values[i] =
          Math.min(
              Range.sum(range.high(), i - last),
              i == 0 ? values[0] : Math.max(values[i], Range.sum(values[i - 1], 1)));
    }
    if (order == Manner.Order.RANDOM || order == Manner.Order.PERIODIC) {
      dice.shuffle(values);
    }
    return order == Manner.Order.FALLING
        ? IntStream.rangeClosed(0, last).mapToLong(i -> values[last - i]).toArray()
        : values;
  }

  private void planEdges(Structure.Tuple edge, Name earlier, int count, Known known) {
    Name u = edge.names.get(0);
    Name v = edge.names.get(1);
    long first = edge.firstVertex();
    int rise = v.range.low().compareTo(u.range.low());
    boolean spans = edge.structure.spans();
    long vertices =
        spans
            ? Range.of(edge.structure.vertices().evaluate(known), 0).low()
            : known.range(earlier).high()
                - first
                + (rise != 0 && earlier.equals(rise > 0 ? u : v) ? 2 : 1);
    boolean simple =
        u.has(Structure.Kind.SIMPLE)
            || ((u.has(Structure.Kind.DISTINCT) || dice.percent(50))
                && (double) vertices * (double) (vertices - 1) / 2 >= count);
    long[] edges =
        Graphs.draw(
            manner.shape(),
            (int) Math.max(2, Math.min(vertices, 1 << 30)),
            count,
            spans || manner.shape() != Graphs.Shape.RANDOM,
            simple,
            dice);
    long[] from = new long[count];
    long[] to = new long[count];
    boolean flips = dice.percent(70);
    for (int i = 0; i < count; i++) {
      int a = Graphs.first(edges[i]);
      int b = Graphs.second(edges[i]);
      boolean swap = rise == 0 ? flips && dice.percent(50) : (rise > 0) == (a > b);
      from[i] = first + (swap ? b : a);
      to[i] = first + (swap ? a : b);
    }
    plans[u.id] = from;
    plans[v.id] = to;
  }
}
