package cartons.format.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** Writes tokens, with single spaces between those of one line. */
final class InputText {
  private final byte[] digits = new byte[20];
  private byte[] text = new byte[256];
  int length;
  int tokens;

  /** Whether the next token follows with no space. */
  boolean glued;

  byte[] bytes() {
    return Arrays.copyOf(text, length);
  }

  void write(String token) {
    write(token.getBytes(UTF_8), 0);
  }

  /** With no string between, which would be most of the cost of a large input. */
  void write(long number) {
    int at = digits.length;
    for (long rest = number; rest != 0 || at == digits.length; rest /= 10) {
      digits[--at] = (byte) ('0' + Math.abs(rest % 10));
    }
    if (number < 0) {
      digits[--at] = '-';
    }
    write(digits, at);
  }

  private void write(byte[] token, int from) {
    makeRoom(token.length + 1);
    if (length > 0 && text[length - 1] != '\n' && !glued) {
      text[length++] = ' ';
    }
    System.arraycopy(token, from, text, length, token.length - from);
    length += token.length - from;
    tokens += glued ? 0 : 1;
    glued = false;
  }

  void endLine() {
    glued = false;
    makeRoom(1);
    text[length++] = '\n';
  }

  private void makeRoom(int more) {
    if (length + more > text.length) {
      text = Arrays.copyOf(text, 2 * (length + more));
    }
  }
}
