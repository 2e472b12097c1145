package cartons.harness.stress.evidence;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Status;
import cartons.harness.Warning;
import cartons.harness.stress.evidence.StressResult.Caution;
import cartons.harness.stress.programs.Examination;
import cartons.harness.stress.programs.Finding;
import cartons.harness.stress.programs.Finding.Kind;
import cartons.harness.stress.programs.Reference;
import cartons.harness.stress.programs.UserPrograms;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * The one place that decides whether a hunt's evidence gives a verdict, and how weak a pass is.
 *
 * @param generates whether inputs are made, beyond those that were given
 * @param hasLargest whether some of those are meant to be of the largest size
 */
@API(status = INTERNAL)
public record Conclusion(
    UserPrograms programs, Evidence evidence, boolean generates, boolean hasLargest) {
  /** If the set-up fails on this many before any input has run, no more are tried. */
  private static final int HOPELESS = 200;

  /** What follows each finding that weakens a pass. */
  private static final Map<Kind, String> ADVICE =
      new EnumMap<>(
          Map.of(
              Kind.VALIDATOR_CRASH,
              "Such inputs were skipped. Mend it, or make it exit with 1 if they are illegal.",
              Kind.REFERENCE_CRASH,
              "Such inputs were skipped. Mend it, or refuse them with an assert if they are"
                  + " illegal.",
              Kind.SCORES,
              "Points are not judged here. Make the checker reject any output that is not the"
                  + " best.",
              Kind.OWN_ANSWER,
              "With no reference, that file holds the solution's own output. Name a reference.",
              Kind.SPOILED_OUTPUT,
              "It may miss a wrong answer too. Only its exit code counts, so check what it reads"
                  + " and how it exits.",
              Kind.WITHHELD,
              "If that input is legal, this is a real failure. A --validator can tell which inputs"
                  + " are."));

  /** Why a hunt can no longer come to a verdict, however it goes on. */
  public Optional<Finding> setUpFault() {
    Optional<Finding> fault =
        evidence
            .finding(Kind.CHECKER_FAULT)
            .or(() -> evidence.finding(Kind.INCONSISTENT))
            .or(() -> evidence.finding(Kind.REFERENCE_SILENT));
    boolean hopeless =
        evidence.madeAndRun == 0
            && evidence.skipped(seen -> seen.kind() == Examination.Kind.FAILED) >= HOPELESS;
    return fault.isEmpty() && hopeless ? Optional.of(nothingJudged()) : fault;
  }

  /** An output can be called right or wrong only if the reference prints something at times. */
  public Optional<Finding> silentReference() {
    // One input alone may well have an empty answer.
    if (programs.reference().isEmpty()
        || evidence.hasAnyAnswer()
        || (!generates && evidence.compared.size() <= 1)) {
      return Optional.empty();
    }
    String text =
        programs.answerSource()
            + " prints nothing on any input. If it writes its answer to a file, name that with"
            + " --output-file.";
    return Optional.of(new Finding(Kind.REFERENCE_SILENT, text, new byte[0]));
  }

  /** The result of a hunt that has ended with this verdict on the solution. */
  public StressResult of(Status verdict) {
    List<Caution> cautions = new ArrayList<>();
    advised(Kind.LETTER_CASE, "Some judges heed letter case.")
        .ifPresent(seen -> cautions.add(new Caution(Warning.Kind.CASE, seen)));
    advised(Kind.NEAR_INTEGER, "The tolerance lets these two integers pass, but a judge may not.")
        .ifPresent(seen -> cautions.add(new Caution(Warning.Kind.TOLERANCE, seen)));
    evidence
        .finding(Kind.HASH)
        .ifPresent(seen -> cautions.add(new Caution(Warning.Kind.HASH, seen)));
    evidence
        .finding(Kind.EMPTY_LINES)
        .ifPresent(seen -> cautions.add(new Caution(Warning.Kind.FORMAT, seen)));
    if (verdict != Status.AC) {
      return new StressResult.Failed(cautions);
    }
    Optional<Finding> noVerdict = whyNoPass();
    if (noVerdict.isPresent()) {
      return new StressResult.NoVerdict(noVerdict.get());
    }
    for (Finding weakness : weaknesses()) {
      cautions.add(new Caution(Warning.Kind.WEAK, weakness));
    }
    return new StressResult.Passed(new PassSummary(programs, evidence).lines(), cautions);
  }

  private Optional<Finding> whyNoPass() {
    // A format may allow nothing but the samples. Then nothing else was refused either.
    boolean onlySamples =
        generates
            && evidence.madeAndJudged == 0
            && (evidence.skipped() > 0 || !coverage().isWhole());
    String mend =
        "The solution differs from it on no other kind of input. Mend the reference, or pass"
            + " --no-sanitize to trust it.";
    boolean nothing = coverage().judged() == 0 || onlySamples;
    return setUpFault()
        .or(() -> advised(Kind.REFERENCE_UNDEFINED, mend))
        .or(() -> nothing ? Optional.of(nothingJudged()) : silentReference());
  }

  private List<Finding> weaknesses() {
    List<Finding> found = new ArrayList<>();
    ADVICE.forEach((kind, advice) -> advised(kind, advice).ifPresent(found::add));
    if (programs.reference().filter(Reference::isTheSolution).isPresent()) {
      found.add(
          Finding.untested(
              "The solution and the reference are the same program, so they share every mistake."
                  + " Name a second solution as the reference."));
    }
    if (programs.words().tolerance().orElse(0) >= 1) {
      found.add(
          Finding.untested(
              "A tolerance of 1 or more lets nearly any number pass. For 6 decimals, pass"
                  + " --tolerance 1e-6."));
    }
    if (generates) {
      found.addAll(coverage().gaps(hasLargest));
    }
    return found;
  }

  private InputCoverage coverage() {
    return new InputCoverage(programs, evidence);
  }

  private Finding nothingJudged() {
    String start = evidence.compared.size() > 0 ? "Beyond the samples, no" : "No";
    Evidence.Skip skip = coverage().commonestSkip().orElse(null);
    if (skip != null) {
      String text = start + " input could be judged: " + skip.examination();
      return new Finding(Kind.UNTESTED, text, skip.input());
    }
    return evidence.repeats > 0
        ? Finding.untested("%s input was made: each one repeated a sample.", start)
        : Finding.untested(
            "%s input was judged before the budget ended. Raise --time or --cases.", start);
  }

  private Optional<Finding> advised(Kind kind, String advice) {
    return evidence.finding(kind).map(found -> found.followedBy(advice));
  }
}
