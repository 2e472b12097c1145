package cartons.format.rule;

import cartons.format.model.Comparison;
import cartons.format.model.Expression;
import cartons.format.model.RowCheck;
import cartons.format.model.RuleUse;
import java.util.List;

/**
 * Each bracket of a word is closed by its own kind, innermost first. Other letters may lie between.
 */
record Balanced(Spelling spelling) implements WordRule {
  private static final String OPENING = "([{<";
  private static final String CLOSING = ")]}>";

  @Override
  public List<Comparison> comparisons(RuleUse use) {
    Expression odd = WordRule.length(use).and('%', Expression.of(2));
    Comparison even = Comparison.of(odd, "=", Expression.of(0), use.place());
    return others(use).isEmpty() ? List.of(even) : List.of();
  }

  /** The letters of its alphabet that are not one of a pair of brackets. */
  private static String others(RuleUse use) {
    String others = WordRule.alphabet(use);
    for (int kind = 0; kind < OPENING.length(); kind++) {
      String opening = OPENING.substring(kind, kind + 1);
      String closing = CLOSING.substring(kind, kind + 1);
      if (others.contains(opening) && others.contains(closing)) {
        others = others.replace(opening, "").replace(closing, "");
      }
    }
    return others;
  }

  @Override
  public String repaired(String word, RuleUse use, RowCheck.Context context) {
    String others = others(use);
    char[] letters = word.toCharArray();
    char[] owed = new char[letters.length];
    for (int i = 0, open = 0; i < letters.length; i++) {
      int spare = letters.length - i - open;
      int kind =
          others.indexOf(letters[i]) >= 0
              ? -1
              : Math.max(OPENING.indexOf(letters[i]), CLOSING.indexOf(letters[i]));
      if (open > 0
          && (spare == 0 || (kind >= 0 && (spare == 1 || CLOSING.indexOf(letters[i]) >= 0)))) {
        letters[i] = owed[--open];
      } else if (kind >= 0 && spare > 1) {
        letters[i] = OPENING.charAt(kind);
        owed[open++] = CLOSING.charAt(kind);
      } else if (kind >= 0 && !others.isEmpty()) {
        letters[i] = others.charAt(0);
      }
    }
    return new String(letters);
  }
}
