package cartons.format.walk;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.bounds.BoundedFormat;
import cartons.format.bounds.NameComparisons;
import cartons.format.input.InputBuilder;
import cartons.format.model.Comparison;
import cartons.format.model.Expression;
import cartons.format.model.Name;
import cartons.format.model.Repeat;
import cartons.format.model.RowCheck;
import cartons.format.number.HeldRange;
import cartons.format.number.Interval;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The values that a {@link FormatWalk} has so far, and what the comparisons then say of the next.
 */
@API(status = INTERNAL)
public final class CurrentValues implements Function<Name, Interval>, RowCheck.Context {
  /** Rules between two lists cost a test for each pair of rows, and so have a limit. */
  private static final long MOST_PAIRS = 20_000_000;

  /** The latest value of each name, by its id. */
  final long[] values;

  public final BoundedFormat format;
  public final InputBuilder input;

  /**
   * For each repeat, by its position's id: the cell at which its present row starts, and its count.
   */
  private final int[] rowStart;

  private final int[] counts;

  final WorkLimit work;
  private final Remembered[] remembered;
  private final Map<List<Object>, long[]> columns = new HashMap<>();
  private long pairs;

  /** Ranges that hold for as long as the names that they depend on keep these values. */
  private static final class Remembered {
    long[] inputs = {};
    @Nullable HeldRange exact;
    @Nullable HeldRange feasible;
  }

  CurrentValues(InputBuilder input, WorkLimit work) {
    this.work = work;
    this.input = input;
    format = input.format;
    values = new long[format.names().size()];
    counts = new int[values.length];
    rowStart = new int[values.length];
    remembered = new Remembered[values.length];
    Arrays.setAll(remembered, id -> new Remembered());
  }

  @Override
  public Interval apply(Name name) {
    work.spend(2);
    return name.number(values[name.id]);
  }

  @Override
  public long valueOf(Expression known) {
    return HeldRange.of(known.evaluate(this), 0).low();
  }

  @Override
  public Interval range(Name name) {
    return format.range(name);
  }

  @Override
  public boolean isLongNumber(Name word) {
    return word.type.alphabet().matches("\\d+")
        && format.of(word).rules().stream()
            .anyMatch(use -> use.rule().spelling().word().startsWith("number"));
  }

  @Override
  public String word(long number) {
    return input.word(number);
  }

  @Override
  public long numberOf(String word) {
    return input.numberOf(word);
  }

  @Override
  public long[] sortedColumn(Name name, Repeat from) {
    long[] all = column(name, from);
    return columns.computeIfAbsent(
        List.of(name, from.commonWith(name.repeat), "sorted"),
        key -> LongStream.of(all).sorted().distinct().toArray());
  }

  int rowStart(Repeat repeat) {
    return rowStart[repeat.position.id];
  }

  /** Starts a repeat whose rows may take about {@code room} values between them. */
  void enter(Repeat repeat, int count, long room) {
    counts[repeat.position.id] = count;
    values[repeat.room.id] = Math.max(1, room / Math.max(1, count));
  }

  long rowsAfter(Name name) {
    return counts[name.repeat.position.id] - values[name.repeat.position.id];
  }

  void startRow(Repeat repeat, List<Name> borrowed, int index) {
    rowStart[repeat.position.id] = input.size();
    if (!columns.isEmpty()) {
      columns.keySet().removeIf(key -> key.contains(repeat));
    }
    for (int i = 0; i < borrowed.size(); i++) {
      values[borrowed.get(i).id] = column(borrowed.get(i), repeat)[index];
    }
  }

  @Override
  public long[] column(Name name, Repeat from) {
    Repeat within = from.commonWith(name.repeat);
    return columns.computeIfAbsent(
        List.of(name, within), key -> input.column(name, rowStart[within.position.id]));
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
    List<Name> inputs = format.of(name).comparisons().inputs;
    Remembered last = remembered[name.id];
    boolean same = last.exact != null;
    for (int i = 0; same && i < last.inputs.length; i++) {
      same = last.inputs[i] == values[inputs.get(i).id];
    }
    if (!same) {
      last.inputs = new long[inputs.size()];
      Arrays.setAll(last.inputs, i -> values[inputs.get(i).id]);
      last.exact = format.of(name).comparisons().exact(this);
      last.feasible = null;
    }
    return last;
  }

  /** Where a name's next value should lie, if the rest of the input is to be possible. */
  public HeldRange feasible(Name name) {
    NameComparisons rules = format.of(name).comparisons();
    Remembered last = recall(name);
    if (last.feasible == null) {
      work.spend(20L * rules.reach());
      HeldRange exact = requireNonNull(last.exact);
      HeldRange feasible =
          exact.within(HeldRange.of(rules.lookingAhead(this, format::range), name.decimals()));
      last.feasible = feasible.isEmpty() ? exact : feasible;
    }
    HeldRange range = last.feasible;
    for (int i = 0; i < rules.others.size(); i++) {
      NameComparisons.Other other = rules.others.get(i);
      if (other.byExtremes() && other.rule().isPlainBoundOn(name) && name.kind != Name.Kind.TOTAL) {
        for (long extreme : extremes(other.listed().get(0), name.repeat)) {
          Function<Name, Interval> at =
              each -> other.listed().contains(each) ? each.number(extreme) : apply(each);
          Interval allowed = other.rule().allowed(other.rule().left().contains(name), at);
          range = range.within(HeldRange.of(allowed, name.decimals()));
        }
      }
    }
    return range;
  }

  /** Gives a name its value, and returns a comparison that it breaks. */
  public @Nullable Comparison set(Name name, long value) {
    values[name.id] = value;
    if (format.of(name).comparisons().own.isEmpty()) {
      return null;
    }
    List<NameComparisons.Other> others = format.of(name).comparisons().others;
    if (!requireNonNull(recall(name).exact).holds(value)) {
      return format.of(name).comparisons().own.stream()
          .filter(rule -> others.stream().noneMatch(other -> other.rule().equals(rule)))
          .filter(rule -> !rule.holds(this))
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

  private boolean holds(NameComparisons.Other other, Repeat from) {
    List<Name> listed = other.listed();
    if (listed.isEmpty()) {
      work.spend(20);
      return other.rule().holds(this);
    }
    Name own = other.differsFromList();
    if (own != null) {
      work.spend(20);
      return Arrays.binarySearch(sortedColumn(listed.get(0), from), values[own.id]) < 0;
    }
    List<long[]> rows =
        listed.stream()
            .map(name -> other.byExtremes() ? extremes(name, from) : column(name, from))
            .toList();
    int count = rows.stream().mapToInt(column -> column.length).min().orElseThrow();
    pairs += count;
    work.spend(20 + 4L * count);
    boolean holds = !isOverworked();
    for (int next = 0; holds && next < count; next++) {
      int row = next;
      Function<Name, Interval> inRow =
          name ->
              listed.contains(name)
                  ? name.number(rows.get(listed.indexOf(name))[row])
                  : apply(name);
      holds = other.rule().holds(inRow);
    }
    return holds;
  }
}
