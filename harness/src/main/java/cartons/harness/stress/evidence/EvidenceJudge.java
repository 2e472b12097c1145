package cartons.harness.stress.evidence;

import static cartons.harness.stress.evidence.Examination.Kind.ANSWERED;
import static cartons.harness.stress.evidence.Examination.Kind.FAILED;
import static cartons.harness.stress.evidence.Examination.Kind.NO_REFERENCE;
import static cartons.harness.stress.evidence.Examination.Kind.REFUSED;
import static cartons.harness.stress.evidence.Examination.Kind.TOO_MUCH;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Formatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * The one place that decides whether a hunt's evidence gives a verdict, and how weak a pass is.
 * Where it gives none, each method throws {@link NoVerdictException}.
 */
@API(status = INTERNAL)
public record EvidenceJudge(SetUp setUp, Evidence evidence) {
  /** If the set-up fails on this many before any input has run, no more are tried. */
  private static final int HOPELESS = 200;

  private static final int FEW_INPUTS = 20;
  private static final int MANY_INPUTS = 100;
  private static final double NEARLY_ALL = 0.95;

  /** A format whose inputs each came this often, in the mean, allows hardly any others. */
  private static final int EXHAUSTED = 10;

  /** Stops a hunt that can no longer come to a verdict. */
  public void requireSoundSoFar() {
    refuseIf(Finding.Kind.CHECKER_FAULT, "");
    refuseIf(Finding.Kind.INCONSISTENT, "");
    if (evidence.generated(FAILED) >= HOPELESS
        && evidence.generated(ANSWERED, NO_REFERENCE, TOO_MUCH) == 0) {
      throw nothingJudged();
    }
  }

  /** An output can be called right or wrong only if the reference prints something at times. */
  public void requireAnswers() {
    // One input alone may well have an empty answer.
    if (!setUp.reference().isEmpty()
        && !evidence.hasAnyAnswer()
        && (setUp.generates() || evidence.compared.size() > 1)) {
      throw new NoVerdictException(
          untested(
              "%s prints nothing on any input. If it writes its answer to a file, name that with"
                  + " --output-file.",
              setUp.reference()));
    }
  }

  /** What weakens the pass of a hunt that has ended with no failure. */
  public List<Finding> judgePass() {
    requireSoundSoFar();
    refuseIf(
        Finding.Kind.REFERENCE_UNDEFINED,
        "The solution differs from it on no other kind of input. Mend the reference, or pass"
            + " --no-sanitize to trust it.");
    boolean hasReference = !setUp.reference().isEmpty();
    int distinct = evidence.compared.size() + (hasReference ? 0 : evidence.uncompared.size());
    if (distinct == 0 || (setUp.generates() && evidence.generated(ANSWERED, NO_REFERENCE) == 0)) {
      throw nothingJudged();
    }
    requireAnswers();
    Stream<Optional<Finding>> ofPrograms =
        Stream.of(
            advised(
                Finding.Kind.REFERENCE_CRASH,
                "Such inputs were skipped. Mend it, or refuse them with an assert if they are"
                    + " illegal."),
            advised(
                Finding.Kind.SPOILED_OUTPUT,
                "It may miss a wrong answer too. Only its exit code counts, so check what it reads"
                    + " and how it exits."),
            advised(
                Finding.Kind.WITHHELD,
                "If that input is legal, this is a real failure. A --validator can tell which"
                    + " inputs are."),
            when(
                setUp.tolerance() >= 1,
                "A tolerance of 1 or more lets nearly any number pass. For 6 decimals, pass"
                    + " --tolerance 1e-6."));
    Stream<Optional<Finding>> ofInputs =
        setUp.generates()
            ? Stream.of(
                mostSkipped(distinct), fewDistinct(distinct), noLargest(), oneAnswer(distinct))
            : Stream.empty();
    return Stream.concat(ofPrograms, ofInputs).flatMap(Optional::stream).toList();
  }

  /** A brute force may be too slow for most inputs, so long as it answers many. */
  private Optional<Finding> mostSkipped(int distinct) {
    int all = evidence.generated(Examination.Kind.values());
    int skipped =
        evidence.generated(REFUSED, FAILED)
            + (distinct < MANY_INPUTS && !isExhausted(distinct) ? evidence.generated(TOO_MUCH) : 0);
    return evidence
        .commonestSkip()
        .filter(any -> 2 * skipped > all)
        .map(
            skip ->
                untested(
                        "Most inputs were skipped: %,d of %,d. The usual cause is \"%s\".",
                        evidence.generated(REFUSED, FAILED, TOO_MUCH), all, skip.examination())
                    .followedBy(
                        switch (skip.examination().kind()) {
                          case TOO_MUCH ->
                              "Lower the bounds in the format, or write a quicker reference.";
                          case REFUSED ->
                              "Say more in the format, or give --tests or a --generator whose"
                                  + " inputs keep the promise.";
                          default -> "Mend that program.";
                        }));
  }

  private Optional<Finding> fewDistinct(int distinct) {
    boolean repeated = evidence.generated(ANSWERED, NO_REFERENCE) >= 2 * distinct;
    return when(
        distinct < FEW_INPUTS && !isExhausted(distinct),
        "There %s only %d distinct input%s. %s",
        distinct == 1 ? "was" : "were",
        distinct,
        distinct == 1 ? "" : "s",
        !repeated
            ? "Give the hunt more --time or --cases."
            : setUp.generator().isEmpty()
                ? "Check the bounds in the format."
                : "Make "
                    + setUp.generator()
                    + " draw from its seed, which is its argument, or {seed} in --generator-args.");
  }

  private boolean isExhausted(int distinct) {
    return setUp.generator().isEmpty()
        && distinct > 1
        && evidence.generated(ANSWERED, NO_REFERENCE) >= (long) EXHAUSTED * distinct;
  }

  private Optional<Finding> noLargest() {
    return when(
        setUp.hasLargest() && evidence.largestRun == 0,
        "None of the largest inputs was run, so time and memory are hardly tested. %s",
        evidence.largestTried == 0
            ? "The budget ended before them; raise --time or --cases."
            : "All were skipped; give a large legal input with --from, or a --generator of them.");
  }

  private Optional<Finding> oneAnswer(int distinct) {
    return evidence.answers.shares().entrySet().stream()
        .filter(
            answer ->
                answer.getValue() >= NEARLY_ALL
                    && evidence.compared.size() >= FEW_INPUTS
                    && !(isExhausted(distinct) && answer.getValue() < 1))
        .findFirst()
        .map(
            answer ->
                untested(
                    "Nearly all of the answers are the same: %s of them are %s. A program that"
                        + " always prints that would do almost as well. Give --tests or a"
                        + " --generator with other answers.",
                    PassSummary.percent(answer.getValue()), answer.getKey()));
  }

  private NoVerdictException nothingJudged() {
    String start = evidence.compared.size() > 0 ? "Beyond the samples, no" : "No";
    return new NoVerdictException(
        evidence
            .commonestSkip()
            .map(
                skip ->
                    new Finding(
                        Finding.Kind.UNTESTED,
                        start + " input could be judged: " + skip.examination(),
                        skip.input()))
            .orElseGet(
                () ->
                    untested(
                        "%s input was judged before the budget ended. Raise --time or --cases.",
                        start)));
  }

  private void refuseIf(Finding.Kind kind, String advice) {
    Optional<Finding> found = advice.isEmpty() ? evidence.finding(kind) : advised(kind, advice);
    if (found.isPresent()) {
      throw new NoVerdictException(found.get());
    }
  }

  private Optional<Finding> advised(Finding.Kind kind, String advice) {
    return evidence.finding(kind).map(found -> found.followedBy(advice));
  }

  private static Optional<Finding> when(boolean seen, String text, Object... values) {
    return seen ? Optional.of(untested(text, values)) : Optional.empty();
  }

  private static Finding untested(String text, Object... values) {
    return new Finding(
        Finding.Kind.UNTESTED,
        new Formatter(Locale.ROOT).format(text, values).toString(),
        new byte[0]);
  }
}
