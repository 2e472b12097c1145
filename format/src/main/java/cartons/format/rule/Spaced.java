package cartons.format.rule;

import cartons.format.model.RowCheck;
import cartons.format.model.RuleUse;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A line of text has single spaces between its words, and none at either end. */
record Spaced(Spelling spelling) implements WordRule {
  private static final Pattern STRAY_SPACE = Pattern.compile("^ | $|(?<= ) ");

  @Override
  public String repaired(String text, RuleUse use, RowCheck.Context context) {
    String letter = WordRule.alphabet(use).replace(" ", "").substring(0, 1);
    return STRAY_SPACE.matcher(text).replaceAll(Matcher.quoteReplacement(letter));
  }
}
