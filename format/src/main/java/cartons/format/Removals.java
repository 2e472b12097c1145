package cartons.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Passes that take rows, elements and letters away. */
final class Removals {
  /** Passes that cost a run for each pair of cells stop at this many. */
  private static final int FEW = 24;

  private Removals() {}

  private static int[] sizes(Values input) {
    return input.cells(part -> part instanceof Name name && name.isSize).toArray();
  }

  /** Keeps only the first or the last 1, 2, 4... of everything. */
  static void keepEnds(Proposals proposals) {
    Values whole = proposals.best();
    int[] sizes = sizes(whole);
    proposals.offerFirst(
        2 * (31 - Integer.numberOfLeadingZeros(Math.max(1, whole.measures().longest() / 2))),
        nth -> {
          Edit edit = new Edit(whole).at(nth % 2 == 0 ? Integer.MAX_VALUE : 0);
          IntStream.of(sizes)
              .forEach(cell -> edit.set(cell, Math.min(whole.cells[cell], 1L << (nth / 2))));
          return edit.apply();
        });
  }

  /**
   * For each size, drops runs of what it counts, from all of it down to one part in {@code finest}.
   */
  static void runs(Proposals proposals, int finest) {
    for (int nth = 0;
        proposals.isOpen() && nth < Math.min(finest * 4L, sizes(proposals.best()).length);
        nth++) {
      int cell = sizes(proposals.best())[nth];
      long count = Math.min(proposals.best().cells[cell], Analysis.MOST_MADE);
      for (long run = count;
          run > 0 && count / run <= finest && !isFixed(proposals.best(), cell);
          run = run == 1 ? 0 : (run + 1) / 2) {
        runsOf(proposals, cell, (int) run);
      }
    }
  }

  /** The length of a grid's row follows the grid's width. */
  private static boolean isFixed(Values input, int cell) {
    return input.parts[cell] instanceof Name name
        && name.kind == Name.Kind.LENGTH
        && name.comparisons.stream().anyMatch(rule -> rule.operator().equals("="));
  }

  private static void runsOf(Proposals proposals, int cell, int run) {
    Part size = proposals.best().parts[cell];
    for (int first = 0, taken = 0;
        taken >= 0 && cell < proposals.best().size && size.equals(proposals.best().parts[cell]);
        first += taken / 3 * run) {
      Values whole = proposals.best();
      int start = first;
      int runs =
          (int)
              Math.max(
                  0, (Math.min(whole.cells[cell], Analysis.MOST_MADE) - first + run - 1) / run);
      boolean pointedInto =
          whole.description.names.stream().anyMatch(name -> name.pointsInto.contains(size));
      taken =
          proposals.offerFirst(
              3 * runs,
              nth ->
                  nth % 3 > 0 && !pointedInto
                      ? Optional.empty()
                      : without(whole, cell, start + nth / 3 * run, run, nth % 3).apply());
    }
  }

  /**
   * Without a run. Indices follow it as if they counted from 1 (way 0) or from 0 (way 1), or stay.
   */
  private static Edit without(Values whole, int cell, int first, int run, int way) {
    long gone = Math.min(run, whole.cells[cell] - first);
    long firstGone = first + (way == 0 ? 1L : 0L);
    Edit edit = new Edit(whole).set(cell, whole.cells[cell] - gone).at(first);
    return way == 2
        ? edit
        : edit.renumbering(
            cell, index -> index < firstGone ? index : Math.max(firstGone - 1, index - gone));
  }

  /** Contracts edges of a graph one by one: an end goes, and the other takes its edges. */
  static void edges(Proposals proposals) {
    for (int cell = 0; cell < proposals.best().size && proposals.isOpen(); cell++) {
      int at = cell;
      for (int taken = 0, first = 0;
          taken >= 0
              && at < proposals.best().size
              && proposals.best().parts[at] instanceof Repeat repeat
              && !repeat.isChoice;
          first += taken) {
        Values whole = proposals.best();
        Optional<Structure> graph =
            repeat.structures.stream().filter(Structure::isGraph).findFirst();
        int start = first;
        taken =
            graph.isEmpty()
                ? -1
                : proposals.offerFirst(
                    2 * (int) whole.cells[at] - first,
                    nth ->
                        contracted(
                                whole,
                                at,
                                graph.get().tuples().get(0),
                                (start + nth) / 2,
                                (start + nth) % 2)
                            .apply());
      }
    }
  }

  private static Edit contracted(
      Values whole, int repeatCell, Structure.Tuple edge, int row, int end) {
    long gone = end(whole, repeatCell, edge.names.get(end), row);
    long kept = end(whole, repeatCell, edge.names.get(1 - end), row);
    Edit edit = new Edit(whole).at((int) Math.max(0, gone - edge.firstVertex()));
    Set<Name> sizes = new LinkedHashSet<>(edge.last.repeat.count.names().toList());
    edge.last.pointsInto.stream().filter(name -> name.isSize).forEach(sizes::add);
    for (Name size : sizes) {
      int cell = before(whole, repeatCell, size);
      if (cell >= 0) {
        edit.set(cell, whole.cells[cell] - 1);
        if (edge.last.pointsInto.contains(size)) {
          edit.renumbering(
              cell,
              vertex ->
                  (vertex == gone ? kept : vertex)
                      - ((vertex == gone ? kept : vertex) > gone ? 1 : 0));
        }
      }
    }
    edit.places.put(repeatCell, row);
    edge.names.forEach(name -> edit.places.put(before(whole, repeatCell + 1, name.repeat), row));
    return edit;
  }

  /** One end of an edge, which may lie in a list beside the repeat. */
  private static long end(Values whole, int repeatCell, Name name, int row) {
    int cell = EditSource.rowsAt(whole, before(whole, repeatCell + 1, name.repeat))[row];
    while (!name.equals(whole.parts[cell])) {
      cell++;
    }
    return whole.cells[cell];
  }

  private static int before(Values whole, int cell, Part part) {
    int found = cell - 1;
    while (found >= 0 && !part.equals(whole.parts[found])) {
      found--;
    }
    return found;
  }

  /**
   * Drops a row or a letter and changes something else with it: another size or number goes down by
   * one, or a neighbour takes over the dropped value.
   */
  static void pairs(Proposals proposals) {
    Values whole = proposals.best();
    List<Edit> edits = new ArrayList<>();
    int[] numbers = whole.numbers().toArray();
    for (int cell : numbers.length <= FEW && proposals.areCheap() ? sizes(whole) : new int[0]) {
      for (int row = 0; row < Math.min(whole.cells[cell], FEW) && !isFixed(whole, cell); row++) {
        for (int other : numbers) {
          Name name = (Name) whole.parts[other];
          int[] column = whole.cells(name::equals).toArray();
          if (other != cell && (name.isSize || column.length == 1)) {
            edits.add(without(whole, cell, row, 1, 0).set(other, whole.cells[other] - 1));
          } else if (row < column.length
              && column.length == whole.cells[cell]
              && Math.abs(Arrays.binarySearch(column, other) - row) == 1) {
            edits.add(
                without(whole, cell, row, 1, 0)
                    .set(other, Range.sum(whole.cells[other], whole.cells[column[row]])));
          }
        }
      }
    }
    proposals.offerFirst(Math.min(edits.size(), 10 * FEW), nth -> edits.get(nth).apply());
  }
}
