package cartons.format.input;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.model.Name;
import cartons.format.model.Part;
import cartons.format.model.Repeat;
import java.util.Arrays;
import org.apiguardian.api.API;

/** The cells of each name and each repeat, so that one element can be found without a search. */
@API(status = INTERNAL)
public final class CellIndex {
  /** What is found for the cell that would be added next, and for any later one. */
  public static final int NEXT = -1;

  public static final int LATER = -2;

  /** By the id of a name, or of a repeat's room, which has no cells of its own. */
  private final int[][] cells;

  private final int[] counts;

  CellIndex(int names) {
    cells = new int[names][4];
    counts = new int[names];
  }

  private static int id(Part part) {
    return part instanceof Repeat repeat ? repeat.room.id : ((Name) part).id;
  }

  public void add(Part part, int cell) {
    int id = id(part);
    cells[id] =
        counts[id] == cells[id].length ? Arrays.copyOf(cells[id], 2 * counts[id]) : cells[id];
    cells[id][counts[id]++] = cell;
  }

  void dropFrom(int cell) {
    for (int id = 0; id < counts.length; id++) {
      while (counts[id] > 0 && cells[id][counts[id] - 1] >= cell) {
        counts[id]--;
      }
    }
  }

  /** The {@code nth} cell of a part from a cell on, counted from 1. */
  public int find(Part part, int from, long nth) {
    int id = id(part);
    int found = Arrays.binarySearch(cells[id], 0, counts[id], from);
    long at = (found < 0 ? -found - 1 : found) + nth - 1;
    return at < counts[id] ? cells[id][(int) at] : at == counts[id] ? NEXT : LATER;
  }
}
