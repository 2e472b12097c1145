package cartons.format.edit;

import cartons.format.bounds.BoundedFormat;
import cartons.format.input.InputMeasures;
import cartons.format.input.InputValues;
import cartons.format.model.Name;
import cartons.format.model.Part;
import cartons.format.model.Repeat;
import cartons.format.model.RuleUse;
import cartons.format.number.HeldRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongUnaryOperator;

/** Passes that take rows, elements and letters away. */
final class Removals {
  /** Passes that cost a run for each pair of cells stop at this many. */
  private static final int FEW = 24;

  private Removals() {}

  private static int[] sizes(InputValues input) {
    return input.cells(input.format::isSize).toArray();
  }

  /** Keeps only the first or the last 1, 2, 4... of everything. */
  static void keepEnds(Proposals proposals) {
    InputValues whole = proposals.best();
    int longest = Math.min(InputMeasures.of(whole).longestList() / 2, proposals.longestWanted());
    proposals.offerFirst(
        2 * (31 - Integer.numberOfLeadingZeros(Math.max(1, longest))),
        nth -> Rescaling.cutTo(whole, 1L << (nth / 2), nth % 2 == 0 ? Integer.MAX_VALUE : 0));
  }

  /**
   * For each size, drops runs of what it counts, from all of it down to one part in {@code finest}.
   */
  static void runs(Proposals proposals, int finest) {
    for (int nth = 0;
        proposals.isOpen() && nth < Math.min(finest * 4L, sizes(proposals.best()).length);
        nth++) {
      int cell = sizes(proposals.best())[nth];
      long count = Math.min(proposals.best().value(cell), BoundedFormat.MOST_MADE);
      for (long run = count;
          run > 0 && count / run <= finest && !isFixed(proposals.best(), cell);
          run = run == 1 ? 0 : (run + 1) / 2) {
        runsOf(proposals, cell, (int) run);
      }
    }
  }

  /** The length of a grid's row follows the grid's width. */
  private static boolean isFixed(InputValues input, int cell) {
    return input.part(cell) instanceof Name name
        && name.kind == Name.Kind.LENGTH
        && input.format.of(name).comparisons().own.stream()
            .anyMatch(rule -> rule.operator().equals("="));
  }

  private static void runsOf(Proposals proposals, int cell, int run) {
    Part size = proposals.best().part(cell);
    for (int first = 0, taken = 0;
        taken >= 0 && cell < proposals.best().size && size.equals(proposals.best().part(cell));
        first += taken / 3 * run) {
      InputValues whole = proposals.best();
      int start = first;
      long count = Math.min(whole.value(cell), BoundedFormat.MOST_MADE);
      int runs = (int) Math.max(0, (count - first + run - 1) / run);
      boolean pointedInto =
          whole.format.names().stream()
              .anyMatch(
                  name ->
                      size instanceof Name bound
                          && whole.format.of(name).pointsInto().contains(bound));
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
  private static Edit without(InputValues whole, int cell, int first, int run, int way) {
    long gone = Math.min(run, whole.value(cell) - first);
    long firstGone = first + (way == 0 ? 1L : 0L);
    Edit edit = new Edit(whole).set(cell, whole.value(cell) - gone).at(first);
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
              && proposals.best().part(at) instanceof Repeat repeat
              && !repeat.isChoice();
          first += taken) {
        InputValues whole = proposals.best();
        Optional<RuleUse> graph =
            whole.format.of(repeat).rules().stream()
                .filter(use -> use.isOnEdges() && use.names().contains(use.last()))
                .findFirst();
        int start = first;
        taken =
            graph.isEmpty()
                ? -1
                : proposals.offerFirst(
                    2 * (int) whole.value(at) - first,
                    nth ->
                        contracted(whole, at, graph.get(), (start + nth) / 2, (start + nth) % 2)
                            .apply());
      }
    }
  }

  private static Edit contracted(
      InputValues whole, int repeatCell, RuleUse edge, int row, int end) {
    long gone = end(whole, repeatCell, edge.names().get(end), row);
    long kept = end(whole, repeatCell, edge.names().get(1 - end), row);
    Edit edit = new Edit(whole).at((int) Math.max(0, gone - edge.firstVertex(whole.format::range)));
    Set<Name> sizes = new LinkedHashSet<>(edge.last().repeat.count.names().toList());
    whole.format.of(edge.last()).pointsInto().stream()
        .filter(whole.format::isSize)
        .forEach(sizes::add);
    for (Name size : sizes) {
      int cell = before(whole, repeatCell, size);
      if (cell >= 0) {
        edit.set(cell, whole.value(cell) - 1);
        if (whole.format.of(edge.last()).pointsInto().contains(size)) {
          LongUnaryOperator merge = vertex -> vertex == gone ? kept : vertex;
          edit.renumbering(cell, merge.andThen(vertex -> vertex > gone ? vertex - 1 : vertex));
        }
      }
    }
    edit.places.put(repeatCell, row);
    edge.names().forEach(name -> edit.places.put(before(whole, repeatCell + 1, name.repeat), row));
    return edit;
  }

  /** One end of an edge, which may lie in a list beside the repeat. */
  private static long end(InputValues whole, int repeatCell, Name name, int row) {
    int start = EditSource.rowsAt(whole, before(whole, repeatCell + 1, name.repeat))[row];
    return whole.value(EditSource.firstCell(whole, name, start));
  }

  private static int before(InputValues whole, int cell, Part part) {
    int found = cell - 1;
    while (found >= 0 && !part.equals(whole.part(found))) {
      found--;
    }
    return found;
  }

  /**
   * Drops a row or a letter and changes something else with it: another size or number goes down by
   * one, or a neighbour takes over the dropped value.
   */
  static void pairs(Proposals proposals) {
    InputValues whole = proposals.best();
    List<Edit> edits = new ArrayList<>();
    int[] numbers = whole.numbers().toArray();
    for (int cell : numbers.length <= FEW && proposals.areCheap() ? sizes(whole) : new int[0]) {
      for (int row = 0; row < Math.min(whole.value(cell), FEW) && !isFixed(whole, cell); row++) {
        for (int other : numbers) {
          Name name = (Name) whole.part(other);
          int[] column = whole.cells(name::equals).toArray();
          if (other != cell && (whole.format.isSize(name) || column.length == 1)) {
            edits.add(without(whole, cell, row, 1, 0).set(other, whole.value(other) - 1));
          } else if (row < column.length
              && column.length == whole.value(cell)
              && Math.abs(Arrays.binarySearch(column, other) - row) == 1) {
            edits.add(
                without(whole, cell, row, 1, 0)
                    .set(other, HeldRange.sum(whole.value(other), whole.value(column[row]))));
          }
        }
      }
    }
    proposals.offerFirst(Math.min(edits.size(), 10 * FEW), nth -> edits.get(nth).apply());
  }
}
