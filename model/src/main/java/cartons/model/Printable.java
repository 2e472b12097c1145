package cartons.model;

/** Makes text from outside safe to show on one line of a terminal, a page or an XML file. */
public final class Printable {
  private Printable() {}

  /** Spells out control and invisible characters as Java escapes; the rest is unchanged. */
  public static String escape(String text) {
    StringBuilder shown = new StringBuilder();
    for (int character : text.codePoints().toArray()) {
      switch (Character.getType(character)) {
        case Character.CONTROL,
            Character.FORMAT,
            Character.SURROGATE,
            Character.UNASSIGNED,
            Character.LINE_SEPARATOR,
            Character.PARAGRAPH_SEPARATOR ->
            shown.append(spelled(character));
        default -> shown.appendCodePoint(character);
      }
    }
    return shown.toString();
  }

  private static String spelled(int character) {
    return switch (character) {
      case '\t' -> "\\t";
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      default -> String.format("\\u%04x", character);
    };
  }
}
