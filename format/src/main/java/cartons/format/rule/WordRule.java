package cartons.format.rule;

import static java.util.Objects.requireNonNull;

import cartons.format.model.Name;
import cartons.format.model.RowCheck;
import cartons.format.model.Rule;
import cartons.format.model.RuleUse;
import cartons.format.number.SeededRandom;

/** A rule on the letters of each word by itself. A word keeps it if repairing changes nothing. */
interface WordRule extends Rule {
  /** The word as it is if it keeps the rule, and else a like one that does. */
  String repaired(String word, RuleUse use, RowCheck.Context context);

  @Override
  default RowCheck check(RuleUse use, RowCheck.Context context) {
    return new RowCheck() {
      @Override
      public boolean admits(RuleUse line, long[] values) {
        String word = context.word(values[line.last().id]);
        return repaired(word, line, context).equals(word) && fits(word, line);
      }

      @Override
      public String repair(String word, int attempt, SeededRandom random) {
        return repaired(word, use, context);
      }
    };
  }

  /** False for a word that is beyond repair. */
  default boolean fits(String word, RuleUse use) {
    return true;
  }

  static String alphabet(RuleUse use) {
    return use.last().type.alphabet();
  }

  static Name length(RuleUse use) {
    return requireNonNull(use.last().length);
  }
}
