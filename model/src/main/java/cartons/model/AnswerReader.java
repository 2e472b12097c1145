package cartons.model;

import static cartons.model.Instance.MAX_ROW;

import cartons.model.Tokenizer.Spacing;
import java.io.IOException;
import java.io.InputStream;

/**
 * Reads a contestant's output as testlib does: 32-bit integers in their shortest form, between any
 * blanks, and nothing after the last. A byte-order mark may come first, and may mean UTF-16.
 */
public final class AnswerReader {
  private AnswerReader() {}

  /**
   * Reads an answer without judging its indices, and leaves the stream open.
   *
   * @throws FormatException.CountOutOfRange if the count is below -1 or above {@code shopSize}
   * @throws FormatException if the text is malformed
   */
  public static Answer read(InputStream in, int shopSize) throws IOException {
    Cursor cursor = new Cursor(in);
    cursor.skipByteOrderMark();
    Tokenizer words = new Tokenizer(cursor, Spacing.TESTLIB);
    Token first = words.next();
    if (!isInteger(first)) {
      throw first.mismatch("the number of cartons bought, or -1");
    }
    int count = (int) first.value();
    if (count < -1 || count > shopSize) {
      throw new FormatException.CountOutOfRange(first.mismatch("-1 to " + shopSize), count);
    }
    Answer answer = count == -1 ? Answer.IMPOSSIBLE : new Answer(indices(words, count));
    words.expectEnd(count > 0 ? "shop index " + count + " of " + count : first.text());
    return answer;
  }

  private static int[] indices(Tokenizer words, int count) throws IOException {
    int[] indices = new int[count];
    int filled = 0;
    while (filled < count) {
      filled = words.readPlain(indices, filled, MAX_ROW);
      Token word = words.next();
      if (!isInteger(word)) {
        throw word.mismatch("shop index " + (filled + 1) + " of " + count);
      }
      indices[filled++] = (int) word.value();
    }
    return indices;
  }

  private static boolean isInteger(Token word) {
    long value = word.value();
    return value == (int) value && !word.hasLeadingZero();
  }
}
