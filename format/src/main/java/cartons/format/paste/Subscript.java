package cartons.format.paste;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An index such as {@code N-1}, as a sum of terms, so that two can be compared and subtracted. */
record Subscript(Map<String, Long> terms, long constant) {
  static final Subscript ONE = of("1");

  static Subscript of(String text) {
    Subscript sum = new Subscript(Map.of(), 0);
    for (String signed : split(text.replace(" ", ""), "+-")) {
      String term = signed.replaceFirst("^[+-]", "");
      if (!term.isEmpty()) {
        boolean number = term.matches("\\d{1,15}");
        Subscript next =
            number
                ? new Subscript(Map.of(), Long.parseLong(term))
                : new Subscript(Map.of(term, 1L), 0);
        sum = sum.plus(signed.startsWith("-") ? -1 : 1, next);
      }
    }
    return sum;
  }

  /** The indices of a subscript such as {@code _{i,j}}. */
  static List<Subscript> all(String subscript) {
    return subscript.isEmpty()
        ? List.of()
        : split(subscript.replaceFirst("^_\\{(.*)\\}$|^_(.*)", "$1$2"), ",").stream()
            .map(each -> of(each.replaceFirst("^,", "")))
            .toList();
  }

  /** Cuts before each of these signs that is outside all brackets. */
  static List<String> split(String text, String signs) {
    List<String> parts = new ArrayList<>();
    int from = 0;
    for (int at = 0, depth = 0; at < text.length(); at++) {
      char next = text.charAt(at);
      depth += "([{".indexOf(next) >= 0 ? 1 : ")]}".indexOf(next) >= 0 ? -1 : 0;
      if (depth == 0 && signs.indexOf(next) >= 0) {
        parts.add(text.substring(from, at));
        from = at;
      }
    }
    parts.add(text.substring(from));
    return parts;
  }

  Subscript plus(long times, Subscript other) {
    Map<String, Long> sum = new LinkedHashMap<>(terms);
    other.terms.forEach((term, count) -> sum.merge(term, times * count, Long::sum));
    sum.values().removeIf(count -> count == 0);
    return new Subscript(sum, constant + times * other.constant);
  }

  boolean follows(Subscript other) {
    return equals(other.plus(1, ONE));
  }

  /** In row 2, {@code K_2} is that row's {@code K}. */
  Subscript inRow(Subscript row) {
    return of(
        Spelling.replace(
            toString(),
            Spelling.SUBSCRIPT,
            m -> all(m.group()).equals(List.of(row)) ? "" : m.group()));
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    terms.forEach(
        (term, count) ->
            text.append(count < 0 ? "-" : "+")
                .append(Math.abs(count) == 1 ? term : Math.abs(count) + "*" + term));
    if (constant != 0 || terms.isEmpty()) {
      text.append(constant < 0 ? "" : "+").append(constant);
    }
    return text.toString().replaceFirst("^\\+", "");
  }
}
