package cartons.format;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What a rule says that a name is.
 *
 * @param alphabet the characters of a word; empty for anything else
 * @param members the values of a set as they are held, ascending; empty for anything else
 */
record Declaration(int decimals, boolean isWord, String alphabet, List<Long> members) {
  static final Declaration INTEGER = new Declaration(0, false, "", List.of());
  private static final int MOST_DECIMALS = 18;

  /**
   * Reads {@code in} or {@code decimals} into a map by spelling, and returns the names that it has.
   */
  static List<Lexeme> read(Statement rule, Map<String, Declaration> all, Description description)
      throws InvalidTextException {
    boolean real = rule.take("decimals") && rule.take("(");
    List<Lexeme> names = new ArrayList<>();
    do {
      names.add(ExpressionParser.spelling(rule));
    } while (rule.take(",") && rule.peek().kind() == Lexeme.Kind.NAME);
    Declaration declared = real ? real(rule) : member(rule, description);
    rule.expectEnd();
    for (Lexeme name : names) {
      if (all.put(name.text(), declared) != null) {
        throw name.error("two rules say what " + name + " is");
      }
    }
    return names;
  }

  private static Declaration real(Statement rule) throws InvalidTextException {
    Lexeme digits = rule.next(Lexeme.Kind.NUMBER, "the number of digits");
    if (!digits.text().matches("\\d\\d?") || Integer.parseInt(digits.text()) > MOST_DECIMALS) {
      throw digits.error("a real may have 0 to " + MOST_DECIMALS + " digits after the point");
    }
    rule.expect(")");
    return new Declaration(Integer.parseInt(digits.text()), false, "", List.of());
  }

  private static Declaration member(Statement rule, Description description)
      throws InvalidTextException {
    rule.expect("in");
    if (!rule.take("{")) {
      return new Declaration(
          0,
          true,
          alphabet(rule.next(Lexeme.Kind.QUOTED, "characters in quotes, or a set in braces")),
          List.of());
    }
    Lexeme first = rule.peek();
    boolean words = first.kind() == Lexeme.Kind.QUOTED;
    List<BigDecimal> members = new ArrayList<>();
    do {
      members.add(
          words
              ? BigDecimal.valueOf(
                  description.word(rule.next(Lexeme.Kind.QUOTED, "a word in quotes")))
              : ExpressionParser.constant(rule));
    } while (rule.take(","));
    rule.expect("}");
    int decimals = members.stream().mapToInt(BigDecimal::scale).reduce(0, Math::max);
    if (decimals > MOST_DECIMALS
        || members.stream()
            .anyMatch(each -> each.movePointRight(decimals).toBigInteger().bitLength() > 63)) {
      throw first.error("this set does not fit in 64 bits");
    }
    return new Declaration(
        decimals,
        words,
        "",
        members.stream()
            .map(each -> each.movePointRight(decimals).longValue())
            .distinct()
            .sorted()
            .toList());
  }

  private static String alphabet(Lexeme quoted) throws InvalidTextException {
    String text = quoted.text();
    Set<Integer> letters = new LinkedHashSet<>();
    for (int i = 0; i < text.length(); i++) {
      boolean span = i + 2 < text.length() && text.charAt(i + 1) == '-';
      if (span && text.charAt(i) > text.charAt(i + 2)) {
        throw quoted.error("the range " + text.substring(i, i + 3) + " runs backwards");
      }
      IntStream.rangeClosed(text.charAt(i), text.charAt(span ? i + 2 : i)).forEach(letters::add);
      i += span ? 2 : 0;
    }
    if (letters.isEmpty()
        || !letters.stream()
            .allMatch(
                letter -> fitsInAWord(letter) && !Character.isSurrogate((char) (int) letter))) {
      throw quoted.error(
          "a word needs some characters, and can hold no space, control character or emoji");
    }
    return letters.stream().map(Character::toString).collect(joining());
  }

  static boolean fitsInAWord(int letter) {
    return !Character.isSpaceChar(letter) && !Character.isISOControl(letter) && letter != 0xFEFF;
  }
}
