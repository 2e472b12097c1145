package cartons.format.paste;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.model.InvalidTextException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/**
 * Rewrites what is pasted from a statement as a plain format, each thing on its own line number.
 */
@API(status = INTERNAL)
public final class PastedStatement {
  /** No statement has a longer line. The limit keeps the patterns' work and depth small. */
  private static final int LONGEST_PIECE = 400;

  private static final Pattern MARKUP =
      Pattern.compile("[\\\\$`\u200B\uE000]|<\\w++>| _|_ |\\]\\[");
  private static final Pattern CALL = Pattern.compile("[a-zA-Z]{3,}+ ?\\(.*");
  private static final Pattern INTRODUCTION =
      Pattern.compile(
          "(?i)(?:(?:Here|where),? )?(?:(?:each|the i-th) (?:test ?case|case|query)(?:,?"
              + " \\w++,?)?|(?:each )?[a-z]++_i)(?: \\([^()]++\\))? (?:(?:is|has) (?:given )?(?:in"
              + " |of )?(?:one of )?the following (?:\\w++"
              + " )?(?:formats?|forms?)|(?:denotes|represents|is) the i-th (?:test"
              + " ?case|query)(?:,? (?:and|which) is (?:given )?in (?:one of )?the following"
              + " (?:\\w++ )?formats?)?)[.:]?");

  private record Line(String written, String comment, boolean plain, List<Piece> pieces) {
    @Override
    public String toString() {
      if (plain && pieces.stream().allMatch(piece -> piece.output.equals(piece.text))) {
        return written;
      }
      String code =
          pieces.stream()
              .map(piece -> piece.output)
              .filter(text -> !text.isEmpty())
              .collect(Collectors.joining("; "));
      String indent = written.substring(0, written.length() - written.stripLeading().length());
      return ((code.isEmpty() ? "" : indent + Spelling.restore(code) + " ") + comment)
          .stripTrailing();
    }
  }

  private PastedStatement() {}

  /**
   * Lines of the plain language come back as they are.
   *
   * @throws InvalidTextException at a sentence or an ellipsis that is not understood
   */
  public static String toFormat(String text) throws InvalidTextException {
    List<Line> lines = lines(Spelling.joinFormulas(text.replace("\r\n", "\n").replace('\r', '\n')));
    List<Piece> rows = new ArrayList<>();
    List<Piece> rules = new ArrayList<>();
    List<Piece> introductions = new ArrayList<>();
    for (Piece piece : lines.stream().flatMap(line -> line.pieces().stream()).toList()) {
      if (piece.text.isEmpty() || piece.text.length() > LONGEST_PIECE) {
        continue;
      }
      if (INTRODUCTION.matcher(piece.text).matches()) {
        introductions.add(piece);
        piece.output = "";
      } else if (Sentences.saysNothing(piece.text)) {
        piece.output = "";
      } else {
        (isConstraint(piece.text) ? rules : rows).add(piece);
      }
    }
    InputBlock block = new InputBlock(rows, introductions);
    if (!introductions.isEmpty() && rows.stream().noneMatch(row -> row.output.endsWith("{"))) {
      throw introductions
          .get(0)
          .error("nothing above repeats what follows; write it as t times: { n; a[n] }");
    }
    // A count is a whole number, so a fraction in one loses nothing by rounding down.
    rows.forEach(row -> row.output = row.output.replace('÷', '/'));
    Constraints constraints = new Constraints(block);
    for (Piece rule : rules) {
      rule.output = constraints.rewrite(rule);
    }
    return lines.stream().map(Line::toString).collect(Collectors.joining("\n"));
  }

  /** A sentence on a graph does not say whether its edges have a direction. */
  public static List<String> doubts(String pasted, String plain) {
    int at = plain.indexOf("simple(");
    return at < 0 || pasted.contains("simple(") || pasted.contains("undirected")
        ? List.of()
        : List.of(
            "line "
                + plain.substring(0, at + 1).lines().count()
                + ", column 1: the graph is taken to be undirected. Write simple(u, v) here if it"
                + " is, and distinct(u, v); u != v if it is directed.");
  }

  private static boolean isConstraint(String text) {
    return Constraints.RELATION.matcher(text).find()
        || Constraints.PROSE.matcher(text).find()
        || (CALL.matcher(text).matches() && !text.contains("times"));
  }

  private static List<Line> lines(String text) throws InvalidTextException {
    boolean bullets = hasBullets(text);
    List<Line> lines = new ArrayList<>();
    for (String written : text.split("\n", -1)) {
      int number = lines.size() + 1;
      String whole = written.replace(Spelling.JOINED, "");
      String bare =
          whole.replaceFirst(
              "^\\s*+(?:```\\w*+\\s*+$|-{3,}+\\s*+$|[*•] |" + (bullets ? "- )" : "・)"), "");
      if (bare.stripLeading().startsWith("- ") && !bullets) {
        throw new InvalidTextException(
            number,
            1,
            "this - may be a bullet or a minus; remove it, or remove the space after it");
      }
      List<String> parts = Spelling.codeAndComment(bare);
      List<Piece> pieces = new ArrayList<>();
      for (String code :
          parts.get(0).split("(?<!\\\\|&[lg]t);|(?<=[\\w$\"]\\.) ++(?=\\$?[A-Z])", -1)) {
        pieces.add(
            new Piece(number, code.length() > 4 * LONGEST_PIECE ? code : Spelling.normalize(code)));
      }
      boolean plain =
          bare.equals(written) && !MARKUP.matcher(parts.get(0)).find() && !written.contains("`");
      lines.add(new Line(whole, parts.get(1), plain, pieces));
      for (int joined = whole.length(); joined < written.length(); joined++) {
        lines.add(new Line("", "", true, List.of()));
      }
    }
    return lines;
  }

  /** A dash is a bullet if some dash cannot be a minus, or if each of several rules has one. */
  private static boolean hasBullets(String text) {
    List<String> rules =
        text.lines()
            .map(String::strip)
            .filter(line -> line.matches(".*(?:[<>=≤≥]|\\\\le).*"))
            .toList();
    return text.lines().anyMatch(line -> line.strip().matches("- (?:[-−$\\\\<`]|\\S++ [a-z]{2}).*"))
        || (rules.size() > 1 && rules.stream().allMatch(line -> line.startsWith("- ")));
  }
}
