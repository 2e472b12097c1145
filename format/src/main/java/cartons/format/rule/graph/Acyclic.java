package cartons.format.rule.graph;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.model.Comparison;
import cartons.format.model.RowCheck;
import cartons.format.model.Rule;
import cartons.format.model.RuleUse;
import cartons.format.number.HeldRange;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** The directed edges close no cycle. */
@API(status = INTERNAL)
public record Acyclic(Spelling spelling) implements Rule {
  @Override
  public boolean readsColumns() {
    return true;
  }

  @Override
  public List<Comparison> comparisons(RuleUse use) {
    return RuleUse.pairwiseDifferent(use.names(), use.place());
  }

  @Override
  public RowCheck check(RuleUse use, RowCheck.Context context) {
    return new RowCheck() {
      @Override
      public Optional<String> flaw() {
        return Optional.of("they hold a cycle")
            .filter(any -> !Reachable.graph(use, context, true).isAcyclic());
      }
    };
  }

  /** Each edge is turned to follow one order: mostly that of a search, which keeps paths long. */
  @Override
  public void adjust(RuleUse use, Draft draft) {
    long[] from = draft.column(use.names().get(0));
    long[] to = draft.column(use.names().get(1));
    HeldRange range = draft.range(use.names().get(1));
    for (int i = 0; i < from.length; i++) {
      to[i] += from[i] != to[i] ? 0 : to[i] < range.high() ? 1 : -1;
    }
    if (draft.ordersEnds(use)) {
      return;
    }
    Adjacency graph = new Adjacency(from, to, false);
    long[] rank = new long[graph.labels.length];
    int[] order = graph.reachedFrom(IntStream.range(0, rank.length));
    IntStream.range(0, rank.length).forEach(nth -> rank[order[nth]] = nth);
    if (draft.random().percent(40)) {
      draft.random().shuffle(rank);
    }
    for (int i = 0; i < from.length; i++) {
      if (rank[graph.vertex(from[i])] > rank[graph.vertex(to[i])]) {
        long tail = from[i];
        from[i] = to[i];
        to[i] = tail;
      }
    }
  }
}
