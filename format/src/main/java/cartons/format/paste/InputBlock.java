package cartons.format.paste;

import cartons.format.model.InvalidTextException;
import cartons.format.paste.InputItem.Range;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Folds the rows of an Input block into repeats, and notes the ranges of each name's indices. */
final class InputBlock {
  static final String DOTS = "[⋮…:]";
  static final String WITHIN_A_TEST = " in each test";
  static final String ACROSS_ROWS = " over all tests";
  private static final String PLACEHOLDER = "(?i)(?:query|case|test|testcase|operation)";
  private static final Pattern PLAIN_LIST =
      Pattern.compile("(\\w++)\\[([^\\]]++)\\]|^(\\S++) times: ([\\w ]++)$");

  /** The ranges of a name's indices, the outermost first. A word's last index is of its letters. */
  record Shape(List<Range> ranges, boolean word) {}

  final Map<String, Shape> shapes = new HashMap<>();

  /** The lines that are repeated, each with its count, as in {@code M times: u v}. */
  final List<String> repeats = new ArrayList<>();

  /** For each name, the words that end a rule which is said of that name as the block shows it. */
  private final Map<String, String> endings = new HashMap<>();

  /** The names with one value in each of some rows that were written with dots. */
  private final List<String> numbered = new ArrayList<>();

  private final List<Piece> rows;
  private final List<List<InputItem>> items;
  private final List<Piece> introductions;

  /** An introduction is a sentence which says that the format of a case or query follows. */
  InputBlock(List<Piece> rows, List<Piece> introductions) throws InvalidTextException {
    this.rows = rows;
    this.introductions = introductions;
    this.items = rows.stream().map(row -> InputItem.of(row.text)).toList();
    int body = -1;
    for (int at = 0; at < rows.size(); ) {
      int end = repeat(at);
      if (end == at) {
        single(end++);
      } else if (names(at).matches(PLACEHOLDER)) {
        open(at, end, body);
        body = end;
      }
      at = end;
    }
    if (body >= 0) {
      rows.get(rows.size() - 1).output += " }";
    }
    noteEndings();
  }

  /** A statement speaks of one test at a time, and of all the rows that it numbers. */
  private void noteEndings() {
    int braces = 0;
    for (Piece row : rows) {
      boolean inTest = braces > 0 || row.text.contains(": {") || row.indent > rows.get(0).indent;
      braces += row.output.replace("}", "").length() - row.output.replace("{", "").length();
      for (String name : row.output.split("\\W++", -1)) {
        endings.putIfAbsent(
            name, inTest ? WITHIN_A_TEST : numbered.contains(name) ? ACROSS_ROWS : "");
      }
    }
  }

  String ending(String name) {
    return endings.getOrDefault(name, "");
  }

  /** Whether the kinds of query that have a name of the rule are just these, such as "1 or 3". */
  boolean isOnlyIn(String kinds, String rule) {
    List<String> names = List.of(rule.split("[^A-Za-z]++", -1));
    return repeats.stream()
        .filter(row -> row.matches("\\d .*"))
        .filter(row -> Stream.of(row.split("[^A-Za-z]++", 0)).skip(1).anyMatch(names::contains))
        .map(row -> row.substring(0, 1))
        .collect(Collectors.joining())
        .equals(kinds.replaceAll("\\D", ""));
  }

  private String names(int row) {
    return items.get(row).stream()
        .flatMap(item -> item.names().stream())
        .collect(Collectors.joining(" "));
  }

  /** The index that every value of the row has, or none. */
  private List<Subscript> index(int row) {
    List<List<Subscript>> all =
        items.get(row).stream()
            .filter(item -> !item.isLiteral())
            .map(InputItem::row)
            .distinct()
            .toList();
    return all.size() == 1 && all.get(0).size() == 1 ? all.get(0) : List.of();
  }

  private void single(int at) throws InvalidTextException {
    Piece row = rows.get(at);
    List<InputItem> line = items.get(at);
    boolean runs = line.stream().anyMatch(item -> item.range() != null && item.row().isEmpty());
    if (runs && line.stream().allMatch(item -> item.range() == null || item.row().isEmpty())) {
      List<String> rules = new ArrayList<>();
      row.output = write(line, List.of(), rules) + String.join("", rules);
    } else if (row.text.matches(DOTS + "|.*[…⋮].*")) {
      throw row.error(
          "it is not clear what the dots leave out; write a list as a[n], and rows as n times: x"
              + " y");
    } else if (line.stream().allMatch(item -> item.row().isEmpty())) {
      write(line, List.of(), new ArrayList<>());
    }
    for (Matcher list = PLAIN_LIST.matcher(row.text); list.find(); ) {
      int count = list.group(1) == null ? 3 : 2;
      Shape shape =
          new Shape(List.of(new Range(Subscript.ONE, Subscript.of(list.group(count)))), false);
      List.of(list.group(count == 3 ? 4 : 1).split(" ", -1))
          .forEach(name -> shapes.putIfAbsent(name, shape));
    }
    repeats.add(row.text);
  }

  /** Folds the repeat that starts at this row, if one does, and returns the row after it. */
  private int repeat(int start) throws InvalidTextException {
    List<Subscript> first = index(start);
    int height = 0;
    while (!first.isEmpty()
        && start + height < rows.size()
        && index(start + height).equals(first)) {
      height++;
    }
    if (height == 0) {
      return start;
    }
    List<Integer> turns = new ArrayList<>(List.of(start));
    int end = turns(turns, height, start + height, false);
    int written = turns.size();
    if (end < rows.size() && rows.get(end).text.matches(DOTS)) {
      end = turns(turns, height, end + 1, true);
      if (turns.size() == written) {
        return start;
      }
    } else if (written == 1 || items.get(start).stream().allMatch(item -> item.range() == null)) {
      return start;
    }
    fold(turns, height, end);
    return end;
  }

  /** Adds the first row of each further turn of the repeat. The first may skip indices. */
  private int turns(List<Integer> turns, int height, int from, boolean afterDots) {
    int at = from;
    for (; at + height <= rows.size() && !index(at).isEmpty(); at += height) {
      int next = at;
      int last = turns.get(turns.size() - 1);
      Subscript step = index(next).get(0).plus(-1, index(last).get(0));
      boolean skips = afterDots && at == from && (!step.terms().isEmpty() || step.constant() > 0);
      if (!(skips || step.equals(Subscript.ONE))
          || !IntStream.range(0, height)
              .allMatch(
                  k ->
                      names(next + k).equals(names(last + k))
                          && items.get(next + k).size() == items.get(last + k).size()
                          && index(next + k).equals(index(next)))) {
        break;
      }
      turns.add(next);
    }
    return at;
  }

  private void fold(List<Integer> turns, int height, int end) throws InvalidTextException {
    int start = turns.get(0);
    if (start >= height
        && names(start - height).equals(names(start))
        && !index(start - height).isEmpty()) {
      throw rows.get(start).error("the rows skip an index; write them as n times: x y");
    }
    Range range = new Range(index(start).get(0), index(turns.get(turns.size() - 1)).get(0));
    List<String> lines = new ArrayList<>();
    List<String> rules = new ArrayList<>();
    for (int k = 0; k < height; k++) {
      List<InputItem> line = new ArrayList<>();
      for (int column = 0; column < items.get(start + k).size(); column++) {
        List<InputItem> samples = new ArrayList<>();
        for (int turn : turns) {
          samples.add(items.get(turn + k).get(column));
        }
        line.add(general(samples, rows.get(start + k)));
      }
      lines.add(write(line, List.of(range), rules));
    }
    rows.subList(start, end).forEach(row -> row.output = "");
    String text =
        range + " times: " + (height == 1 ? lines.get(0) : "{ " + String.join("; ", lines) + " }");
    repeats.add(text);
    rows.get(start).output = text + String.join("", rules);
  }

  /** The item of row i, from those of the rows that are written out. */
  private static InputItem general(List<InputItem> samples, Piece row) throws InvalidTextException {
    List<String> names = samples.get(0).names();
    if (samples.stream().allMatch(item -> item.range() == null)) {
      return new InputItem(names, List.of(), null, false);
    }
    Range range = new Range(limit(samples, Range::from, row), limit(samples, Range::to, row));
    return new InputItem(names, List.of(), range, samples.stream().anyMatch(InputItem::word));
  }

  /** A limit is the same in each row, or a value of that row, or rises or falls with the row. */
  private static Subscript limit(List<InputItem> samples, Function<Range, Subscript> end, Piece row)
      throws InvalidTextException {
    for (int slope = -2;
        slope <= 1 && samples.stream().allMatch(item -> item.range() != null);
        slope++) {
      int rise = slope;
      List<Subscript> rest = new ArrayList<>();
      for (InputItem item : samples) {
        Subscript limit = end.apply(Objects.requireNonNull(item.range()));
        Subscript index = item.row().get(0);
        rest.add(rise == -2 ? limit.inRow(index) : limit.plus(-rise, index));
      }
      if (rest.stream().distinct().count() == 1) {
        return rest.get(0).plus(rise == -2 ? 0 : rise, Subscript.of("i"));
      }
    }
    throw row.error("the lengths of these rows follow no pattern; write them as n times: k a[k]");
  }

  private String write(List<InputItem> line, List<Range> outer, List<String> rules) {
    for (InputItem item : line) {
      List<Range> ranges = new ArrayList<>(outer);
      Range range = item.range();
      if (range != null) {
        ranges.add(range);
      }
      if (!outer.isEmpty() && (range == null || item.word())) {
        numbered.addAll(item.names());
      }
      if (item.word()) {
        rules.add("; |" + item + "| = " + range);
      }
      item.names().forEach(name -> shapes.put(name, new Shape(ranges, item.word())));
    }
    return line.stream().map(InputItem::toString).collect(Collectors.joining(" "));
  }

  /** Makes the rows that follow {@code case_1 ⋮ case_T} the body of that repeat. */
  private void open(int start, int end, int earlier) throws InvalidTextException {
    Piece head = rows.get(start);
    String count = head.output.substring(0, head.output.indexOf(" times"));
    boolean cases = names(start).matches("(?i)case|test.*");
    List<List<InputItem>> rest = items.subList(end, items.size());
    boolean kinds =
        !rest.isEmpty() && rest.stream().allMatch(row -> !row.isEmpty() && row.get(0).isLiteral());
    boolean introduced =
        !rest.isEmpty()
            && introductions.stream()
                .anyMatch(each -> each.line >= head.line && each.line <= rows.get(end).line);
    if (earlier >= 0 || !(kinds || (introduced && (cases || rest.size() == 1)))) {
      throw head.error(
          "the lines of each "
              + names(start)
              + " are not known; paste their format below, or write "
              + count
              + (cases ? " times: { n; a[n] }" : " times one of: { 1 x; 2 l r }"));
    }
    head.output = count + (kinds && !cases ? " times one of: {" : " times: {");
  }

  /** Whether the last index of this name is known to run over just that range. */
  boolean covers(String name, Range range) {
    List<Range> ranges = ranges(name);
    return !ranges.isEmpty() && ranges.get(ranges.size() - 1).equals(range);
  }

  List<Range> ranges(String name) {
    return shapes.getOrDefault(name, new Shape(List.of(), false)).ranges();
  }
}
