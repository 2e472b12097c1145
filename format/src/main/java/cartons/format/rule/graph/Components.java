package cartons.format.rule.graph;

import cartons.format.model.RowCheck;
import cartons.format.model.RuleUse;
import cartons.format.number.DisjointSets;
import java.util.Optional;

/** Checks that edges join all of their vertices. */
final class Components implements RowCheck {
  private final Context context;
  private final boolean allowsCycles;

  private final DisjointSets sets;
  private final int kept;

  private int components;

  /** No more vertices are kept than the rows could join, and one to tell that they could not. */
  Components(RuleUse use, Context context, boolean allowsCycles) {
    this.context = context;
    this.allowsCycles = allowsCycles;
    long rows = context.valueOf(use.last().repeat.count);
    components = (int) Math.max(0, Math.min(context.valueOf(use.arguments().get(0)), rows + 2));
    kept = components;
    sets = new DisjointSets(kept);
  }

  @Override
  public boolean admits(RuleUse use, long[] values) {
    return allowsCycles || leader(use, 0, values) != leader(use, 1, values);
  }

  @Override
  public void add(RuleUse use, long[] values) {
    int a = leader(use, 0, values);
    int b = leader(use, 1, values);
    if (Math.min(a, b) >= 0 && sets.join(a, b)) {
      components--;
    }
  }

  @Override
  public Optional<String> flaw() {
    return Optional.of("some vertex is left out").filter(any -> components > 1);
  }

  /** Negative for a vertex that is not kept. */
  private int leader(RuleUse use, int end, long[] values) {
    long number = values[use.names().get(end).id] - use.firstVertex(context::range);
    return number < 0 || number >= kept ? -1 - end : sets.leader((int) number);
  }
}
