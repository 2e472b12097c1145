package cartons.harness.stress.evidence;

import cartons.harness.stress.programs.Examination;
import cartons.harness.stress.programs.Finding;
import cartons.harness.stress.programs.UserPrograms;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The part of a {@link Conclusion} that asks whether the inputs were many and varied enough. */
record InputCoverage(UserPrograms programs, Evidence evidence) {
  private static final int FEW_INPUTS = 20;
  private static final int MANY_INPUTS = 100;
  private static final double NEARLY_ALL = 0.95;

  /** A format whose inputs each came this often, in the mean, allows hardly any others. */
  private static final int EXHAUSTED = 10;

  /** What ran is a small share of what was skipped, if that is so many times as large. */
  private static final int FAR_LARGER = 4;

  /** How many distinct inputs were judged as fully as the set-up can. */
  int judged() {
    return evidence.compared.size()
        + (programs.reference().isPresent() ? 0 : evidence.uncompared.size());
  }

  /** Whether the format seems to allow no input that did not come up. */
  boolean isWhole() {
    return programs.generator().isEmpty() && evidence.repeats >= (long) EXHAUSTED * judged();
  }

  Optional<Evidence.Skip> commonestSkip() {
    return evidence.skips().stream().max(Comparator.comparingInt(Evidence.Skip::count));
  }

  List<Finding> gaps(boolean hasLargest) {
    return Stream.of(
            mostSkipped(),
            fewDistinct(),
            hasLargest ? noLargest() : Optional.<Finding>empty(),
            oneAnswer())
        .flatMap(Optional::stream)
        .toList();
  }

  /** A brute force may be too slow for most inputs, so long as it answers many. */
  private Optional<Finding> mostSkipped() {
    int notRun = evidence.skipped(seen -> !seen.runs());
    int all = evidence.madeAndRun + notRun;
    if (2 * (judged() < MANY_INPUTS ? evidence.skipped() : notRun) <= all) {
      return Optional.empty();
    }
    Examination usual = commonestSkip().orElseThrow().examination();
    String advice =
        switch (usual.kind()) {
          case REFUSED ->
              "Say more in the format, or give --tests or a --generator whose inputs keep the"
                  + " promise.";
          case FAILED -> "Mend that program.";
          default -> "Lower the bounds in the format, or write a quicker reference.";
        };
    return Optional.of(
        Finding.untested(
            "Most inputs were skipped: %,d of %,d. The usual cause is \"%s\". %s",
            evidence.skipped(), Math.max(all, evidence.skipped()), usual, advice));
  }

  private Optional<Finding> fewDistinct() {
    int distinct = judged();
    if (distinct >= FEW_INPUTS || (distinct > 1 && isWhole() && evidence.skipped() < distinct)) {
      return Optional.empty();
    }
    String advice = "Give the hunt more --time or --cases.";
    if (evidence.repeats >= distinct) {
      advice =
          programs.generator().isEmpty()
              ? "Check the bounds in the format."
              : "Make "
                  + programs.generator().get().program().name()
                  + " draw from its seed, which is its argument, or {seed} in --generator-args.";
    }
    return Optional.of(
        distinct == 1
            ? Finding.untested("There was only 1 distinct input. %s", advice)
            : Finding.untested("There were only %d distinct inputs. %s", distinct, advice));
  }

  private Optional<Finding> noLargest() {
    String give = "give a large legal input with --from, or a --generator of them.";
    if (evidence.largestRun == 0) {
      return Optional.of(
          Finding.untested(
              "None of the largest inputs was run, so time and memory are hardly tested. %s",
              evidence.largestTried == 0
                  ? "The budget ended before them; raise --time or --cases."
                  : "All were skipped; " + give));
    }
    Map<String, Double> run = extents(evidence.compared);
    extents(evidence.uncompared).forEach((name, most) -> run.merge(name, most, Math::max));
    for (Map.Entry<String, Double> skipped : extents(evidence.notRun).entrySet()) {
      double most = run.getOrDefault(skipped.getKey(), 0.0);
      if (skipped.getValue() > FAR_LARGER * Math.max(1, most)) {
        return Optional.of(
            Finding.untested(
                "In the inputs that ran, %s went up to %,.0f, though the format allows %,.0f. The"
                    + " larger ones were skipped; %s",
                skipped.getKey(), most, skipped.getValue(), give));
      }
    }
    return Optional.empty();
  }

  private static Map<String, Double> extents(InputSet inputs) {
    Map<String, Double> extents = new LinkedHashMap<>();
    inputs.largestByName.forEach((name, most) -> extents.put(name, most.doubleValue()));
    extents.put("the number of tokens", (double) inputs.mostTokens);
    return extents;
  }

  private Optional<Finding> oneAnswer() {
    return evidence.answers.shares().entrySet().stream()
        .filter(
            answer ->
                answer.getValue() >= NEARLY_ALL
                    && evidence.compared.size() >= FEW_INPUTS
                    && !(isWhole() && answer.getValue() < 1))
        .findFirst()
        .map(
            answer ->
                Finding.untested(
                    "Nearly all of the answers are the same: %s of them are %s. A program that"
                        + " always prints that would do almost as well. Give --tests or a"
                        + " --generator with other answers.",
                    PassSummary.percent(answer.getValue()), answer.getKey()));
  }
}
