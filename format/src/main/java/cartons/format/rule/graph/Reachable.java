package cartons.format.rule.graph;

import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.model.Repeat;
import cartons.format.model.RowCheck;
import cartons.format.model.Rule;
import cartons.format.model.RuleUse;
import cartons.format.number.HeldRange;
import cartons.format.number.SeededRandom;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apiguardian.api.API;

/**
 * A path leads from one vertex to another: along the edges or, unless {@code directed}, either way.
 */
@API(status = INTERNAL)
public record Reachable(Spelling spelling, boolean directed) implements Rule {
  @Override
  public boolean readsColumns() {
    return true;
  }

  static Adjacency graph(RuleUse use, RowCheck.Context context, boolean directed) {
    Repeat around = requireNonNullElse(use.names().get(1).repeat.parent, use.last().repeat);
    return new Adjacency(
        context.column(use.names().get(0), around),
        context.column(use.names().get(1), around),
        directed);
  }

  /**
   * Where the two vertices come after the edges, the last is chosen among those that are reached.
   */
  @Override
  public RowCheck check(RuleUse use, RowCheck.Context context) {
    boolean afterEdges = !use.names().contains(use.last());
    return new RowCheck() {
      private long[] reached() {
        Adjacency graph = graph(use, context, directed);
        long start = context.valueOf(use.arguments().get(0));
        int[] order = graph.reachedFrom(IntStream.of(graph.vertex(start)).filter(at -> at >= 0));
        LongStream labels = IntStream.of(order).mapToLong(vertex -> graph.labels[vertex]);
        return LongStream.concat(LongStream.of(start), labels).toArray();
      }

      private boolean holds() {
        long end = context.valueOf(use.arguments().get(1));
        return LongStream.of(reached()).anyMatch(vertex -> vertex == end);
      }

      @Override
      public boolean admits(RuleUse line, long[] values) {
        return !afterEdges || holds();
      }

      @Override
      public long repair(long value, HeldRange range, int attempt, SeededRandom random) {
        long[] reached =
            attempt > 0 && use.last().equals(use.arguments().get(1))
                ? reached()
                : new long[] {value};
        return reached[random.below(reached.length)];
      }

      @Override
      public Optional<String> flaw() {
        return Optional.of("no path leads there").filter(any -> !afterEdges && !holds());
      }
    };
  }

  /** The two ends of some path get the wanted numbers, which keeps the graph's shape as it is. */
  @Override
  public void adjust(RuleUse use, Draft draft) {
    long[] from = draft.column(use.names().get(0));
    long[] to = draft.column(use.names().get(1));
    OptionalLong start = draft.valueOf(use.arguments().get(0));
    OptionalLong end = draft.valueOf(use.arguments().get(1));
    if (start.isEmpty() || end.isEmpty() || start.equals(end)) {
      return;
    }
    Adjacency graph = new Adjacency(from, to, directed);
    int edge = draft.random().below(from.length);
    int[] order = graph.reachedFrom(IntStream.of(graph.vertex(from[edge])));
    if (order.length < 2 || draft.ordersEnds(use)) {
      layPath(from, to, start.getAsLong(), end.getAsLong(), draft.random());
      return;
    }
    long first = from[edge];
    boolean farthest = draft.random().percent(60);
    int nth = farthest ? order.length - 1 : 1 + draft.random().below(order.length - 1);
    long last = graph.labels[order[nth]];
    long lastMoved = swapped(last, first, start.getAsLong());
    for (long[] ends : List.of(from, to)) {
      Arrays.setAll(
          ends,
          i -> swapped(swapped(ends[i], first, start.getAsLong()), lastMoved, end.getAsLong()));
    }
  }

  /** Some edges become a path whose vertices only rise, or only fall. */
  private static void layPath(long[] from, long[] to, long start, long end, SeededRandom random) {
    int steps = 1 + random.below((int) Math.min(from.length, Math.abs(end - start)));
    for (int step = 0; step < steps; step++) {
      from[step] = start + (end - start) * step / steps;
      to[step] = start + (end - start) * (step + 1) / steps;
    }
  }

  private static long swapped(long vertex, long one, long other) {
    return vertex == one ? other : vertex == other ? one : vertex;
  }
}
