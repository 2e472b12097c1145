package cartons.format.paste;

import cartons.format.model.InvalidTextException;
import cartons.format.paste.InputItem.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rewrites one line of a Constraints section as rules, or refuses it. */
record Constraints(InputBlock block, Ellipses ellipses, Sentences sentences) {
  static final Pattern RELATION = Pattern.compile("[<>=]| in ");
  static final Pattern PROSE = Spelling.pattern("PROSE");

  private static final Pattern LEADING = Spelling.pattern("LEADING_CONDITION");
  private static final Pattern TRAILING = Spelling.pattern("TRAILING_CONDITION");
  private static final Pattern ENDING = Spelling.pattern("ENDING");
  private static final Pattern REACHING = Spelling.pattern("REACHING_RULE");
  private static final Pattern RANGE =
      Pattern.compile("(\\w++) <= [ijk](?:, ?[ijk])*+ <= ([\\w+{}-]++)");
  private static final List<Spelling.Row> INTERVALS = Spelling.table("intervals.txt");
  private static final Map<String, String> OPPOSITES =
      Map.of("=", "!=", "!=", "=", "<", ">=", "<=", ">", ">", "<=", ">=", "<");

  Constraints(InputBlock block) {
    this(block, new Ellipses(block), new Sentences(block));
  }

  String rewrite(Piece piece) throws InvalidTextException {
    String text = ENDING.matcher(piece.text).replaceFirst("");
    String ending = piece.text.substring(text.length());
    return Stream.of(sentence(text, piece).split("; ", -1))
        .map(rule -> rule + (ending.isEmpty() ? endingOf(rule, piece) : ending))
        .collect(Collectors.joining("; "));
  }

  /** A promise or a total that was not written as a plain call is as the Input block shows it. */
  private String endingOf(String rule, Piece piece) {
    Matcher call = REACHING.matcher(rule);
    if (!call.find() || piece.text.matches(".*(?:[a-z]{3}\\(|∑[^_]).*")) {
      return "";
    }
    String ending = block.ending(call.group("name"));
    if (ending.equals(InputBlock.ACROSS_ROWS)) {
      return rule.contains("sum(") ? "" : ending;
    }
    if (rule.startsWith("unique(")
        && !piece.text.contains("…")
        && block.repeats.stream()
            .anyMatch(row -> row.matches(".* times:.* " + call.group("name") + "\\b.*"))) {
      return InputBlock.WITHIN_A_TEST;
    }
    boolean ofAList = !block.ranges(call.group("name")).isEmpty();
    return ofAList || rule.matches("(?:count|unique)\\(.*") ? ending : "";
  }

  private String sentence(String written, Piece piece) throws InvalidTextException {
    String listed = ellipses.lists(written.replaceFirst("^(?:In other words|That is), ", ""));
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
    if (given.matches(".* in \\{[A-Za-z]++\\}") && piece.text.contains("…")) {
      return given.replaceFirst("\\{(\\w++)\\}$", "$1");
    }
    String rule = Spelling.apply(INTERVALS, given);
    if (rule.contains("∑") || rule.contains("..")) {
      throw Ellipses.unclear(piece);
    } else if (rule.contains("÷") && !rule.matches(".* <= [^<>=÷]*+÷[^<>=÷]*+")) {
      throw piece.error(
          "/ rounds down, which would change this rule; multiply both sides instead, as in 2 * k <"
              + " n");
    }
    return rule.contains("…")
        ? ellipses.chain(rule, piece).replace('÷', '/')
        : sentences.rules(rule).orElse(rule.replace('÷', '/'));
  }

  private static InvalidTextException notUnderstood(Piece piece) {
    return piece.error(
        "this sentence is not understood; write it as a rule, or put # before it and check it with"
            + " an assert or a validator");
  }
}
