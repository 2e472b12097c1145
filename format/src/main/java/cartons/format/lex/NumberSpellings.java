package cartons.format.lex;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.model.Place;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** What the way in which a rule writes its numbers gives away. */
@API(status = INTERNAL)
public final class NumberSpellings {
  /** What is left of 10^5, 10^18 or 2^30 when it is copied as plain text. */
  private static final Pattern FLATTENED_POWER =
      Pattern.compile("10([3-9]|1[0-8])|2(3[0-2]|6[02-4])");

  private static final String REAL = "(?:- )?\\d+(?:\\.\\d+)?";
  private static final Pattern BETWEEN_REALS =
      Pattern.compile(REAL + " <=? [\\p{L}\\w ,\\[\\]]+ <=? " + REAL + "(?: [.(].*)?");

  private NumberSpellings() {}

  public static void warnOfDoubts(Statement rule, BiConsumer<Place, String> warn) {
    for (Lexeme word : rule.words()) {
      if (word.kind() == Lexeme.Kind.NUMBER && FLATTENED_POWER.matcher(word.text()).matches()) {
        String power = word.text().replaceFirst("^(10|2)", "$1^");
        String advice = "Write " + power + " if so, or else " + word + "e0";
        warn.accept(
            word.place(), word + " may be a power whose exponent was lost in pasting. " + advice);
      }
    }
    if (rule.peek().is("-") && !rule.peek(1).touches()) {
      warn.accept(
          rule.peek().place(),
          "this - is read as a minus. Remove it if it is a bullet, and else the space after it");
    }
  }

  /** The most decimals of the two bounds in a rule such as {@code 0.01 <= p <= 10.00}; else 0. */
  public static int decimalsOfBounds(Statement rule) {
    String text = rule.words().stream().map(Lexeme::toString).collect(joining(" "));
    return BETWEEN_REALS.matcher(text).matches()
        ? rule.words().stream()
            .filter(
                word -> word.kind() == Lexeme.Kind.NUMBER && word.text().matches("\\d+\\.\\d{1,9}"))
            .mapToInt(word -> word.text().length() - word.text().indexOf('.') - 1)
            .reduce(0, Math::max)
        : 0;
  }
}
