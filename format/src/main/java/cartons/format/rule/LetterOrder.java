package cartons.format.rule;

import cartons.format.model.Comparison;
import cartons.format.model.Expression;
import cartons.format.model.RowCheck;
import cartons.format.model.RuleUse;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;

/** The letters of a word are all different, or keep to a direction (1 or -1), or both. */
record LetterOrder(String word, int direction, boolean distinct) implements WordRule {
  @Override
  public Spelling spelling() {
    return new Spelling(word, Operands.EACH_WORD);
  }

  @Override
  public List<Comparison> comparisons(RuleUse use) {
    Expression most = Expression.of(WordRule.alphabet(use).length());
    return distinct
        ? List.of(Comparison.atMost(WordRule.length(use), most, use.place()))
        : List.of();
  }

  @Override
  public String repaired(String text, RuleUse use, RowCheck.Context context) {
    char[] letters = text.toCharArray();
    PrimitiveIterator.OfInt unused =
        WordRule.alphabet(use)
            .chars()
            .filter(letter -> distinct && text.indexOf(letter) < 0)
            .iterator();
    for (int i = 0; i < letters.length && unused.hasNext(); i++) {
      letters[i] = text.indexOf(letters[i]) < i ? (char) unused.nextInt() : letters[i];
    }
    if (direction != 0) {
      Arrays.sort(letters);
    }
    StringBuilder repaired = new StringBuilder().append(letters);
    return (direction < 0 ? repaired.reverse() : repaired).toString();
  }

  @Override
  public boolean fits(String text, RuleUse use) {
    return !distinct || text.chars().distinct().count() == text.length();
  }
}
