package cartons.model;

import java.io.IOException;

/** Cuts text into words, by one of three ideas of what may stand between them. */
final class Tokenizer {
  /** What may stand between words. */
  enum Spacing {
    /** Only what the reader asks for with {@link #expect}. */
    EXACT,
    /** Any run of the four blanks that testlib knows. */
    TESTLIB,
    /** Any run of Unicode spaces, as editors and web pages leave them. */
    ANY
  }

  private final Cursor cursor;
  private final Spacing spacing;

  Tokenizer(Cursor cursor, Spacing spacing) {
    this.cursor = cursor;
    this.spacing = spacing;
  }

  /** The next word. With exact spacing, a blank where a word should start is the word. */
  Token next() throws IOException {
    if (spacing != Spacing.EXACT) {
      skipBlanks();
    }
    int line = cursor.line();
    int column = cursor.column();
    StringBuilder text = new StringBuilder();
    if (isBlank(cursor.peek())) {
      text.appendCodePoint(cursor.take());
    } else {
      while (cursor.peek() != Cursor.END && !isBlank(cursor.peek())) {
        if (text.length() >= Token.LONGEST) {
          return new Token(line, column, text + "...");
        }
        text.appendCodePoint(cursor.take());
      }
    }
    return new Token(line, column, text.toString());
  }

  /** The first word of the first line that has a digit; titles copied from a page come before. */
  Token nextAfterTitles() throws IOException {
    while (true) {
      Token first = next();
      if (first.text().isEmpty() || hasDigit(first.text()) || restOfLineHasDigit()) {
        return first;
      }
    }
  }

  private boolean restOfLineHasDigit() throws IOException {
    for (int next = cursor.peek();
        next != Cursor.END && next != '\n' && next != '\r';
        next = cursor.peek()) {
      if (Character.isDigit(cursor.take())) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasDigit(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isDigit(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** With exact spacing, steps over this space or line feed, which must come next. */
  void expect(char blank) throws IOException {
    if (spacing != Spacing.EXACT) {
      return;
    }
    if (cursor.peek() != blank) {
      throw next()
          .mismatch(blank == ' ' ? "a space and another number" : "the end of the line (LF)");
    }
    cursor.take();
  }

  void expectEnd(String after) throws IOException {
    Token extra = next();
    if (!extra.text().isEmpty()) {
      throw extra.mismatch("nothing after " + after);
    }
  }

  /** Reads plain numbers in bulk, but never a row's last, which no space may follow. */
  int readPlain(int[] row, int from, int max) throws IOException {
    if (spacing != Spacing.EXACT) {
      skipBlanks();
    }
    return cursor.readPlain(row, from, row.length - 1, max, spacing != Spacing.EXACT);
  }

  private void skipBlanks() throws IOException {
    while (isBlank(cursor.peek())) {
      cursor.take();
    }
  }

  private boolean isBlank(int character) {
    return character == ' '
        || character == '\n'
        || character == '\r'
        || character == '\t'
        || (spacing == Spacing.ANY && character >= 0xA0 && Character.isSpaceChar(character));
  }
}
