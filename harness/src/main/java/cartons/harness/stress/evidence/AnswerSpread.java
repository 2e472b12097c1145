package cartons.harness.stress.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartons.harness.Excerpt;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * How the reference's answers were spread. An input may hold many tests, so each line is an answer,
 * and the lines of one input share a weight of one.
 */
final class AnswerSpread {
  private static final int MOST_KINDS = 1000;
  private static final int MOST_LINES = 200;
  private static final int FEW_KINDS = 6;
  private static final double COMMON = 0.2;
  private static final Pattern CASE_NUMBER = Pattern.compile("^Case #?\\d+: ");

  private final Map<String, Double> weights = new TreeMap<>();
  private int inputs;

  void add(byte[] answer) {
    List<String> lines = new String(answer, UTF_8).strip().lines().limit(MOST_LINES).toList();
    inputs++;
    for (String line : lines.isEmpty() ? List.of("(nothing)") : lines) {
      String kind = Excerpt.line(CASE_NUMBER.matcher(line.strip()).replaceFirst(""));
      if (!kind.isEmpty() && (weights.size() < MOST_KINDS || weights.containsKey(kind))) {
        weights.merge(kind, 1.0 / Math.max(1, lines.size()), Double::sum);
      }
    }
  }

  /** The share of each answer, commonest first. Of many kinds, only the common ones are listed. */
  Map<String, Double> shares() {
    Map<String, Double> shares = new LinkedHashMap<>();
    weights.entrySet().stream()
        .filter(each -> weights.size() <= FEW_KINDS || each.getValue() >= COMMON * inputs)
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .forEach(each -> shares.put(each.getKey(), each.getValue() / inputs));
    return shares;
  }
}
