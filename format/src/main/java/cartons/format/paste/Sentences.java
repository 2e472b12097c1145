package cartons.format.paste;

import cartons.format.paste.InputBlock.Shape;
import cartons.format.paste.InputItem.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Looks up stock sentences in {@code sentences.txt}, and fills in the rules that they stand for.
 */
record Sentences(InputBlock block) {
  /** Written for a part that cannot be filled in, so that its row does not fit. */
  private static final String UNKNOWN = "\0";

  /** How deeply one sentence may be made of others. The limit keeps the search small. */
  private static final int MOST_CLAUSES = 4;

  private static final List<Spelling.Row> ROWS = Spelling.table("sentences.txt");
  private static final List<Spelling.Row> ALPHABETS = Spelling.table("alphabets.txt");
  private static final List<Spelling.Row> RANGES = Spelling.table("ranges.txt");

  static boolean means(String text, String replacement) {
    return ROWS.stream()
        .filter(row -> row.replacement().equals(replacement))
        .anyMatch(row -> row.pattern().matcher(text.replaceFirst("\\.$", "")).matches());
  }

  Optional<String> rules(String text) {
    return rules(text, MOST_CLAUSES);
  }

  private Optional<String> rules(String text, int depth) {
    for (Spelling.Row row : ROWS) {
      Matcher sentence = row.pattern().matcher(text);
      if (sentence.matches()) {
        String rules = fill(row.replacement(), sentence);
        rules = Spelling.replace(rules, "«(.*?)»", m -> clause(m.group(1), depth));
        if (!rules.contains(UNKNOWN)) {
          return Optional.of(rules.replaceAll("^; |; (?=;|$)", ""));
        }
      }
    }
    return Optional.empty();
  }

  /** A part of a sentence is a simpler sentence, or a formula. */
  private String clause(String text, int depth) {
    String formula = Constraints.PROSE.matcher(text).find() ? UNKNOWN : text;
    return depth == 0 ? formula : rules(text, depth - 1).orElse(formula);
  }

  private String fill(String template, MatchResult sentence) {
    String text =
        Spelling.replace(
            template,
            "<each 1: (.*)>",
            m ->
                names(sentence.group(1)).stream()
                    .map(name -> each(m.group(1), name, sentence))
                    .collect(Collectors.joining("; ")));
    return Spelling.replace(
        text,
        "\\$(\\d)|<(list|alphabet|graph|vertices|from 1 to|rows|kind)(?: (\\d))?>",
        m -> {
          String number = m.group(1) != null ? m.group(1) : m.group(3);
          String group = number == null ? "" : sentence.group(Integer.parseInt(number));
          return switch (m.group(1) != null ? "" : m.group(2)) {
            case "list" -> String.join(", ", names(group));
            case "alphabet" -> alphabet(group);
            case "rows" -> block.ending(group).equals(InputBlock.ACROSS_ROWS) ? group : UNKNOWN;
            case "kind" -> block.isOnlyIn(sentence.group(1), group) ? group : UNKNOWN;
            case "graph" -> edges();
            case "vertices" ->
                List.of("N", "n").stream()
                    .filter(block.shapes::containsKey)
                    .findFirst()
                    .orElse(UNKNOWN);
            case "from 1 to" ->
                block.covers(sentence.group(1), new Range(Subscript.ONE, Subscript.of(group)))
                    ? sentence.group(1)
                    : UNKNOWN;
            default -> group;
          };
        });
  }

  private static List<String> names(String list) {
    return Subscript.split(list.replaceAll(",? and ", ","), ",").stream()
        .map(name -> name.replaceFirst("^, ?", ""))
        .toList();
  }

  /** In a template, {@code @} is the name as it is written and {@code #} is without its indices. */
  private String each(String template, String name, MatchResult sentence) {
    String bare = name.replaceFirst("_(?:[i-k]|\\{[i-k](?:,[i-k])*+\\})$", "");
    Shape shape = block.shapes.get(bare);
    int indices = Subscript.all(name.substring(bare.length())).size();
    boolean letter =
        shape != null
            && indices > 0
            && (shape.word() ? indices == shape.ranges().size() : indices > shape.ranges().size());
    return switch (template) {
      case "<digits>" -> letter ? bare + " in \"$2-$3\"" : UNKNOWN;
      case "<letters>" -> letter ? bare + " in <alphabet 2>" : UNKNOWN;
      case "<choice 2>" -> letter ? bare + " in <alphabet 2>" : choice(bare, sentence.group(2));
      default -> template.replace("@", name).replace("#", bare);
    };
  }

  private static List<String> members(String list) {
    return List.of(list.split(",? (?:and|or) | ?, ?(?=.)", -1));
  }

  private static String alphabet(String list) {
    List<String> members =
        members(Spelling.apply(ALPHABETS, list)).stream().map(Spelling::unquoted).toList();
    String ranges = Spelling.apply(RANGES, String.join("", members));
    boolean characters = members.stream().allMatch(member -> member.length() == 1);
    return characters && !ranges.contains("…") ? Spelling.quoted(ranges) : UNKNOWN;
  }

  /** A choice among whole values is a set, and "a lowercase letter" is a word of length 1. */
  private String choice(String bare, String list) {
    if (list.matches("an? .* (?:letter|alphabet)|.*….*")) {
      return bare + " in " + alphabet(list) + "; |" + bare + "| = 1";
    }
    List<String> set = new ArrayList<>();
    boolean numbers = members(list).stream().allMatch(member -> member.matches("-?\\d++"));
    for (String member : members(list)) {
      boolean word = member.matches("\\S|[A-Z][A-Za-z]++") && !block.shapes.containsKey(member);
      set.add(
          numbers || member.matches("\"[^\"]++\"")
              ? member
              : word ? Spelling.quoted(member) : UNKNOWN);
    }
    return set.size() < 2 || list.matches("[^,]* and .*")
        ? UNKNOWN
        : bare + " in {" + String.join(", ", set) + "}";
  }

  /** The ends of an edge are evident if just one repeat of M or N-1 rows starts with such names. */
  private String edges() {
    Pattern row = Pattern.compile("(?i)(?:M|N-1) times: (u v|a b|x y|s t|p q)(?: \\w++)*+");
    List<String> ends =
        block.repeats.stream()
            .map(row::matcher)
            .filter(Matcher::matches)
            .map(m -> m.group(1))
            .toList();
    return ends.size() == 1 ? ends.get(0).replace(" ", ", ") : UNKNOWN;
  }
}
