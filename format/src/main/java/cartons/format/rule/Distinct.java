package cartons.format.rule;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.model.Comparison;
import cartons.format.model.Expression;
import cartons.format.model.Name;
import cartons.format.model.RowCheck;
import cartons.format.model.Rule;
import cartons.format.model.RuleUse;
import cartons.format.paste.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;

/** No value, or no tuple, comes twice. Outside any repeat, each two of the names differ. */
@API(status = INTERNAL)
public final class Distinct implements Rule {
  @Override
  public Spelling spelling() {
    return new Spelling("distinct", Operands.TUPLE);
  }

  @Override
  public Set<Construction> construction() {
    return Set.of(Construction.DISTINCT_VALUES, Construction.DISTINCT_ROWS);
  }

  @Override
  public RowCheck check(RuleUse use, RowCheck.Context context) {
    return new SeenRows(false);
  }

  @Override
  public boolean isOnlyComparisons(RuleUse use) {
    return use.last().repeat.parent == null;
  }

  @Override
  public List<Comparison> comparisons(RuleUse use) {
    return isOnlyComparisons(use) ? pairwise(use) : List.of();
  }

  /** Each two of the names differ. */
  public static List<Comparison> pairwise(RuleUse use) {
    List<Comparison> pairs = new ArrayList<>();
    for (int i = 0; i < use.names().size(); i++) {
      for (Name other : use.names().subList(0, i)) {
        pairs.add(new Comparison(List.of(other), "!=", List.of(use.names().get(i)), use.place()));
      }
    }
    return pairs;
  }

  @Override
  public Optional<Expression> mostRows(RuleUse use, List<Expression> choices) {
    return choices.stream().reduce((a, b) -> a.and('*', b));
  }

  @Override
  public Optional<Rule> onLetters() {
    return Optional.of(new LetterOrder("distinct", 0, true));
  }
}
