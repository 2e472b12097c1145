package cartons.format.lex;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** The last words of a rule, if they say how far it reaches. */
@API(status = INTERNAL)
public enum Ending {
  NONE,
  IN_EACH_TEST,
  OVER_ALL_TESTS;

  /** Its three words, where "test case" may stand for "test". */
  private static final Pattern SPELLED =
      Pattern.compile("(?:, )?(in each test|over all test)(?:s| cases?)?(?: \\.)?$");

  /** A statement less its ending, and that ending. */
  public record Cut(Statement rest, Ending ending) {}

  public static Cut cut(Statement statement) {
    List<Lexeme> words = statement.words();
    Matcher end = SPELLED.matcher(words.stream().map(Lexeme::toString).collect(joining(" ")));
    if (!end.find() || end.start() == 0) {
      return new Cut(statement, NONE);
    }
    List<Lexeme> rest = words.subList(0, words.size() - end.group().split(" ", -1).length);
    return new Cut(
        statement.withWords(rest), end.group(1).startsWith("in") ? IN_EACH_TEST : OVER_ALL_TESTS);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
