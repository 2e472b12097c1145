package cartons.format.rule;

import cartons.format.model.Comparison;
import cartons.format.model.Expression;
import cartons.format.model.RowCheck;
import cartons.format.model.Rule;
import cartons.format.model.RuleUse;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** No value, or no tuple, comes twice. Outside any repeat, each two of the names differ. */
record Distinct(Spelling spelling) implements Rule {
  @Override
  public Set<Construction> construction() {
    return Set.of(Construction.DISTINCT_VALUES, Construction.DISTINCT_ROWS);
  }

  @Override
  public RowCheck check(RuleUse use, RowCheck.Context context) {
    return new SeenRows();
  }

  @Override
  public boolean isOnlyComparisons(RuleUse use) {
    return use.last().repeat.parent == null;
  }

  @Override
  public List<Comparison> comparisons(RuleUse use) {
    return isOnlyComparisons(use) ? RuleUse.pairwiseDifferent(use.names(), use.place()) : List.of();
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
