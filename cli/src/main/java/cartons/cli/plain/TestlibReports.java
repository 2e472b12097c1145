package cartons.cli.plain;

import static cartons.model.Instance.MAX_EXPIRY;
import static cartons.model.Instance.MAX_ROW;

import cartons.model.Instance;

/** The reports that testlib's callers may ask for. */
final class TestlibReports {
  private TestlibReports() {}

  /** A checker's message in the XML that {@code -appes} asks for. It is all ASCII. */
  static String xml(String outcome, String message) {
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"windows-1251\"?>");
    xml.append("<result outcome = \"").append(outcome).append("\">");
    for (int i = 0; i < message.length(); i = message.offsetByCodePoints(i, 1)) {
      int character = message.codePointAt(i);
      if (character > '~' || "&<>\"".indexOf(character) >= 0) {
        xml.append("&#").append(character).append(';');
      } else {
        xml.append((char) character);
      }
    }
    return xml.append("</result>").toString();
  }

  /** Which bounds an input reaches, as {@code --testOverviewLogFileName} asks. */
  static String overview(Instance input) {
    String[] names = {"f", "k", "m", "n", "s"};
    int[][] values = {
      input.fridgeExpiries(),
      {input.perDay()},
      {input.shopSize()},
      {input.fridgeSize()},
      input.shopExpiries()
    };
    int[] least = {0, 1, 1, 1, 0};
    int[] most = {MAX_EXPIRY, input.cartons(), MAX_ROW, MAX_ROW, MAX_EXPIRY};
    StringBuilder hits = new StringBuilder();
    StringBuilder bounds = new StringBuilder();
    StringBuilder variables = new StringBuilder();
    for (int i = 0; i < names.length; i++) {
      String name = '"' + names[i] + '"';
      hits.append(
          name + ":" + hit(values[i], least[i], "min") + hit(values[i], most[i], "max") + "\n");
      bounds.append("constant-bounds " + name + ": " + least[i] + " " + most[i] + "\n");
      variables.append("variable " + name + "\n");
    }
    return hits.append(bounds).append(variables).toString().strip();
  }

  /** The input as {@code --testMarkupFileName} asks. It holds one test, so no case is marked. */
  static String markup(Instance input) {
    return "MU\363\1" + input;
  }

  private static String hit(int[] values, int bound, String which) {
    for (int value : values) {
      if (value == bound) {
        return " " + which + "-value-hit";
      }
    }
    return "";
  }
}
