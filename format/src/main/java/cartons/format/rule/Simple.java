package cartons.format.rule;

import cartons.format.model.Expression;
import cartons.format.model.RowCheck;
import cartons.format.model.Rule;
import cartons.format.model.RuleUse;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** No edge comes twice in either direction, and none is a loop unless {@code loops}. */
record Simple(Spelling spelling, boolean loops) implements Rule {
  @Override
  public Set<Construction> construction() {
    return Set.of(loops ? Construction.DISTINCT_ROWS : Construction.SIMPLE_GRAPH);
  }

  @Override
  public void adjust(RuleUse use, Draft draft) {
    for (int row = 0; loops && row < draft.rows(); row += 1 + draft.random().below(2 * row + 3)) {
      if (draft.random().percent(30)) {
        draft.column(use.names().get(1))[row] = draft.column(use.names().get(0))[row];
      }
    }
  }

  @Override
  public RowCheck check(RuleUse use, RowCheck.Context context) {
    return new SeenRows(true, loops);
  }

  @Override
  public Optional<Expression> mostRows(RuleUse use, List<Expression> choices) {
    Expression vertices = choices.get(0).and('>', choices.get(1));
    return Optional.of(
        vertices
            .and('*', vertices.and(loops ? '+' : '-', Expression.of(1)))
            .and('/', Expression.of(2)));
  }
}
