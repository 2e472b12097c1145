package cartons.format.paste;

import cartons.format.model.InvalidTextException;
import cartons.format.paste.InputItem.Range;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Rewrites the sums, lists and chains that a rule spells with dots or with a sigma. */
record Ellipses(InputBlock block) {
  private static final String TERM = "[A-Za-z]++" + Spelling.SUBSCRIPT;
  private static final Pattern SIGN = Pattern.compile(" (<=|>=|!=|[<>=]) ");
  private static final Map<String, String> ORDERS =
      Map.of("<", "increasing", "<=", "sorted", ">", "decreasing", ">=", "nonincreasing");
  private static final String RUN =
      "(?<![\\w|])(\\|?)"
          + TERM
          + "\\1 ?([,+]) ?(?:\\1"
          + TERM
          + "\\1 ?\\2 ?){0,9}… ?\\2 ?(?:and )?"
          + "\\1("
          + TERM
          + ")\\1";
  private static final String SIGMA =
      "∑(?:_\\{([a-z])=(\\w++)\\} ?\\^(\\w|\\{[^{}]++\\}))? ?(\\|?)([A-Za-z]++)((?:"
          + Spelling.SUBSCRIPT
          + ")?)\\4(?= [<>=!]| is |\\.?$)";

  /** A whole list becomes its name, and 1, 2, …, n becomes 1..n. Any other is left as it is. */
  String lists(String text) {
    return Spelling.replace(
        Spelling.replace(Spelling.replace(text, RUN, this::run), SIGMA, this::sigma),
        "(?<![\\w^])(?<!\\d, ?)(\\d{1,9}), ?(?:(\\d{1,9}), ?)?(?:(\\d{1,9}), ?)?…, ?",
        m -> countsUp(m) ? m.group(1) + ".." : m.group());
  }

  private static boolean countsUp(MatchResult m) {
    int first = Integer.parseInt(m.group(1));
    return (m.group(2) == null || Integer.parseInt(m.group(2)) == first + 1)
        && (m.group(3) == null || Integer.parseInt(m.group(3)) == first + 2);
  }

  private String run(MatchResult m) {
    List<InputItem> items =
        items(
            Pattern.compile(TERM + "|…")
                .matcher(m.group())
                .results()
                .map(MatchResult::group)
                .toList());
    if (items.size() != 1 || items.get(0).names().size() != 1 || !isWhole(items.get(0))) {
      return m.group();
    }
    String value = m.group(1) + items.get(0).names().get(0) + m.group(1);
    return m.group(2).equals("+") ? "sum(" + value + ")" : value;
  }

  private static List<InputItem> items(List<String> terms) {
    return InputItem.of(String.join(" ", terms));
  }

  /** Whether the run is all of its list, and in every row if there are rows. */
  private boolean isWhole(InputItem item) {
    Range range = item.range();
    if (range == null || !item.row().stream().allMatch(row -> row.toString().matches("[ijk]"))) {
      return false;
    }
    Subscript to = item.row().isEmpty() ? range.to() : range.to().inRow(item.row().get(0));
    return item.names().stream().allMatch(name -> block.covers(name, new Range(range.from(), to)));
  }

  private String sigma(MatchResult m) {
    List<Subscript> indices = Subscript.all(m.group(6));
    boolean whole = m.group(1) == null && indices.size() < 2;
    if (m.group(1) != null && !indices.isEmpty()) {
      int last = indices.size() - 1;
      Range range =
          new Range(Subscript.of(m.group(2)), Subscript.of(m.group(3).replaceAll("^\\{|\\}$", "")));
      whole =
          indices.get(last).toString().equals(m.group(1))
              && isWhole(
                  new InputItem(List.of(m.group(5)), indices.subList(0, last), range, false));
    }
    return whole ? "sum(" + m.group(4) + m.group(5) + m.group(4) + ")" : m.group();
  }

  /** The rules for a chain such as {@code 0 <= l_1 < r_1 < l_2 < … < r_n <= c}. */
  String chain(String rule, Piece piece) throws InvalidTextException {
    String text = rule.replaceFirst("^(" + TERM + ") = (-?\\d++) ", "$2 = $1 ");
    List<String> terms = List.of(SIGN.split(text, -1));
    List<String> signs = SIGN.matcher(text).results().map(m -> m.group(1)).toList();
    int dots = terms.indexOf("…");
    int from = dots;
    int to = dots;
    while (from > 0 && terms.get(from - 1).matches(TERM)) {
      from--;
    }
    while (to >= 0 && to + 1 < terms.size() && terms.get(to + 1).matches(TERM)) {
      to++;
    }
    InputItem run = ends(terms, from, dots, to, piece);
    List<String> names = run.names();
    Map<Integer, String> after = new HashMap<>();
    for (int at = from; at < to; at++) {
      String sign = signs.get(at);
      int turn = Math.floorMod(at < dots ? at - from : at - to - 1, names.size());
      if (!ORDERS.containsKey(sign)
          || sign.charAt(0) != signs.get(from).charAt(0)
          || !after.computeIfAbsent(turn, unused -> sign).equals(sign)) {
        throw unclear(piece);
      }
    }
    String weak = signs.get(from).charAt(0) + "=";
    List<String> rules = order(run, after, weak, piece);
    String all = String.join(", ", names);
    if (from > 0) {
      String before =
          text.substring(0, text.indexOf(" " + signs.get(from - 1) + " " + terms.get(from)));
      rules.add(bound(signs.get(from - 1), weak, before + " %s ", terms.get(from), all));
    }
    if (to < signs.size()) {
      String last = terms.get(to) + " " + signs.get(to) + " ";
      String rest = text.substring(text.lastIndexOf(last) + last.length());
      rules.add(bound(signs.get(to), weak, " %s " + rest, terms.get(to), all));
    }
    return String.join("; ", rules);
  }

  /** The run that the terms on both sides of the dots belong to. It must be a whole list. */
  private InputItem ends(List<String> terms, int from, int dots, int to, Piece piece)
      throws InvalidTextException {
    if (from == dots || to == dots) {
      throw unclear(piece);
    }
    List<String> first = terms.subList(from, dots);
    List<String> names =
        first.stream().map(term -> term.replaceFirst("_.*", "")).distinct().toList();
    List<String> full = new ArrayList<>(first);
    String before = terms.get(dots - 1).replaceFirst("^[^_]++", "");
    String behind = terms.get(dots + 1).replaceFirst("^[^_]++", "");
    while (full.size() % names.size() != 0) {
      full.add(names.get(full.size() % names.size()) + before);
    }
    full.add("…");
    names
        .subList(0, Math.floorMod(dots - to, names.size()))
        .forEach(name -> full.add(name + behind));
    full.addAll(terms.subList(dots + 1, to + 1));
    List<InputItem> items = items(full);
    if (items.size() != 1 || !isWhole(items.get(0))) {
      throw unclear(piece);
    }
    return items.get(0);
  }

  private static List<String> order(
      InputItem run, Map<Integer, String> after, String weak, Piece piece)
      throws InvalidTextException {
    List<String> names = run.names();
    if (after.size() < names.size() || (names.size() > 1 && !run.row().isEmpty())) {
      throw unclear(piece);
    }
    List<String> rules = new ArrayList<>();
    String strongest = after.containsValue(weak.substring(0, 1)) ? weak.substring(0, 1) : weak;
    names.forEach(
        name -> rules.add(Objects.requireNonNull(ORDERS.get(strongest)) + "(" + name + ")"));
    for (int k = 0; names.size() > 1 && k < names.size(); k++) {
      String next = k + 1 < names.size() ? names.get(k + 1) + "_i" : names.get(0) + "_{i+1}";
      rules.add(names.get(k) + "_i " + after.get(k) + " " + next);
    }
    return rules;
  }

  /** A bound on an end of the chain bounds every value too, unless it points the other way. */
  private static String bound(String sign, String weak, String side, String end, String all) {
    String rule = side.startsWith(" ") ? "%v" + side : side + "%v";
    String exact = rule.replace("%s", sign).replace("%v", end);
    String every = rule.replace("%s", sign.equals("=") ? weak : sign).replace("%v", all);
    return sign.equals("=")
        ? exact + "; " + every
        : sign.charAt(0) == weak.charAt(0) ? every : exact;
  }

  static InvalidTextException unclear(Piece piece) {
    return piece.error(
        "this must run evenly over a whole list of the input; write a rule such as sum(a) <= 9,"
            + " increasing(a) or a_i < a_{i+1} (1 <= i < k)");
  }
}
