package cartons.format.parse;

import static java.util.stream.Collectors.joining;

import cartons.format.lex.Lexeme;
import cartons.format.lex.Statement;
import cartons.format.model.InvalidTextException;
import cartons.format.model.ValueType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads the rules that say what a name is. */
final class TypeParser {
  private static final int MOST_DECIMALS = 18;

  private TypeParser() {}

  /**
   * Reads {@code in} or {@code decimals} into a map by spelling, and returns the names that it has.
   */
  static List<Lexeme> read(Statement rule, Map<String, ValueType> all, FormatBuilder format)
      throws InvalidTextException {
    boolean real = rule.take("decimals") && rule.take("(");
    List<Lexeme> names = new ArrayList<>();
    do {
      names.add(ExpressionParser.spelling(rule));
    } while (rule.take(",") && rule.peek().isName());
    ValueType type = real ? real(rule) : member(rule, format);
    rule.expectEnd();
    for (Lexeme name : names) {
      if (all.put(name.text(), type) != null) {
        throw name.error("two rules say what " + name + " is; keep one of them");
      }
    }
    return names;
  }

  private static ValueType real(Statement rule) throws InvalidTextException {
    boolean exact = rule.take(")");
    if (exact) {
      rule.expect("=");
    }
    Lexeme digits = rule.next(Lexeme.Kind.NUMBER, "the number of digits");
    if (!digits.text().matches("\\d\\d?") || Integer.parseInt(digits.text()) > MOST_DECIMALS) {
      throw digits.error("a real may have 0 to " + MOST_DECIMALS + " digits after the point");
    }
    if (!exact) {
      rule.expect(")");
    }
    return ValueType.number(
        Integer.parseInt(digits.text()),
        exact ? ValueType.Notation.ALL_DECIMALS : ValueType.Notation.PLAIN);
  }

  private static ValueType member(Statement rule, FormatBuilder format)
      throws InvalidTextException {
    rule.expect("in");
    if (!rule.take("{")) {
      Lexeme quoted = rule.next(Lexeme.Kind.QUOTED, "characters in quotes, or a set in braces");
      return new ValueType(0, true, alphabet(quoted, format), List.of(), ValueType.Notation.PLAIN);
    }
    Lexeme first = rule.peek();
    boolean words = first.isQuoted();
    List<BigDecimal> members = new ArrayList<>();
    do {
      members.add(
          words
              ? BigDecimal.valueOf(format.word(rule.next(Lexeme.Kind.QUOTED, "a word in quotes")))
              : ExpressionParser.constant(rule));
    } while (rule.take(","));
    rule.expect("}");
    int decimals = members.stream().mapToInt(BigDecimal::scale).reduce(0, Math::max);
    members.replaceAll(each -> each.movePointRight(decimals));
    if (decimals > MOST_DECIMALS
        || members.stream().anyMatch(each -> each.toBigInteger().bitLength() > 63)) {
      throw first.error("this set does not fit in 64 bits; put its members in quotes");
    }
    List<Long> held = members.stream().map(BigDecimal::longValue).distinct().sorted().toList();
    return new ValueType(decimals, words, "", held, ValueType.Notation.PLAIN);
  }

  private static String alphabet(Lexeme quoted, FormatBuilder format) throws InvalidTextException {
    String text = quoted.text();
    Set<Integer> letters = new LinkedHashSet<>();
    for (int i = 0; i < text.length(); i++) {
      boolean span = i + 2 < text.length() && text.charAt(i + 1) == '-';
      if (span && text.charAt(i) > text.charAt(i + 2)) {
        throw quoted.error(
            "the range "
                + text.substring(i, i + 3)
                + " runs backwards; put the - last if it is a character of its own");
      }
      if (span
          && text.charAt(i + 2) != '~'
          && !(Character.isLetterOrDigit(text.charAt(i))
              && Character.isLetterOrDigit(text.charAt(i + 2)))) {
        span = false;
        format.warn(
            quoted.place(),
            text.substring(i, i + 3)
                + " is read as three characters. Put the - last if that is meant, and else"
                + " write out the range");
      }
      IntStream.rangeClosed(text.charAt(i), text.charAt(span ? i + 2 : i)).forEach(letters::add);
      i += span ? 2 : 0;
    }
    List<Integer> seen = letters.stream().filter(letter -> letter != ' ').toList();
    if (seen.isEmpty()
        || !seen.stream().allMatch(ValueType::fitsInAWord)
        || seen.stream().anyMatch(letter -> Character.getType(letter) == Character.SURROGATE)) {
      throw quoted.error(
          "a word needs some characters, and can hold no control character or emoji; write them as"
              + " in \"a-z0-9\"");
    }
    return letters.stream().map(Character::toString).collect(joining());
  }
}
