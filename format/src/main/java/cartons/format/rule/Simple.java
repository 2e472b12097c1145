package cartons.format.rule;

import cartons.format.model.Expression;
import cartons.format.model.RowCheck;
import cartons.format.model.Rule;
import cartons.format.model.RuleUse;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** No edge is a loop, and none comes twice in either direction. */
final class Simple implements Rule {
  @Override
  public Spelling spelling() {
    return new Spelling("simple", Operands.EDGE);
  }

  @Override
  public Set<Construction> construction() {
    return Set.of(Construction.SIMPLE_GRAPH);
  }

  @Override
  public RowCheck check(RuleUse use, RowCheck.Context context) {
    return new SeenRows(true);
  }

  @Override
  public Optional<Expression> mostRows(RuleUse use, List<Expression> choices) {
    Expression vertices = choices.get(0).and('>', choices.get(1));
    return Optional.of(
        vertices.and('*', vertices.and('-', Expression.of(1))).and('/', Expression.of(2)));
  }
}
