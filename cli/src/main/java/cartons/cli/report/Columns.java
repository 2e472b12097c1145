package cartons.cli.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;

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
    String format =
        IntStream.range(0, rows.get(0).size())
            .mapToObj(
                column ->
                    "%"
                        + (column == 0 ? "-" : flag)
                        + rows.stream()
                            .mapToInt(row -> row.get(column).length())
                            .reduce(1, Math::max)
                        + "s")
            .collect(joining("  "));
    return rows.stream()
        .map(row -> String.format(format, row.toArray()).stripTrailing())
        .collect(joining("\n"));
  }
}
