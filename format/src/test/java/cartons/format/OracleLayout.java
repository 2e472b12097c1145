package cartons.format;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** The oracle's tree of lines, which prints itself as a format and reads an input into rows. */
final class OracleLayout {
  private OracleLayout() {}

  /** The values of one element or row, with those of the rows around it. */
  record Row(Map<String, String> values) {
    Row inner(int position) {
      Row inner = new Row(new HashMap<>(values));
      inner.values.put("i", Integer.toString(position));
      return inner;
    }

    String get(String name) {
      return Objects.requireNonNull(values.get(name), name);
    }
  }

  /** One run of a list or a repeat, which holds these names. It may have no rows. */
  record Run(List<String> names, Row outer, List<Row> rows) {
    List<String> column(String name) {
      return rows.stream().map(row -> row.get(name)).toList();
    }
  }

  /** A value, a fixed word if the name is empty, or a list if there is a count. */
  record Item(String text, String name, Predicate<String> fits, List<OracleTerm> count) {
    static Item value(String name, String pattern) {
      return new Item(
          name, name, token -> token.matches(pattern) && !token.matches("-0(\\.0*)?"), List.of());
    }

    static Item integer(String name) {
      return value(name, "-?(0|[1-9]\\d*)");
    }

    static Item fixed(String word) {
      return new Item(word.matches("\\d+") ? word : '"' + word + '"', "", word::equals, List.of());
    }

    static Item list(String name, OracleTerm count) {
      return new Item(name + "[" + count.text() + "]", name, integer(name).fits, List.of(count));
    }

    boolean read(Deque<String> tokens, Row row, List<Run> runs) {
      if (count.isEmpty()) {
        return take(tokens, row);
      }
      return repeat(
          count.get(0),
          new Run(List.of(name), row, new ArrayList<>()),
          runs,
          element -> take(tokens, element));
    }

    private boolean take(Deque<String> tokens, Row row) {
      String token = tokens.isEmpty() ? "" : tokens.remove();
      row.values.put(name, token);
      return fits.test(token);
    }
  }

  /** A line, or a repeat of lines. */
  sealed interface Node {
    String print(String indent, boolean braces);

    boolean read(Deque<String> lines, Row row, List<Run> runs);
  }

  /** Items with single spaces between them. */
  record Line(List<Item> items) implements Node {
    @Override
    public String print(String indent, boolean braces) {
      return items.stream().map(Item::text).collect(joining(" "));
    }

    @Override
    public boolean read(Deque<String> lines, Row row, List<Run> runs) {
      if (lines.isEmpty()) {
        return false;
      }
      String line = lines.remove();
      Deque<String> tokens =
          new ArrayDeque<>(line.isEmpty() ? List.of() : List.of(line.split(" ", -1)));
      return items.stream().allMatch(item -> item.read(tokens, row, runs)) && tokens.isEmpty();
    }
  }

  /** A repeat. The lines of a choice must each start with a fixed word of their own. */
  record Times(OracleTerm count, boolean isChoice, List<Node> body) implements Node {
    @Override
    public String print(String indent, boolean braces) {
      String inner = indent + "  ";
      return count.text()
          + (isChoice ? " times one of:" : " times:")
          + body.stream()
              .map(node -> node.print(inner, braces))
              .collect(
                  joining(
                      braces ? "; " : "\n" + inner,
                      braces ? " { " : "\n" + inner,
                      braces ? " }" : ""));
    }

    @Override
    public boolean read(Deque<String> lines, Row outer, List<Run> runs) {
      Predicate<Node> starts =
          node ->
              node instanceof Line line
                  && !lines.isEmpty()
                  && line.items.get(0).fits.test(lines.element().split(" ", -1)[0]);
      return repeat(
          count,
          new Run(namesIn(body), outer, new ArrayList<>()),
          runs,
          row ->
              isChoice
                  ? body.stream()
                      .filter(starts)
                      .findFirst()
                      .map(node -> node.read(lines, row, runs))
                      .orElse(false)
                  : body.stream().allMatch(node -> node.read(lines, row, runs)));
    }
  }

  static List<String> namesIn(List<Node> body) {
    return body.stream()
        .flatMap(node -> (node instanceof Line line ? line.items : List.<Item>of()).stream())
        .filter(item -> item.count.isEmpty())
        .map(Item::name)
        .toList();
  }

  private static boolean repeat(OracleTerm count, Run run, List<Run> runs, Predicate<Row> reads) {
    long times = count.value().apply(run.outer).longValue();
    runs.add(run);
    boolean sound = times >= 0;
    for (int position = 1; sound && position <= times; position++) {
      Row row = run.outer.inner(position);
      run.rows.add(row);
      sound = reads.test(row);
    }
    return sound;
  }
}
