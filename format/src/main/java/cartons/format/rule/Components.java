package cartons.format.rule;

import cartons.format.model.RowCheck;
import cartons.format.model.RuleUse;
import java.util.Optional;

/** Checks that edges join all of their vertices. */
final class Components implements RowCheck {
  private final Context context;
  private final boolean allowsCycles;

  /** For each vertex, one nearer the leader of its component, plus one; 0 for a leader. */
  private final int[] joined;

  private int components;

  /** No more vertices are kept than the rows could join, and one to tell that they could not. */
  Components(RuleUse use, Context context, boolean allowsCycles) {
    this.context = context;
    this.allowsCycles = allowsCycles;
    long rows = context.valueOf(use.last().repeat.count);
    components = (int) Math.max(0, Math.min(context.valueOf(use.arguments().get(0)), rows + 2));
    joined = new int[components];
  }

  @Override
  public boolean admits(RuleUse use, long[] values) {
    return allowsCycles || leader(use, 0, values) != leader(use, 1, values);
  }

  @Override
  public void add(RuleUse use, long[] values) {
    int a = leader(use, 0, values);
    int b = leader(use, 1, values);
    if (a != b && Math.min(a, b) >= 0) {
      joined[a] = b + 1;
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
    if (number < 0 || number >= joined.length) {
      return -1 - end;
    }
    int vertex = (int) number;
    for (int above; (above = joined[vertex] - 1) >= 0; vertex = above) {
      joined[vertex] = joined[above] == 0 ? above + 1 : joined[above];
    }
    return vertex;
  }
}
