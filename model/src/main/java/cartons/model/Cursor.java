package cartons.model;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * A place in a stream of text, with its line and column. It holds one buffer whatever the length of
 * the text. Bytes are UTF-8, with Latin-1 for any that are not, until a byte-order mark says
 * UTF-16.
 */
final class Cursor {
  static final int END = -1;
  private static final long MAX_BYTES = 256L << 20;
  private static final int BUFFER = 1 << 16;

  private enum Encoding {
    UTF8,
    UTF16_LITTLE,
    UTF16_BIG
  }

  private final InputStream in;

  /** The byte after the last one read is always 0, which stops {@link #readPlain}. */
  private final byte[] buffer = new byte[BUFFER + 1];

  private int at;
  private int end;
  private long bytesRead;
  private boolean exhausted;
  private Encoding encoding = Encoding.UTF8;

  /** How many bytes the character last peeked at takes. */
  private int width;

  private int line = 1;
  private int column = 1;
  private boolean afterCarriageReturn;

  Cursor(InputStream in) {
    this.in = in;
  }

  int line() {
    return line;
  }

  int column() {
    return column;
  }

  void skipByteOrderMark() throws IOException {
    if (byteAt(0) == 0xFF && byteAt(1) == 0xFE) {
      encoding = Encoding.UTF16_LITTLE;
    } else if (byteAt(0) == 0xFE && byteAt(1) == 0xFF) {
      encoding = Encoding.UTF16_BIG;
    }
    if (peek() == 0xFEFF) {
      at += width;
    }
  }

  /** The next character, or {@link #END}. */
  int peek() throws IOException {
    int first = byteAt(0);
    width = 1;
    if (encoding == Encoding.UTF8) {
      return first < 0xC2 ? first : decodeUtf8(first);
    }
    int second = byteAt(1);
    if (second == END) {
      return first == END ? END : 0xFFFD;
    }
    width = 2;
    return encoding == Encoding.UTF16_BIG ? first << 8 | second : second << 8 | first;
  }

  private int decodeUtf8(int first) throws IOException {
    int length = Integer.numberOfLeadingZeros(~first << 24);
    int character = first & (0x7F >> length);
    for (int i = 1; i < length; i++) {
      int next = byteAt(i);
      if (next >> 6 != 0b10) {
        return first;
      }
      character = character << 6 | (next & 0x3F);
    }
    // An overlong form must not pass for a digit or a space.
    if (character < (length == 2 ? 0x80 : 0x800) || !Character.isValidCodePoint(character)) {
      return first;
    }
    width = length;
    return character;
  }

  /** Steps over the next character, which must exist, and returns it. */
  int take() throws IOException {
    int character = peek();
    at += width;
    if (character != '\n' && character != '\r') {
      column++;
    } else if (character == '\r' || !afterCarriageReturn) {
      line++;
      column = 1;
    }
    afterCarriageReturn = character == '\r';
    return character;
  }

  /**
   * The tuned path. Reads numbers into {@code row[from..to)} for as long as each is plain: at most
   * {@code max}, with no sign or leading zero, followed by one space (or, if {@code wrapped}, one
   * line end), and within the buffer. Returns the first position not filled, where the careful path
   * takes over.
   */
  int readPlain(int[] row, int from, int to, int max, boolean wrapped) {
    if (encoding != Encoding.UTF8) {
      return from;
    }
    byte[] bytes = buffer;
    int start = at;
    int filled = from;
    while (filled < to) {
      int next = start;
      int value = 0;
      int digit;
      while ((digit = (char) (bytes[next++] - '0')) <= 9) {
        value = value * 10 + digit;
      }
      int digits = next - start - 1;
      if (digits == 0 || digits > 8 || value > max || (bytes[start] == '0' && digits > 1)) {
        break;
      }
      if (digit != (char) (' ' - '0')) {
        next += digit == (char) ('\r' - '0') ? 1 : 0;
        if (!wrapped || bytes[next - 1] != '\n') {
          break;
        }
        line++;
        column = 1;
        at = next;
      }
      row[filled++] = value;
      start = next;
    }
    afterCarriageReturn &= filled == from;
    column += start - at;
    at = start;
    return filled;
  }

  private int byteAt(int ahead) throws IOException {
    while (at + ahead >= end) {
      if (exhausted) {
        return END;
      }
      refill();
    }
    return buffer[at + ahead] & 0xFF;
  }

  private void refill() throws IOException {
    end -= at;
    System.arraycopy(buffer, at, buffer, 0, end);
    at = 0;
    // A file knows its size, so one that is too large need not be read at all.
    boolean tooLarge =
        bytesRead == 0 && in instanceof FileInputStream && in.available() > MAX_BYTES;
    int count = in.read(buffer, end, BUFFER - end);
    if (count == END) {
      exhausted = true;
    } else {
      end += count;
      bytesRead += count;
    }
    buffer[end] = 0;
    if (tooLarge || bytesRead > MAX_BYTES) {
      throw new Token(line, column, "").mismatch("at most 256 MiB of text", "more");
    }
  }
}
