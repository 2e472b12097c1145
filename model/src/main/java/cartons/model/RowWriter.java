package cartons.model;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** Writes rows of numbers as ASCII lines, through one buffer and with no object per number. */
final class RowWriter {
  private static final int BUFFER = 1 << 16;

  /** Room for {@code -2147483648} and the space after it. */
  private static final int WIDEST = 12;

  private RowWriter() {}

  static void write(OutputStream out, int[]... rows) throws IOException {
    for (int[] row : rows) {
      int batch = Math.min(row.length, BUFFER / WIDEST);
      byte[] buffer = new byte[batch * WIDEST + 1];
      int from = 0;
      do {
        int to = Math.min(row.length, from + batch);
        int start = fillBackwards(buffer, row, from, to);
        out.write(buffer, start, buffer.length - start);
        from = to;
      } while (from < row.length);
    }
  }

  /**
   * Digits come out last first, so filling from the end needs no count of them. Returns where the
   * text starts.
   */
  private static int fillBackwards(byte[] buffer, int[] row, int from, int to) {
    int at = buffer.length;
    for (int i = to - 1; i >= from; i--) {
      buffer[--at] = ' ';
      long rest = Math.abs((long) row[i]);
      while (rest >= 1000) {
        // Divisions by 1,000, 100 and 10, which the quick compiler would leave slow.
        long thousands = (rest * 0x10624DD3L) >>> 38;
        int three = (int) (rest - thousands * 1000);
        int hundreds = (three * 41) >>> 12;
        int tens = (three * 205) >>> 11;
        buffer[--at] = (byte) ('0' + three - tens * 10);
        buffer[--at] = (byte) ('0' + tens - hundreds * 10);
        buffer[--at] = (byte) ('0' + hundreds);
        rest = thousands;
      }
      int first = (int) rest;
      do {
        int tens = (first * 205) >>> 11;
        buffer[--at] = (byte) ('0' + first - tens * 10);
        first = tens;
      } while (first != 0);
      if (row[i] < 0) {
        buffer[--at] = '-';
      }
    }
    if (to == row.length) {
      buffer[buffer.length - 1] = '\n';
    }
    return Math.min(at, buffer.length - 1);
  }

  static String text(int[]... rows) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      write(out, rows);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(US_ASCII);
  }
}
