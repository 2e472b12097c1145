package cartons.format.paste;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A value or a run of values on a line of an Input block. {@code A_{2,1} … A_{2,W}} has the row 2
 * and the range 1..W; {@code K_2} has that row and no range.
 */
record InputItem(List<String> names, List<Subscript> row, @Nullable Range range, boolean word) {
  private static final Pattern TOKEN =
      Pattern.compile("( ?)(…|\"[^\"]*+\"|\\d++|[A-Za-z]++)((?:" + Spelling.SUBSCRIPT + ")?)");

  /** The first and the last index. It prints as a count of the plain language. */
  record Range(Subscript from, Subscript to) {
    @Override
    public String toString() {
      return from.equals(Subscript.ONE) ? to.toString() : from + ".." + to;
    }
  }

  private record Token(boolean spaced, String name, List<Subscript> indices) {
    Subscript last() {
      return indices.get(indices.size() - 1);
    }

    List<Subscript> row() {
      return indices.subList(0, indices.size() - 1);
    }

    boolean isBeside(Token other) {
      return !indices.isEmpty() && !other.indices.isEmpty() && row().equals(other.row());
    }
  }

  /** Empty if the line is anything but values and evenly stepping runs of them. */
  static List<InputItem> of(String line) {
    String text = line.contains("…") ? line.replaceAll("\\[([^\\[\\]]++)\\]", "_{$1}") : line;
    List<MatchResult> found = TOKEN.matcher(text).results().toList();
    if (found.stream().mapToInt(m -> m.group().length()).sum() != text.length()) {
      return List.of();
    }
    List<Token> tokens =
        found.stream()
            .map(m -> new Token(!m.group(1).isEmpty(), m.group(2), Subscript.all(m.group(3))))
            .toList();
    List<InputItem> items = new ArrayList<>();
    for (int at = 0; at < tokens.size(); ) {
      Token first = tokens.get(at);
      int length = run(tokens.subList(at, tokens.size()), items);
      if (first.name().equals("…") || (at > 0 && !first.spaced())) {
        return List.of();
      } else if (length == 0) {
        items.add(new InputItem(List.of(first.name()), first.indices(), null, false));
      }
      at += Math.max(length, 1);
    }
    List<String> names =
        items.stream()
            .filter(item -> !item.isLiteral())
            .flatMap(item -> item.names().stream())
            .toList();
    return text.contains("…") && names.stream().distinct().count() < names.size()
        ? List.of()
        : items;
  }

  /** Adds the run that the tokens start with, if any, and tells how many tokens it has. */
  private static int run(List<Token> tokens, List<InputItem> items) {
    Token first = tokens.get(0);
    List<String> names =
        tokens.stream()
            .takeWhile(each -> each.isBeside(first) && each.last().equals(first.last()))
            .map(Token::name)
            .toList();
    int width = names.size();
    if (width == 0) {
      return 0;
    }
    int end = steps(tokens, 0, names);
    boolean dots = end + 1 < tokens.size() && tokens.get(end).name().equals("…");
    if (dots && tokens.get(end + 1).isBeside(first)) {
      int after = steps(tokens, end + 1, names);
      end = after == end + 1 ? 0 : after;
    } else if (first.indices().size() < 2 && !isGlued(tokens, end)) {
      return 0;
    }
    boolean word = isGlued(tokens, end);
    if (end == 0 || (word && (width > 1 || !first.last().equals(Subscript.ONE)))) {
      return 0;
    }
    items.add(
        new InputItem(
            names, first.row(), new Range(first.last(), tokens.get(end - 1).last()), word));
    return end;
  }

  private static boolean isGlued(List<Token> tokens, int length) {
    return length > 1 && !tokens.get(1).spaced();
  }

  /** Where the names stop coming in turn, with an index that goes up by one each time round. */
  private static int steps(List<Token> tokens, int from, List<String> names) {
    Token first = tokens.get(from);
    int count = 0;
    for (Token next : tokens.subList(from, tokens.size())) {
      if (!next.isBeside(first)
          || !next.name().equals(names.get(count % names.size()))
          || !next.last().equals(first.last().plus(count / names.size(), Subscript.ONE))) {
        break;
      }
      count++;
    }
    return from + count - count % names.size();
  }

  boolean isLiteral() {
    return !Character.isLetter(names.get(0).charAt(0));
  }

  @Override
  public String toString() {
    String all = String.join(" ", names);
    if (range == null) {
      return row.isEmpty() ? all : (all + "_{" + row.get(0) + "}").replaceAll("\\{(\\w)\\}", "$1");
    }
    return word ? all : (names.size() > 1 ? "(" + all + ")" : all) + "[" + range + "]";
  }
}
