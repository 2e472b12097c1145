package cartons.harness.stress.evidence;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.stress.input.Origin;
import cartons.harness.stress.programs.UserPrograms;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Formatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apiguardian.api.API;

/** What a pass rests on, for a person and for a program. */
@API(status = INTERNAL)
public record PassSummary(UserPrograms programs, Evidence evidence) {
  private static final int MOST_NAMES = 5;

  /** A few sentences, each for a line of its own. */
  List<String> lines() {
    List<String> lines = new ArrayList<>();
    String source = programs.answerSource();
    int kept = evidence.passed(Origin.Kind.KEPT);
    if (kept > 0) {
      lines.add(ofKept(kept));
    }
    if (evidence.compared.size() > 0) {
      lines.add("Compared " + describe(evidence.compared) + ".");
    }
    if (programs.answersAreUnchecked() && evidence.compared.size() > 0) {
      lines.add(format("The answers of %s went unchecked, as they are not outputs.", source));
    }
    Map<String, Double> shares = evidence.answers.shares();
    if (!shares.isEmpty() && evidence.compared.size() > 1) {
      lines.add(
          shares.entrySet().stream()
              .map(each -> percent(each.getValue()) + " were " + each.getKey())
              .collect(joining(", ", "Of the answers, ", ".")));
    }
    String slow = "%s is slow when %s is large, so most small cases kept that at %,d or less.";
    evidence.keptSmall.forEach((name, most) -> lines.add(format(slow, source, name, most)));
    if (evidence.uncompared.size() > 0) {
      boolean checked = programs.reference().isEmpty() && programs.checker().isPresent();
      String tested = (checked ? "the checker's verdict, " : "") + "crashes, time and memory";
      lines.add("Ran " + describe(evidence.uncompared) + ", only for " + tested + ".");
    }
    if (evidence.skipped() > 0) {
      String reasons =
          evidence.skips().stream()
              .map(skip -> format("%s (%,d)", skip.examination().why(), skip.count()))
              .collect(joining("; "));
      lines.add(format("Skipped %,d: %s.", evidence.skipped(), reasons));
    }
    if (evidence.leastTooMuch < evidence.compared.mostTokens) {
      String gaps =
          "Some inputs of only %,d tokens were too much already, so the comparison has gaps.";
      lines.add(format(gaps, evidence.leastTooMuch));
    }
    if (evidence.repeats > evidence.compared.size() + evidence.uncompared.size()) {
      lines.add("Most of the inputs that came up were repeats, which are not run or counted.");
    }
    lines.addAll(evidence.shortfalls);
    return lines;
  }

  private String ofKept(int count) {
    String how =
        programs.reference().isEmpty() ? "With no answer to compare, it ran" : "It now passes";
    return format("%s %,d kept failure%s.", how, count, count == 1 ? "" : "s");
  }

  /** The lines above, by JSON key. */
  public Map<String, Object> facts() {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("skipped", evidence.skipped());
    facts.put("distinct", evidence.compared.size());
    facts.put("sizes", evidence.compared.largestByName);
    Map<String, Double> shares = evidence.answers.shares();
    shares.replaceAll((answer, share) -> Math.round(share * 10_000) / 10_000.0);
    facts.put("answers", shares);
    facts.put("uncompared", evidence.uncompared.size());
    facts.put("uncomparedSizes", evidence.uncompared.largestByName);
    facts.put("keptSmall", evidence.keptSmall);
    facts.put("keptFailures", evidence.passed(Origin.Kind.KEPT));
    evidence.costliest.addFacts(facts);
    return facts;
  }

  private static String describe(InputSet inputs) {
    return format("%,d distinct input%s", inputs.size(), inputs.size() == 1 ? "" : "s")
        + (inputs.largestByName.isEmpty() ? "" : ", with ")
        + inputs.largestByName.entrySet().stream()
            .limit(MOST_NAMES)
            .map(size -> upTo(size.getKey(), size.getValue()))
            .collect(joining(", "));
  }

  private static String upTo(String name, BigDecimal most) {
    return format("%s up to %,." + Math.max(0, most.scale()) + "f", name, most);
  }

  private static String format(String text, Object... values) {
    return new Formatter(Locale.ROOT).format(text, values).toString();
  }

  /** Rounding never makes it none or all. */
  static String percent(double share) {
    return share < 0.005
        ? "under 1%"
        : share >= 0.995 && share < 1 - 1e-9 ? "over 99%" : Math.round(100 * share) + "%";
  }
}
