package cartons.format;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Takes values from an earlier input, as an {@link Edit} changes them. */
final class EditSource implements Source {
  private final Edit edit;
  private final Values from;
  private final boolean restating;

  /** For each name, by its id: the cell that it last came from. */
  private final int[] lastCell;

  private final Deque<Rows> open = new ArrayDeque<>();
  private final Map<Name, long[]> ranks = new HashMap<>();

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
    this.lastCell = new int[from.description.names.size()];
  }

  /** The earlier value that a rule such as {@code sum(p) = m} makes equal to a total. */
  static Optional<Name> stating(Name total) {
    return total.comparisons.stream()
        .filter(
            rule ->
                total.kind == Name.Kind.TOTAL
                    && rule.operator().equals("=")
                    && rule.isPlainBoundOn(total))
        .flatMap(rule -> Stream.concat(rule.left().stream(), rule.right().stream()))
        .filter(
            side ->
                side instanceof Name name
                    && name.kind == Name.Kind.VALUE
                    && name.decimals() == total.decimals())
        .map(Name.class::cast)
        .findFirst();
  }

  /** The cells at which the rows of the repeat at a cell start, and then the cell after them. */
  static int[] rowsAt(Values input, int cell) {
    Repeat repeat = (Repeat) input.parts[cell];
    int[] starts = new int[(int) input.cells[cell] + 1];
    int next = cell + 1;
    for (int row = 0; row < starts.length - 1; row++) {
      starts[row] = next;
      for (Part part : repeat.choices.get(repeat.isChoice ? (int) input.cells[next++] : 0)) {
        if (part instanceof Repeat inner) {
          int[] rows = rowsAt(input, next);
          next = rows[rows.length - 1] + inner.totals.size();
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
    open.push(new Rows(starts, at < 0 ? -1 : all[all.length - 1] + repeat.totals.size()));
    for (Structure structure : repeat.structures) {
      Name name = structure.tuples().get(0).last;
      if (structure.kind() == Structure.Kind.PERMUTATION
          && all.length > count + 1
          && !repeat.isChoice) {
        ranks.put(
            name,
            IntStream.of(starts)
                .mapToLong(
                    start ->
                        from.cells[
                            IntStream.iterate(start, cell -> cell + 1)
                                .filter(cell -> name.equals(from.parts[cell]))
                                .findFirst()
                                .orElseThrow()])
                .sorted()
                .toArray());
      } else {
        ranks.remove(name);
      }
    }
  }

  @Override
  public int row(Repeat repeat, int index, int attempt) {
    if (attempt > 0) {
      return -1;
    }
    at = open.element().starts[index];
    return repeat.isChoice && at >= 0 ? (int) from.cells[at++] : 0;
  }

  @Override
  public void leave(Repeat repeat) {
    at = open.pop().end;
  }

  @Override
  public long number(Name name, Range range, Walk walk) {
    if (at < 0) {
      return range.clamp(name.isSize ? 1 : 0);
    }
    lastCell[name.id] = at;
    long value = edit.numbers.getOrDefault(at, from.cells[at]);
    boolean set = edit.numbers.containsKey(at++);
    long[] kept = ranks.get(name);
    if (kept != null) {
      return Arrays.binarySearch(kept, value) + 1L;
    }
    boolean points =
        edit.renumbered >= 0
            && from.parts[edit.renumbered] instanceof Name size
            && name.pointsInto.contains(size)
            && lastCell[size.id] == edit.renumbered;
    return points && !set && !name.isSize ? edit.renumbering.applyAsLong(value) : value;
  }

  @Override
  public String word(Name name, int length) {
    String word =
        at < 0
            ? name.declared.alphabet().substring(0, 1)
            : edit.words.getOrDefault(at, from.word(from.cells[at]));
    at += at < 0 ? 0 : 1;
    char[] letters = new char[length];
    for (int i = 0; i < length; i++) {
      letters[i] = word.charAt(old(i, word.length(), length, edit.place));
    }
    return new String(letters);
  }

  @Override
  public void totalled(Name total, long value) {
    if (restating) {
      stating(total).ifPresent(name -> edit.numbers.putIfAbsent(lastCell[name.id], value));
    }
  }
}
