package cartons.cli.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.StringJoiner;

/** Rows of cells, lined up. */
public final class Columns {
  private Columns() {}

  /** Every column aligned left. */
  public static String words(List<List<String>> rows) {
    return aligned(rows, "-");
  }

  /** Every column but the first aligned right. */
  public static String figures(List<List<String>> rows) {
    return aligned(rows, "");
  }

  private static String aligned(List<List<String>> rows, String flag) {
    StringJoiner format = new StringJoiner("  ");
    for (int i = 0; i < rows.get(0).size(); i++) {
      int column = i;
      int width = rows.stream().mapToInt(row -> row.get(column).length()).reduce(1, Math::max);
      format.add("%" + (column == 0 ? "-" : flag) + width + "s");
    }
    return rows.stream()
        .map(row -> String.format(format.toString(), row.toArray()).stripTrailing())
        .collect(joining("\n"));
  }
}
