package cartons.format;

import static java.util.stream.Collectors.joining;

import cartons.format.OracleLayout.Node;
import cartons.format.OracleLayout.Row;
import cartons.format.OracleLayout.Run;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.SplittableRandom;

/** A format that prints itself and judges inputs with none of the module's code. */
record OracleFormat(List<Node> lines, List<String> declarations, List<OracleRule> rules) {
  /** Each row is a sign in ASCII, in Unicode and in TeX. */
  private static final List<List<String>> SIGNS =
      List.of(
          List.of("<=", "≤", "\\le"),
          List.of(">=", "≥", "\\geq"),
          List.of("!=", "≠", "\\ne"),
          List.of("*", "·", "\\cdot"),
          List.of(" - ", " − ", " - "),
          List.of("%", "%", "\\bmod"),
          List.of("min(", "min(", "\\min("),
          List.of(" ^ 2", "²", "^{2}"));

  /** The kind of each rule that the input breaks, or {@code layout} if it cannot be read. */
  List<String> broken(String input) {
    Deque<String> left = new ArrayDeque<>(input.lines().toList());
    Row whole = new Row(new HashMap<>());
    List<Run> runs =
        new ArrayList<>(List.of(new Run(OracleLayout.namesIn(lines), whole, List.of(whole))));
    if (!input.endsWith("\n")
        || !lines.stream().allMatch(node -> node.read(left, whole, runs))
        || !left.isEmpty()) {
      return List.of("layout");
    }
    return rules.stream().filter(rule -> !rule.holds().test(runs)).map(OracleRule::kind).toList();
  }

  String print(SplittableRandom random) {
    boolean braces = random.nextBoolean();
    String layout =
        lines.stream().map(node -> node.print("", braces)).collect(joining(braces ? "; " : "\n"));
    int script = random.nextInt(3);
    StringBuilder text = new StringBuilder();
    declarations.forEach(each -> text.append(each).append('\n'));
    List<OracleRule> written = rules.stream().filter(rule -> !rule.text().isEmpty()).toList();
    for (int nth = 0; nth < written.size(); nth++) {
      String rule = written.get(nth).text();
      List<String> joints = new ArrayList<>(List.of("; ", "\n", " # a comment\n"));
      if (nth > 0 && followsAComma(written.get(nth - 1), written.get(nth))) {
        joints.addAll(List.of(", ", ", ", ", ", " and "));
      }
      text.append(nth == 0 ? "" : joints.get(random.nextInt(joints.size())));
      for (List<String> sign : SIGNS) {
        rule = rule.replace(sign.get(0), sign.get(script));
      }
      text.append(script == 2 ? "$" + rule + "$" : rule);
    }
    return random.nextBoolean() ? layout + "\n" + text : text + "\n" + layout;
  }

  /** Whether a comma between the two can only start a rule. */
  private static boolean followsAComma(OracleRule before, OracleRule rule) {
    return before.kind().equals("bounds")
        && rule.text().matches("\\d+ <= .* <= .*|\\w+ != \\w+|[a-z]+\\([\\w, ]+\\)");
  }
}
