package cartons.format;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The values that a {@link Walk} has so far, and what the comparisons then say of the next. */
final class Known implements Function<Name, Interval> {
  /** Rules between two lists cost a test for each pair of rows, and so have a limit. */
  private static final long MOST_PAIRS = 20_000_000;

  /** The latest value of each name, by its id. */
  final long[] values;

  /** For each repeat, by its position's id: the cell at which its present row starts. */
  final int[] rowStart;

  private final Values input;
  private final Effort effort;
  private final Remembered[] remembered;
  private final Map<List<Object>, long[]> columns = new HashMap<>();
  private long pairs;

  /** Ranges that hold for as long as the names that they depend on keep these values. */
  private static final class Remembered {
    long[] inputs = {};
    @Nullable Range exact;
    @Nullable Range wise;
  }

  Known(Values input, Effort effort) {
    this.effort = effort;
    this.input = input;
    values = new long[input.description.names.size()];
    rowStart = new int[values.length];
    remembered = new Remembered[values.length];
    Arrays.setAll(remembered, id -> new Remembered());
  }

  @Override
  public Interval apply(Name name) {
    effort.spend(2);
    return name.number(values[name.id]);
  }

  void startRow(Repeat repeat) {
    rowStart[repeat.position.id] = input.size;
    if (!columns.isEmpty()) {
      columns.keySet().removeIf(key -> key.contains(repeat));
    }
  }

  /** All the values of a name from an ended list, within the present row of what holds both. */
  long[] column(Name name, Repeat from) {
    Repeat within = from.commonWith(name.repeat);
    return columns.computeIfAbsent(
        List.of(name, within),
        key ->
            IntStream.range(rowStart[within.position.id], input.size)
                .filter(cell -> name.equals(input.parts[cell]))
                .mapToLong(cell -> input.cells[cell])
                .toArray());
  }

  private long[] extremes(Name name, Repeat from) {
    long[] all = column(name, from);
    return columns.computeIfAbsent(
        List.of(name, from.commonWith(name.repeat), "extremes"),
        key ->
            all.length == 0
                ? all
                : new long[] {
                  LongStream.of(all).min().orElseThrow(), LongStream.of(all).max().orElseThrow()
                });
  }

  private Remembered recall(Name name) {
    List<Name> inputs = requireNonNull(name.rules).inputs;
    Remembered last = remembered[name.id];
    boolean same = last.exact != null;
    for (int i = 0; same && i < last.inputs.length; i++) {
      same = last.inputs[i] == values[inputs.get(i).id];
    }
    if (!same) {
      last.inputs = new long[inputs.size()];
      Arrays.setAll(last.inputs, i -> values[inputs.get(i).id]);
      last.exact = name.rules.exact(this);
      last.wise = null;
    }
    return last;
  }

  /** Where a name's next value should lie, if the rest of the input is to be possible. */
  Range range(Name name) {
    NameRules rules = requireNonNull(name.rules);
    Remembered last = recall(name);
    if (last.wise == null) {
      effort.spend(20L * rules.ahead.size());
      Range exact = requireNonNull(last.exact);
      Range wise = exact.within(Range.of(rules.lookingAhead(this), name.decimals()));
      last.wise = wise.isEmpty() ? exact : wise;
    }
    Range range = last.wise;
    for (int i = 0; i < rules.others.size(); i++) {
      NameRules.Other other = rules.others.get(i);
      if (other.byExtremes() && other.rule().isPlainBoundOn(name) && name.kind != Name.Kind.TOTAL) {
        for (long extreme : extremes(other.listed().get(0), name.repeat)) {
          Function<Name, Interval> at =
              each -> other.listed().contains(each) ? each.number(extreme) : apply(each);
          range =
              range.within(
                  Range.of(
                      other.rule().allowed(other.rule().left().contains(name), at),
                      name.decimals()));
        }
      }
    }
    return range;
  }

  /** Gives a name its value, and returns a comparison that it breaks. */
  @Nullable Comparison set(Name name, long value) {
    values[name.id] = value;
    if (name.comparisons.isEmpty()) {
      return null;
    }
    List<NameRules.Other> others = requireNonNull(name.rules).others;
    if (!requireNonNull(recall(name).exact).holds(value)) {
      return name.comparisons.stream()
          .filter(
              rule ->
                  others.stream().noneMatch(other -> other.rule().equals(rule))
                      && !rule.holds(this))
          .findFirst()
          .orElseThrow();
    }
    for (int i = 0; i < others.size(); i++) {
      if (!holds(others.get(i), name.repeat)) {
        return others.get(i).rule();
      }
    }
    return null;
  }

  boolean isOverworked() {
    return pairs > MOST_PAIRS;
  }

  private boolean holds(NameRules.Other other, Repeat from) {
    List<Name> listed = other.listed();
    if (listed.isEmpty()) {
      effort.spend(20);
      return other.rule().holds(this);
    }
    List<long[]> rows =
        listed.stream()
            .map(name -> other.byExtremes() ? extremes(name, from) : column(name, from))
            .toList();
    int count = rows.stream().mapToInt(column -> column.length).min().orElseThrow();
    pairs += count;
    effort.spend(20 + 4L * count);
    return !isOverworked()
        && IntStream.range(0, count)
            .allMatch(
                row ->
                    other
                        .rule()
                        .holds(
                            name ->
                                listed.contains(name)
                                    ? name.number(rows.get(listed.indexOf(name))[row])
                                    : apply(name)));
  }
}
