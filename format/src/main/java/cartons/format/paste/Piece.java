package cartons.format.paste;

import cartons.format.model.InvalidTextException;

/** What stands between two semicolons or line ends, and what is to be written in its place. */
final class Piece {
  final int line;
  final int indent;
  final String text;
  String output;

  Piece(int line, int indent, String text) {
    this.line = line;
    this.indent = indent;
    this.text = text;
    this.output = text;
  }

  InvalidTextException error(String cause) {
    return new InvalidTextException(line, 1, Spelling.restore(cause));
  }
}
