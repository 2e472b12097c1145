package cartons.format.edit;

import cartons.format.bounds.BoundedFormat;
import cartons.format.input.InputValues;
import cartons.format.model.Name;
import cartons.format.model.Part;
import cartons.format.model.Repeat;
import cartons.format.model.RuleUse;
import cartons.format.number.HeldRange;
import cartons.format.walk.CurrentValues;
import cartons.format.walk.ValueSource;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Takes values from an earlier input, as an {@link Edit} changes them. */
final class EditSource implements ValueSource {
  private final Edit edit;
  private final InputValues from;
  private final boolean restating;

  /** For each name, by its id: the cell that it last came from. */
  private final int[] lastCell;

  private final Deque<Rows> open = new ArrayDeque<>();

  /** What the rules make of the values of names that have lost rows. */
  private final Map<Name, LongUnaryOperator> changes = new HashMap<>();

  /** The next cell, or -1 in a row that the earlier input has nothing for. */
  private int at;

  /** The cells at which the rows to use start, and the cell after the repeat. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Rows(int[] starts, int end) {}

  /** While {@code restating}, each value that states a total is set to what the rows come to. */
  EditSource(Edit edit, boolean restating) {
    this.edit = edit;
    this.from = edit.from;
    this.restating = restating;
    this.lastCell = new int[from.format.names().size()];
  }

  /** The earlier value that a rule such as {@code sum(p) = m} makes equal to a total. */
  static Optional<Name> stating(BoundedFormat format, Name total) {
    return format.of(total).comparisons().own.stream()
        .filter(
            rule ->
                total.kind == Name.Kind.TOTAL
                    && rule.operator().equals("=")
                    && rule.isPlainBoundOn(total))
        .flatMap(rule -> Stream.concat(rule.left().stream(), rule.right().stream()))
        .filter(
            side ->
                side instanceof Name name && name.isValue() && name.decimals() == total.decimals())
        .map(Name.class::cast)
        .findFirst();
  }

  /** The cells at which the rows of the repeat at a cell start, and then the cell after them. */
  static int[] rowsAt(InputValues input, int cell) {
    Repeat repeat = (Repeat) input.part(cell);
    int[] starts = new int[(int) input.value(cell) + 1];
    int next = cell + 1;
    for (int row = 0; row < starts.length - 1; row++) {
      starts[row] = next;
      for (Part part :
          input.format.of(repeat).body().get(repeat.isChoice() ? (int) input.value(next++) : 0)) {
        if (part instanceof Repeat inner) {
          int[] rows = rowsAt(input, next);
          next = rows[rows.length - 1] + input.format.of(inner).totals().size();
        } else if (part instanceof Name name) {
          next += name.length == null ? 1 : 2;
        }
      }
    }
    starts[starts.length - 1] = next;
    return starts;
  }

  /** Which of so many old things takes a place among the new. */
  private static int old(int index, int oldCount, int count, int place) {
    int first = Math.min(place, Math.min(count, oldCount));
    if (index < first) {
      return index;
    }
    return index - first < count - oldCount
        ? Math.floorMod(index - (count - oldCount), oldCount)
        : index + oldCount - count;
  }

  @Override
  public void enter(Repeat repeat, int count) {
    int[] all = at < 0 ? new int[] {-1} : rowsAt(from, at);
    int place = edit.places.getOrDefault(at, edit.place);
    int[] starts = new int[count];
    Arrays.setAll(
        starts, row -> all.length == 1 ? -1 : all[old(row, all.length - 1, count, place)]);
    open.push(
        new Rows(
            starts, at < 0 ? -1 : all[all.length - 1] + from.format.of(repeat).totals().size()));
    from.format.of(repeat).rules().forEach(use -> use.names().forEach(changes::remove));
    for (RuleUse use : from.format.of(repeat).rules()) {
      if (all.length > count + 1
          && !repeat.isChoice()
          && repeat.equals(use.names().get(0).repeat)) {
        Supplier<long[]> kept =
            () ->
                use.names().stream()
                    .flatMapToLong(
                        name ->
                            IntStream.of(starts)
                                .mapToLong(start -> from.value(firstCell(from, name, start))))
                    .toArray();
        use.rule()
            .afterRemoval(kept, use.names().size() * (all.length - 1))
            .ifPresent(change -> use.names().forEach(name -> changes.put(name, change)));
      }
    }
  }

  /** The first cell of a name from a cell on. */
  static int firstCell(InputValues input, Name name, int start) {
    return IntStream.range(start, input.size)
        .filter(cell -> name.equals(input.part(cell)))
        .findFirst()
        .orElseThrow();
  }

  @Override
  public int row(Repeat repeat, int index, int attempt) {
    if (attempt > 0) {
      return -1;
    }
    at = open.element().starts[index];
    return repeat.isChoice() && at >= 0 ? (int) from.value(at++) : 0;
  }

  @Override
  public void leave(Repeat repeat) {
    at = open.pop().end;
  }

  @Override
  public long number(Name name, HeldRange range, CurrentValues known) {
    if (at < 0) {
      return range.clamp(from.format.isSize(name) ? 1 : 0);
    }
    lastCell[name.id] = at;
    long value = edit.numbers.getOrDefault(at, from.value(at));
    boolean set = edit.numbers.containsKey(at++);
    LongUnaryOperator change = changes.get(name);
    if (change != null) {
      return change.applyAsLong(value);
    }
    boolean points =
        edit.renumbered >= 0
            && from.part(edit.renumbered) instanceof Name size
            && from.format.of(name).pointsInto().contains(size)
            && lastCell[size.id] == edit.renumbered;
    return points && !set && !from.format.isSize(name)
        ? edit.renumbering.applyAsLong(value)
        : value;
  }

  @Override
  public String word(Name name, int length) {
    String word =
        at < 0
            ? name.type.alphabet().substring(0, 1)
            : edit.words.getOrDefault(at, from.word(from.value(at)));
    at += at < 0 ? 0 : 1;
    word = word.isEmpty() ? name.type.alphabet().substring(0, 1) : word;
    char[] letters = new char[length];
    for (int i = 0; i < length; i++) {
      letters[i] = word.charAt(old(i, word.length(), length, edit.place));
    }
    return new String(letters);
  }

  @Override
  public void totalled(Name total, long value) {
    if (restating) {
      stating(from.format, total)
          .ifPresent(name -> edit.numbers.putIfAbsent(lastCell[name.id], value));
    }
  }
}
