package cartons.format.rule.graph;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.model.Expression;
import cartons.format.model.RowCheck;
import cartons.format.model.RuleUse;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** The edges are connected, and close no cycle. */
@API(status = INTERNAL)
public final class Tree extends Connected {
  @Override
  public Spelling spelling() {
    return new Spelling("tree", Operands.EDGE, super.spelling().arguments());
  }

  @Override
  public RowCheck check(RuleUse use, RowCheck.Context context) {
    return new Components(use, context, false);
  }

  @Override
  public Optional<Expression> mostRows(RuleUse use, List<Expression> choices) {
    return leastRows(use);
  }
}
