package cartons.format.lex;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.model.InvalidTextException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Respells the names in a rule, so that each is a name of the lines, with any subscripts in square
 * brackets. So {@code a_{i,j}} and {@code aij} become {@code a[i][j]}.
 *
 * @param names those of the lines
 * @param isList whether a name has elements or letters
 * @param lengths the word whose length each other name stands for
 */
@API(status = INTERNAL)
public record NameSpellings(
    Set<String> names, Predicate<String> isList, Map<String, String> lengths) {
  private static final Set<String> KEYWORDS =
      Set.of("in", "not", "and", "or", "min", "max", "sum", "count", "times");

  /**
   * A rule on {@code x_i}, where the lines have {@code x_1} and {@code x_2}, gives a rule for each.
   * {@code symmetric(a)} is short for a rule on two elements.
   */
  public List<Statement> respell(Statement rule) throws InvalidTextException {
    if (rule.peek().is("symmetric") && rule.words().size() == 4) {
      List<String> free =
          Stream.of("ijpqyzgfeow".split("", -1)).filter(each -> !names.contains(each)).toList();
      Lexeme matrix = rule.peek(2);
      List<Lexeme> words = indexed(matrix, matrix.text(), free.get(0) + "," + free.get(1));
      words.add(sign(rule.peek(), "="));
      words.addAll(indexed(matrix, matrix.text(), free.get(1) + "," + free.get(0)));
      return List.of(rule.withWords(words));
    }
    List<String> numbers =
        rule.words().stream()
            .map(this::numbersOf)
            .filter(each -> !each.isEmpty())
            .findFirst()
            .orElse(List.of(""));
    List<Statement> rules = new ArrayList<>();
    for (String number : numbers) {
      List<Lexeme> words = new ArrayList<>();
      for (Lexeme word : rule.words()) {
        boolean numbered = numbersOf(word).contains(number);
        words.add(numbered ? word.as(Lexeme.Kind.NAME, stem(word) + number) : word);
      }
      rules.add(rule.withWords(respell(words)));
    }
    return rules;
  }

  private static String stem(Lexeme name) {
    return name.written().replaceFirst("_?[ijk]$", "");
  }

  private List<String> numbersOf(Lexeme word) {
    String stem = stem(word);
    return !word.isName()
            || stem.equals(word.written())
            || names.contains(stem)
            || names.contains(word.text())
        ? List.of()
        : names.stream()
            .filter(name -> name.matches(Pattern.quote(stem) + "_?\\d+"))
            .map(name -> name.substring(stem.length()))
            .sorted()
            .toList();
  }

  /** The same words, with only the names of lengths replaced. */
  public List<Lexeme> withLengths(List<Lexeme> words) {
    List<Lexeme> plain = new ArrayList<>();
    for (Lexeme word : words) {
      String measured = word.isName() ? lengths.get(word.text()) : null;
      Lexeme bar = sign(word, "|");
      plain.addAll(
          measured == null ? List.of(word) : List.of(bar, word.as(word.kind(), measured), bar));
    }
    return plain;
  }

  private List<Lexeme> respell(List<Lexeme> written) throws InvalidTextException {
    List<Lexeme> words = withLengths(written);
    List<Lexeme> plain = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      Lexeme word = words.get(i);
      boolean call = i + 1 < words.size() && words.get(i + 1).is("(");
      boolean kept =
          KEYWORDS.contains(word.text()) || (call && word.written().matches("[a-zA-Z]{3,}"));
      plain.addAll(word.isName() && !kept ? respell(word) : List.of(word));
    }
    return plain;
  }

  private List<Lexeme> respell(Lexeme word) throws InvalidTextException {
    String written = word.written();
    if (names.contains(word.text())) {
      return written.equals(word.text()) ? List.of(word) : indexed(word, word.text(), "i");
    }
    for (int end = written.length() - 1; end > 0; end--) {
      Optional<String> name = nameOf(written.substring(0, end));
      String rest = written.substring(end);
      if (name.isPresent() && rest.matches("_.+")) {
        return indexed(word, name.get(), rest.substring(1));
      }
      if (name.isPresent()
          && isList.test(name.get())
          && (rest.matches("[ijk]{1,2}|\\d+") || names.contains(rest))) {
        return indexed(word, name.get(), rest);
      }
      if (name.isPresent() && names.contains(rest)) {
        return List.of(
            sign(word, "("),
            word.as(Lexeme.Kind.NAME, name.get()),
            sign(word, "*"),
            word.as(Lexeme.Kind.NAME, rest),
            sign(word, ")"));
      }
    }
    return List.of(nameOf(word.text()).map(name -> word.as(Lexeme.Kind.NAME, name)).orElse(word));
  }

  /** The lines may have written it with an index letter, as {@code l_j}. */
  private Optional<String> nameOf(String stem) {
    return names.contains(stem)
        ? Optional.of(stem)
        : names.stream()
            .filter(name -> name.matches(Pattern.quote(stem) + "_[i-k](,[i-k])?"))
            .findFirst();
  }

  private List<Lexeme> indexed(Lexeme word, String name, String subscript)
      throws InvalidTextException {
    String apart =
        names.contains(subscript) ? subscript : subscript.replaceFirst("^([i-k])([i-k])$", "$1,$2");
    List<Lexeme> words = new ArrayList<>(List.of(word.as(Lexeme.Kind.NAME, name), sign(word, "[")));
    List<Lexeme> inside = Lexer.of(apart);
    for (Lexeme each : respell(inside.subList(0, inside.size() - 1))) {
      words.addAll(
          each.is(",")
              ? List.of(sign(word, "]"), sign(word, "["))
              : List.of(word.as(each.kind(), each.text())));
    }
    words.add(sign(word, "]"));
    return words;
  }

  private static Lexeme sign(Lexeme place, String text) {
    return place.as(Lexeme.Kind.SIGN, text);
  }
}
