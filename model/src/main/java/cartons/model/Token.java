package cartons.model;

/** A word of the text and where it starts. Empty at the end of the text. */
record Token(int line, int column, String text) {
  /** Longer words are cut here; no legal one comes close. */
  static final int LONGEST = 24;

  /** What {@link #value} gives for a word that is no number, or is too large to be legal. */
  static final long NOT_A_NUMBER = Long.MIN_VALUE;

  /** The value of a run of ASCII digits, perhaps after a minus sign. It never wraps. */
  long value() {
    int first = text.startsWith("-") ? 1 : 0;
    long value = 0;
    for (int i = first; i < text.length(); i++) {
      char digit = text.charAt(i);
      if (digit < '0' || digit > '9' || value > Integer.MAX_VALUE) {
        return NOT_A_NUMBER;
      }
      value = value * 10 + digit - '0';
    }
    if (first == 1) {
      return value == 0 ? NOT_A_NUMBER : -value;
    }
    return text.isEmpty() ? NOT_A_NUMBER : value;
  }

  boolean hasLeadingZero() {
    return text.startsWith("-0") || (text.startsWith("0") && text.length() > 1);
  }

  FormatException mismatch(String expected) {
    return mismatch(
        expected, text.isEmpty() ? "the end of the file" : '"' + Printable.escape(text) + '"');
  }

  FormatException mismatch(String expected, String found) {
    return new FormatException(
        "line " + line + ", column " + column + ": expected " + expected + ", found " + found);
  }
}
