package cartons.format.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartons.format.model.InvalidTextException;
import cartons.format.model.ValueType;
import java.util.Locale;

/** A place in the text of an input, in UTF-8. */
final class TextCursor {
  int at;
  private final byte[] text;

  TextCursor(byte[] text, int start) {
    this.text = text;
    this.at = start;
  }

  boolean isAtEnd() {
    return at == text.length;
  }

  boolean isAt(char sign) {
    return at < text.length && text[at] == sign;
  }

  /** Within a character of several bytes, this is U+FFFD, which fits in a word. */
  private char charAt(int place) {
    return text[place] >= 0
        ? (char) text[place]
        : new String(text, place, Math.min(4, text.length - place), UTF_8).charAt(0);
  }

  boolean isAtLineStart() {
    return at == 0 || text[at - 1] == '\n';
  }

  void skipSpaces(boolean lineEnds) {
    while (at < text.length
        && !ValueType.fitsInAWord(charAt(at))
        && charAt(at) > 8
        && (lineEnds || charAt(at) != '\n')) {
      at += Character.toString(charAt(at)).getBytes(UTF_8).length;
    }
  }

  /** The token that starts here or, with {@code spaces}, the rest of the line. */
  String peek(boolean spaces) {
    int end = at;
    while (end < text.length
        && ((text[end] > ' ' && text[end] <= '~')
            || (spaces && text[end] == ' ')
            || ValueType.fitsInAWord(charAt(end)))) {
      end++;
    }
    return new String(text, at, end - at, UTF_8);
  }

  void skip(String token) {
    at = Math.min(text.length, at + token.getBytes(UTF_8).length);
  }

  /** What is here, if no token is. */
  String blank() {
    return at == text.length
        ? "the end of the input"
        : switch (charAt(at)) {
          case '\n' -> "the end of the line";
          case '\r' -> "a carriage return";
          case ' ' -> "a space";
          default -> String.format(Locale.ROOT, "the character U+%04X", (int) charAt(at));
        };
  }

  InvalidTextException error(int place, String problem) {
    int line = 1;
    int start = 0;
    for (int i = 0; i < place; i++) {
      if (text[i] == '\n') {
        line++;
        start = i + 1;
      }
    }
    return new InvalidTextException(
        line, 1 + new String(text, start, place - start, UTF_8).length(), problem);
  }
}
