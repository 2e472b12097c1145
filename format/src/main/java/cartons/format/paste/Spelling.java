package cartons.format.paste;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Brings TeX, HTML, Markdown and copied KaTeX to one spelling, which the other classes match. */
final class Spelling {
  /** Stands for a line end that was inside a formula. */
  static final String JOINED = "\uE000";

  /** The patterns that have names, for the tables and for the code. */
  private static final Map<String, String> PHRASES =
      rows("phrases.txt").stream().collect(Collectors.toMap(row -> row[0], row -> row[1]));

  static final String SUBSCRIPT = expand("SUBSCRIPT");

  /** Quoted characters are moved up by this much, out of the reach of every pattern. */
  private static final int HIDDEN = 0xF0000;

  private static final Pattern QUOTED = pattern("QUOTED");
  private static final Pattern SENTENCE = Pattern.compile("^[^#]*\\b(?:is|are|consists?)\\b");
  private static final List<Row> SPELLINGS = table("spellings.txt");
  private static final List<Row> LINE_BREAKS = table("line-breaks.txt");

  /** A row of a table: what to find, and what to write for it. */
  record Row(Pattern pattern, String replacement) {}

  private Spelling() {}

  static List<Row> table(String resource) {
    return rows(resource).stream().map(row -> new Row(pattern(row[0]), row[1])).toList();
  }

  static Pattern pattern(String regex) {
    return Pattern.compile(expand(regex), Pattern.MULTILINE);
  }

  private static String expand(String regex) {
    return replace(
        regex,
        "\\b[A-Z]{2,}+(?:_[A-Z]++)*+",
        m -> expand(Objects.requireNonNull(PHRASES.get(m.group()), m.group())));
  }

  private static List<String[]> rows(String resource) {
    try (InputStream in = Objects.requireNonNull(Spelling.class.getResourceAsStream(resource))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> line.contains(" ==>"))
          .map(line -> line.replace('␣', ' ').split(" ==> ?", 2))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * A browser breaks a line before each formula, and around each limit, exponent and subscript. The
   * first row that fits is applied until none does, so that an inner part is joined first.
   */
  static String joinFormulas(String text) {
    String joined = text;
    for (int at = 0; at < LINE_BREAKS.size(); ) {
      Row row = LINE_BREAKS.get(at);
      String before = joined;
      Matcher found = row.pattern().matcher(before);
      joined =
          found.replaceAll(
              m -> row.replacement() + m.group().replaceAll("[^\n]", "").replace("\n", JOINED));
      at = joined.equals(before) ? at + 1 : 0;
    }
    return joined;
  }

  /** The line up to its comment, with what is quoted hidden; then the comment. */
  static List<String> codeAndComment(String line) {
    StringBuilder code = new StringBuilder();
    boolean sentence = SENTENCE.matcher(line).find();
    Matcher quote = QUOTED.matcher(line);
    int at = 0;
    int hash = line.indexOf('#');
    while (quote.find() && (hash < 0 || hash >= quote.start())) {
      if (quote.group(8) != null && !sentence) {
        break;
      }
      int group = 1;
      while (quote.group(group) == null) {
        group++;
      }
      String content = quote.group(group).replaceAll("\\\\([\"\\\\#_])", "$1");
      code.append(line, at, quote.start()).append(quoted(content));
      at = quote.end();
      hash = line.indexOf('#', at);
    }
    int end = hash < 0 ? line.length() : hash;
    return List.of(code.append(line, at, end).toString(), line.substring(end));
  }

  static String quoted(String content) {
    return '"'
        + replace(content, "[\\x00-\\uD7FF]", m -> Character.toString(m.group().charAt(0) + HIDDEN))
        + '"';
  }

  /** The characters that a word stands for, whether or not it is quoted. */
  static String unquoted(String word) {
    return word.length() > 1 ? reveal(word.replace("\"", ""), text -> text) : word;
  }

  /** Undoes the hiding of quotes, and of the comma between two formulas. */
  static String restore(String text) {
    return reveal(text, each -> "\"\\".contains(each) ? "\\" + each : each).replace("‚", "$,");
  }

  private static String reveal(String text, UnaryOperator<String> escape) {
    return replace(
        text,
        "[\\x{F0000}-\\x{FD7FF}]",
        m -> escape.apply(Character.toString(m.group().codePointAt(0) - HIDDEN)));
  }

  static String normalize(String code) {
    String text = replace(code, "[₀-₉ᵢⱼₙ]++", m -> "_{" + ascii(m.group()) + "}");
    text = replace(text, "[⁰¹²³⁴-⁹⁻]++", m -> "^{" + ascii(m.group()) + "}");
    text = apply(SPELLINGS, text);
    return replace(text, "_\\{(?:[^{}]|\\{[^{}]*+\\}){1,99}+\\}", m -> m.group().replace(" ", ""))
        .replaceAll("([_^])\\{(\\d++|[A-Za-z])\\}", "$1$2")
        .strip();
  }

  static String apply(List<Row> table, String written) {
    String text = written;
    for (Row row : table) {
      text = row.pattern().matcher(text).replaceAll(row.replacement());
    }
    return text;
  }

  private static String ascii(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC);
  }

  static String replace(String text, String regex, Function<MatchResult, String> by) {
    return Pattern.compile(regex)
        .matcher(text)
        .replaceAll(m -> Matcher.quoteReplacement(by.apply(m)));
  }
}
