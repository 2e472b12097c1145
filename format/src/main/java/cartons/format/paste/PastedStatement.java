package cartons.format.paste;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.model.InvalidTextException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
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

  private static final Pattern MARKUP = Spelling.pattern("MARKUP");
  private static final Pattern COPIED = Spelling.pattern("COPIED");
  private static final Pattern TYPED = Spelling.pattern("TYPED");
  private static final Pattern CALL = Pattern.compile("[a-zA-Z]{3,}+ ?\\(.*");
  private static final List<Spelling.Row> DOUBTS = Spelling.table("doubts.txt");
  private static final List<Spelling.Row> REFUSALS = Spelling.table("refusals.txt");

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

  /** Such a text is no plain format, even if its broken lines happen to make one. */
  public static boolean isCopiedFromAPage(String text) {
    return COPIED.matcher(withLineFeeds(text)).find();
  }

  private static String withLineFeeds(String text) {
    return text.replaceAll("\r\n?", "\n");
  }

  /**
   * Lines of the plain language come back as they are.
   *
   * @throws InvalidTextException at a sentence or an ellipsis that is not understood
   */
  public static String toFormat(String text) throws InvalidTextException {
    boolean typed = !isCopiedFromAPage(text) && TYPED.matcher(text).find();
    String joined = typed ? withLineFeeds(text) : Spelling.joinFormulas(withLineFeeds(text));
    List<InvalidTextException> refusals = found(REFUSALS, joined);
    if (!refusals.isEmpty()) {
      throw refusals.get(0);
    }
    List<Line> lines = lines(joined);
    List<Piece> rows = new ArrayList<>();
    List<Piece> rules = new ArrayList<>();
    List<Piece> introductions = new ArrayList<>();
    for (Piece piece : lines.stream().flatMap(line -> line.pieces().stream()).toList()) {
      if (piece.text.isEmpty() || piece.text.length() > LONGEST_PIECE) {
        continue;
      }
      if (Sentences.means(piece.text, "<introduction>")) {
        introductions.add(piece);
        piece.output = "";
      } else if (Sentences.means(piece.text, "")) {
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

  /** Where a text may not mean what it is read as, each with its place. */
  public static List<String> doubts(String text) {
    return found(DOUBTS, withLineFeeds(text)).stream().map(Throwable::getMessage).toList();
  }

  /** The message of each row that fits, at the line where its pattern ends. */
  private static List<InvalidTextException> found(List<Spelling.Row> table, String text) {
    List<InvalidTextException> found = new ArrayList<>();
    for (Spelling.Row row : table) {
      Matcher m = row.pattern().matcher(text);
      if (m.find()) {
        int line = text.substring(0, m.end()).split("[\n" + Spelling.JOINED + "]", -1).length;
        found.add(new InvalidTextException(line, 1, row.replacement()));
      }
    }
    return found;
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
        String spelled = code.length() > 4 * LONGEST_PIECE ? code : Spelling.normalize(code);
        pieces.add(new Piece(number, whole.length() - whole.stripLeading().length(), spelled));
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
