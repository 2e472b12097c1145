package cartons.format.paste;

import cartons.format.model.InvalidTextException;
import cartons.format.paste.InputItem.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites one line of a Constraints section as rules, or refuses it. */
final class Constraints {
  static final Pattern RELATION = Pattern.compile("[<>=]| in ");
  static final Pattern PROSE =
      Pattern.compile(
          "(?i)(?<![\\w\\\\])(?:is|are|the|(?<!one"
              + " )of|has|have|there|for|if|then|when|where|such|that"
              + "|each|every|exists?|does|must|be|contains?|consists?|satisf\\w++|exactly|can)(?![\\w\\[])"
              + "|[⇒\\p{IsHan}\\p{IsHiragana}]");

  private static final String FOR = "[Ff]or (?:all |each |every |any )?(?:integers? )?";
  private static final Pattern LEADING =
      Pattern.compile(
          "(?:If (?<c>.+?),(?: then)? |" + FOR + "(?<d>[^,]+), |(?<e>.+?) ⇒ )(?<rule>.+)");
  private static final Pattern TRAILING =
      Pattern.compile(
          "(?<rule>.+?)(?:[,‚]? if (?<c>.+)|[,‚]? "
              + FOR
              + "(?<d>.+)|\\.? ?\\((?<e>[^()]*[<>=][^()]*)\\))");
  private static final Pattern RANGE =
      Pattern.compile("(\\w++) <= [ijk](?:, ?[ijk])*+ <= ([\\w+{}-]++)");
  private static final Pattern LONG_NUMBER =
      Pattern.compile("([012]) (<=?) ([A-Za-z](?:\\w|, ?)*?) (<=?) 10\\^(19|[2-9]\\d|\\d{3,7})");
  private static final Map<String, String> OPPOSITES =
      Map.of("=", "!=", "!=", "=", "<", ">=", "<=", ">", ">", "<=", ">=", "<");

  private final InputBlock block;
  private final Ellipses ellipses;
  private final Sentences sentences;

  Constraints(InputBlock block) {
    this.block = block;
    this.ellipses = new Ellipses(block);
    this.sentences = new Sentences(block);
  }

  String rewrite(Piece piece) throws InvalidTextException {
    String listed = ellipses.lists(piece.text.replaceFirst("^(?:In other words|That is), ", ""));
    String text = listed.replaceFirst("\\.$", "");
    Optional<String> stock = sentences.rules(text).or(() -> sentences.rules(listed));
    if (stock.isPresent()) {
      return rules(stock.get(), piece);
    }
    for (Pattern pattern : List.of(LEADING, TRAILING)) {
      Matcher m = pattern.matcher(text);
      if (m.matches()) {
        String condition = m.group(m.group("c") != null ? "c" : m.group("d") != null ? "d" : "e");
        String range =
            condition.replaceAll("\\b([ijk]) = (\\d++)\\.\\.([\\w+-]++)", "$2 <= $1 <= $3");
        if (isOfIndices(range)) {
          return within(m.group("rule"), range, piece);
        } else if (m.group("c") != null || text.contains("⇒")) {
          return implication(condition, rules(m.group("rule"), piece), piece);
        }
      }
    }
    return rules(text, piece);
  }

  /** Whether each part of a condition limits an index, and not a value of the input. */
  private boolean isOfIndices(String condition) {
    String index =
        String.join(
            "",
            List.of("i", "j", "k").stream()
                .filter(name -> !block.shapes.containsKey(name))
                .toList());
    Pattern bare = Pattern.compile("(?:^|[ ,])[" + index + "\0](?:$|[ ,])");
    return (RELATION.matcher(condition).find() || condition.matches("[ijk, and]++"))
        && !condition.matches(".*\\b(?!and\\b|m(?:in|ax)\\()[a-z]{2}.*")
        && List.of(condition.split(",| and ", -1)).stream()
            .allMatch(part -> bare.matcher(part).find());
  }

  private String within(String rule, String range, Piece piece) throws InvalidTextException {
    boolean everywhere = range.matches("[ijk](?:(?:, ?| and )[ijk]){0,2}");
    String bracket = everywhere ? "" : " (" + range.replace(" and ", ", ") + ")";
    Optional<String> stock = sentences.rules(rule).or(() -> sentences.rules(rule + "."));
    Optional<String> withRange = sentences.rules(rule + bracket);
    if (stock.isEmpty() && withRange.isPresent()) {
      return withRange.get();
    }
    String rules = rules(stock.orElse(rule), piece);
    if (stock.isEmpty() && !rules.matches(".*(?:;| in |[a-z]{4}\\(|sum\\().*")) {
      return rules + bracket;
    }
    List<Range> known =
        Pattern.compile("[A-Za-z]++")
            .matcher(rule)
            .results()
            .flatMap(m -> block.ranges(m.group()).stream())
            .toList();
    String rest =
        Spelling.replace(
            range,
            RANGE.pattern(),
            m ->
                known.contains(
                        new Range(
                            Subscript.of(m.group(1)), Subscript.of(m.group(2).replace("_i", ""))))
                    ? ""
                    : m.group());
    if (RELATION.matcher(rest).find() && (stock.isPresent() || rules.matches(".*(?:;|\\w\\().*"))) {
      throw piece.error(
          "this can only be said of every row or element, and not of "
              + range
              + "; leave that out, or use an assert");
    }
    return RELATION.matcher(rest).find() ? rules + bracket : rules;
  }

  private static String implication(String condition, String rule, Piece piece)
      throws InvalidTextException {
    String[] parts = condition.split(" (?=[<>=!])|(?<=[<>=]) ", -1);
    if (parts.length != 3
        || !OPPOSITES.containsKey(parts[1])
        || PROSE.matcher(condition).find()
        || (condition + rule).matches(".*(?:;|‚|…| in ).*")
        || condition.matches(".* (?:or|and) .*")
        || Subscript.split(rule + condition, ",").size() > 1) {
      throw notUnderstood(piece);
    }
    return parts[0] + " " + OPPOSITES.get(parts[1]) + " " + parts[2] + " or " + rule;
  }

  private String rules(String text, Piece piece) throws InvalidTextException {
    if (PROSE.matcher(text).find()) {
      throw notUnderstood(piece);
    }
    List<String> rules = new ArrayList<>();
    for (String each : text.split("; ", -1)) {
      for (String rule : apartFromSets(each)) {
        rules.add(rule(rule.strip(), piece));
      }
    }
    return String.join("; ", rules);
  }

  /** Cuts at the commas before and after a rule with {@code in}. */
  private static List<String> apartFromSets(String text) {
    List<String> rules = new ArrayList<>();
    String names = "";
    for (String part : Subscript.split(text, ",‚")) {
      names += part;
      int last = rules.size() - 1;
      if (RELATION.matcher(part).find()) {
        if (last < 0 || part.contains(" in ") || rules.get(last).contains(" in ")) {
          rules.add(names.replaceFirst("^[,‚](?: and )?", ""));
        } else {
          rules.set(last, rules.get(last) + names);
        }
        names = "";
      }
    }
    rules.add((rules.isEmpty() ? "" : rules.remove(rules.size() - 1)) + names);
    return rules;
  }

  private String rule(String given, Piece piece) throws InvalidTextException {
    String rule = given.replaceFirst(" in \\{(\\d++)\\.\\.([^{},]++)\\}$", " in [$1, $2]");
    Matcher list = Pattern.compile("(.* in )\\{([A-Za-z]++)\\}").matcher(rule);
    Matcher interval =
        Pattern.compile("((?:[\\w{}|,]|(?<=,) ){1,99}) in ([\\[(])([^,]++), ?([^,<>=]+)([\\])])")
            .matcher(rule);
    if (list.matches() && piece.text.contains("…")) {
      return list.group(1) + list.group(2);
    } else if (interval.matches()) {
      rule =
          interval.group(3).strip()
              + (interval.group(2).equals("[") ? " <= " : " < ")
              + interval.group(1)
              + (interval.group(5).equals("]") ? " <= " : " < ")
              + interval.group(4).strip();
    }
    if (rule.contains("∑") || rule.contains("..")) {
      throw Ellipses.unclear(piece);
    } else if (rule.contains("÷") && !rule.matches(".* <= [^<>=÷]*+÷[^<>=÷]*+")) {
      throw piece.error(
          "/ rounds down, which would change this rule; multiply both sides instead, as in 2 * k <"
              + " n");
    }
    Matcher number = LONG_NUMBER.matcher(rule);
    return number.matches()
        ? longNumber(number)
        : (rule.contains("…") ? ellipses.chain(rule, piece) : rule).replace('÷', '/');
  }

  /** A number too long for 64 bits is a word of digits. */
  private static String longNumber(Matcher m) {
    int least = Integer.parseInt(m.group(1)) + (m.group(2).equals("<") ? 1 : 0);
    int digits = Integer.parseInt(m.group(5));
    String template =
        m.group(4).equals("<")
            ? "@ in \"0-9\"; |@| <= " + digits + "; number(@)"
            : "@ in \"0-9\"; |@| <= " + (digits + 1) + "; numberUpToTenTo(" + digits + ", @)";
    List<String> rules = new ArrayList<>();
    for (String written : m.group(3).split(", ?", -1)) {
      String name = written.replaceFirst("_i$", "");
      rules.add(template.replace("@", name));
      for (int small = 0; small < least; small++) {
        rules.add(name + " != \"" + small + "\"");
      }
    }
    return String.join("; ", rules);
  }

  private static InvalidTextException notUnderstood(Piece piece) {
    return piece.error(
        "this sentence is not understood; write it as a rule, or put # before it and check it with"
            + " an assert or a validator");
  }
}
