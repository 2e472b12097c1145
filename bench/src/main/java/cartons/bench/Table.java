package cartons.bench;

import java.util.List;
import java.util.Locale;

/** Figures for the caller to print: a title, a heading row, and rows of the same length. */
public record Table(String title, List<String> heading, List<List<String>> rows) {
  public static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%,." + decimals + "f", value);
  }
}
