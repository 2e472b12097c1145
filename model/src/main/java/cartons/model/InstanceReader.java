package cartons.model;

import static cartons.model.Instance.MAX_EXPIRY;
import static cartons.model.Instance.MAX_ROW;

import cartons.model.Tokenizer.Spacing;
import java.io.IOException;
import java.io.InputStream;

/**
 * Reads the input format: {@code n m k}, the n fridge expiries, the m shop expiries. Both readers
 * stream, refuse more than 256 MiB, and leave the stream open.
 */
public final class InstanceReader {
  private final Tokenizer words;
  private final boolean strict;

  private InstanceReader(Cursor cursor, boolean strict) {
    this.words = new Tokenizer(cursor, strict ? Spacing.EXACT : Spacing.ANY);
    this.strict = strict;
  }

  /**
   * Reads an input as people save it: any line ends, spaces and wrapping, UTF-8 or UTF-16 with a
   * byte-order mark, and leading lines that have no digit.
   *
   * @throws FormatException if it is anything but one legal instance
   */
  public static Instance read(InputStream in) throws IOException {
    Cursor cursor = new Cursor(in);
    cursor.skipByteOrderMark();
    return new InstanceReader(cursor, false).instance();
  }

  /**
   * Reads an input as a problem setter must write it: three LF-ended lines, single spaces, no
   * leading zeros.
   *
   * @throws FormatException if it is not exactly what {@link Instance#writeTo} writes
   */
  public static Instance readStrict(InputStream in) throws IOException {
    return new InstanceReader(new Cursor(in), true).instance();
  }

  private Instance instance() throws IOException {
    int fridgeSize = size(strict ? words.next() : words.nextAfterTitles(), "n", MAX_ROW);
    words.expect(' ');
    int shopSize = size(words.next(), "m", MAX_ROW);
    words.expect(' ');
    int perDay = size(words.next(), "k", fridgeSize + shopSize);
    words.expect('\n');
    int[] fridge = row("fridge", fridgeSize);
    int[] shop = row("shop", shopSize);
    words.expectEnd("shop expiry " + shopSize + " of " + shopSize);
    return new Instance(fridge, shop, perDay);
  }

  private int size(Token word, String name, int max) throws FormatException {
    if (!isLegal(word, 1, max)) {
      throw illegal(word, name, 1, max);
    }
    return (int) word.value();
  }

  private int[] row(String place, int size) throws IOException {
    int[] row = new int[size];
    int filled = 0;
    while (filled < size) {
      filled = words.readPlain(row, filled, MAX_EXPIRY);
      Token word = words.next();
      if (!isLegal(word, 0, MAX_EXPIRY)) {
        throw illegal(word, place + " expiry " + (filled + 1) + " of " + size, 0, MAX_EXPIRY);
      }
      row[filled++] = (int) word.value();
      words.expect(filled < size ? ' ' : '\n');
    }
    return row;
  }

  private boolean isLegal(Token word, int min, int max) {
    long value = word.value();
    return value >= min && value <= max && !(strict && word.hasLeadingZero());
  }

  private FormatException illegal(Token word, String name, int min, int max) {
    String form = strict && word.hasLeadingZero() ? ", no leading zero" : "";
    return word.mismatch(name + " (" + min + " to " + max + form + ")");
  }
}
