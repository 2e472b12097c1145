package cartons.format.rule;

import cartons.format.model.RowCheck;
import cartons.format.model.RuleUse;

/** A word of digits has no leading zero. With an argument k, it is at most ten to the power k. */
record LongNumber(Spelling spelling) implements WordRule {
  @Override
  public String repaired(String digits, RuleUse use, RowCheck.Context context) {
    String number =
        digits.length() > 1 && digits.charAt(0) == '0'
            ? WordRule.alphabet(use).replace("0", "").concat("1").charAt(0) + digits.substring(1)
            : digits;
    long most =
        spelling.arguments().isEmpty() ? Long.MAX_VALUE : context.valueOf(use.arguments().get(0));
    if (number.length() <= most) {
      return number;
    }
    // Only one number is that long, so most draws of that length lose a digit instead.
    return number.startsWith("1") ? "1" + "0".repeat((int) most) : number.substring(0, (int) most);
  }
}
