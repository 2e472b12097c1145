package cartons.format.parse;

import cartons.format.model.InvalidTextException;
import cartons.format.model.Place;

/** A word or sign of a format, in its plain spelling, and where it stands. */
record Lexeme(Kind kind, String text, int line, int column) {
  enum Kind {
    NAME,
    NUMBER,
    QUOTED,
    SIGN,
    COMMA_AFTER_TEX
  }

  /** Whether it is this name or sign. */
  boolean is(String plain) {
    return kind != Kind.QUOTED && text.equals(plain);
  }

  Place place() {
    return new Place(text, line, column);
  }

  InvalidTextException error(String cause) {
    return place().error(cause);
  }

  @Override
  public String toString() {
    return kind == Kind.QUOTED
        ? '"' + text + '"'
        : text.equals("\n") ? "the end of the line" : text;
  }
}
