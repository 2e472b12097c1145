package cartons.harness.stress.judging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.hunt.LargeKind;
import cartons.harness.Excerpt;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.engine.CounterExample;
import cartons.harness.engine.Screening;
import cartons.harness.stress.evidence.Examination;
import cartons.harness.stress.evidence.Finding;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apiguardian.api.API;

/** Looks for a fault of the set-up behind a failure, before the solution is accused of it. */
@API(status = INTERNAL)
public final class FailureReview {
  /** How often the reference is run again on a failing input, as far as the time allows. */
  private static final int REPEATS = 12;

  private static final double REPEAT_SECONDS = 0.1;

  /** The time for that once a second look has disagreed with a first. */
  private static final double SUSPICIOUS_SECONDS = 2;

  private final InputExaminer examiner;

  /** The inputs, by fingerprint, and the ways of failing, that may come of a broken promise. */
  private final Set<Object> withheld = ConcurrentHashMap.newKeySet();

  private double repeatSeconds = REPEAT_SECONDS;

  FailureReview(InputExaminer examiner) {
    this.examiner = examiner;
  }

  /** Whether the failure is withdrawn, so that the hunt goes on. The evidence then says why. */
  public boolean retracts(Screening solution, CounterExample<StressCase> found) {
    StressCase input = found.minimal();
    Outcome outcome = found.outcome();
    Examination before = input.examination();
    if (before.kind() == Examination.Kind.TOO_MUCH) {
      return !found.original().examination().isAnswered() && mayBeIllegal(solution, found);
    }
    boolean byOutput = outcome.status() == Status.WA || outcome.status() == Status.PE;
    if (byOutput && examiner.setsAsideAsUndefined(input)) {
      return true;
    }
    Examination again = examiner.examine(input, true);
    Optional<Examination> other =
        Optional.of(again).filter(examination -> disagree(input, before, examination, byOutput));
    long deadline = System.nanoTime() + (long) (repeatSeconds * 1e9);
    for (int i = 0;
        byOutput && other.isEmpty() && i < REPEATS && System.nanoTime() - deadline < 0;
        i++) {
      other =
          Optional.of(examiner.askReference(input, false))
              .filter(examination -> disagree(input, before, examination, true));
    }
    if (other.isEmpty()
        && (!byOutput
            || examiner.outputs.judge(input, outcome.output(), outcome.usage(), true).failed())) {
      return false;
    }
    repeatSeconds = SUSPICIOUS_SECONDS;
    if (!examiner.dropFastPaths()) {
      examiner.evidence.add(inconsistency(input, before, other));
    }
    return true;
  }

  /** Answers matter only where the failure lies in the output. */
  private boolean disagree(
      StressCase input, Examination first, Examination second, boolean byOutput) {
    return !second.runs()
        || (byOutput
            && first.isAnswered()
            && second.isAnswered()
            && examiner
                .outputs
                .contradiction(input, first.answer(), second.answer(), "")
                .isPresent());
  }

  private Finding inconsistency(StressCase input, Examination first, Optional<Examination> other) {
    Map<String, String> shown = new LinkedHashMap<>();
    shown.put("first", Excerpt.of(new String(first.answer(), UTF_8)));
    other.ifPresent(
        second ->
            shown.put(
                "then",
                second.isAnswered()
                    ? Excerpt.of(new String(second.answer(), UTF_8))
                    : second.toString()));
    String text =
        other.isEmpty()
            ? "The checker gave two different verdicts on one output."
            : other.get().isAnswered()
                ? "The reference gave two different answers to this input. Look for randomness or"
                    + " uninitialised memory in "
                    + examiner.outputs.words.source()
                    + (examiner.outputs.checker.isEmpty()
                        ? ". If both are right, pass --checker."
                        : ".")
                : "This input was taken on one run, and not on another.";
    return new Finding(Finding.Kind.INCONSISTENT, text, input.bytes(), shown);
  }

  /** The input may break a promise that the reference had no time to test. */
  private boolean mayBeIllegal(Screening solution, CounterExample<StressCase> found) {
    if (examiner.refusals().isEmpty()) {
      return false;
    }
    StressCase input = found.minimal();
    Examination again = examiner.examine(input, true);
    if (again.isAnswered()) {
      input.setExamination(again);
      return false;
    }
    String way = wayOfFailing(found.outcome());
    if (again.runs()
        && examiner.refusals().stream()
            .map(illegal -> solution.within(1).decide(SupportRun.solver(illegal, examiner.files)))
            .map(FailureReview::wayOfFailing)
            .noneMatch(way::equals)) {
      return false;
    }
    // Shrinking may have led from one fault to another, and is now done again without that one.
    if (!withheld.add(way)) {
      withheld.add(found.original().fingerprint());
    }
    if (again.runs()) {
      note(input, found.outcome());
    } else {
      input.setExamination(again);
    }
    return true;
  }

  /** Whether it is a time-out on colliding keys, which is noted for a warning. */
  boolean warnsOfHash(StressCase input, Outcome outcome) {
    LargeKind colliding = input.kind.filter(kind -> !kind.hashRemedy.isEmpty()).orElse(null);
    if (colliding != null && outcome.status() == Status.TLE) {
      examiner.evidence.add(
          new Finding(
              Finding.Kind.HASH,
              "It runs out of time on "
                  + colliding.description
                  + ". Some judges have such tests, and a hack may be one. "
                  + colliding.hashRemedy,
              input.bytes()));
      return true;
    }
    return false;
  }

  /** Whether a failure is like one that was withheld. It is then noted, and not shrunk. */
  boolean withholds(StressCase input, Outcome outcome) {
    boolean alike =
        !input.examination().isAnswered()
            && (withheld.contains(wayOfFailing(outcome)) || withheld.contains(input.fingerprint()));
    // A time-out on a small input is only a guess until it has been shrunk.
    if (alike
        && input.examination().runs()
        && !(outcome.status() == Status.TLE && input.isSmall())) {
      note(input, outcome);
    }
    return alike;
  }

  private void note(StressCase input, Outcome outcome) {
    examiner.evidence.add(
        new Finding(
            Finding.Kind.WITHHELD,
            "A failure was withheld, because its input may be illegal: "
                + examiner.outputs.words.source()
                + " had no time for it, and the solution fails alike on inputs that it refused. "
                + outcome.status().title()
                + ": "
                + outcome.reason(),
            input.bytes()));
  }

  /** A crash is known by its signal, or by its line and the type of its exception. */
  private static String wayOfFailing(Outcome outcome) {
    return outcome.status() == Status.RE
        ? outcome.reason().replaceFirst("(?s)((?<=Error|Exception)| Its stderr).*", "")
        : outcome.status().name();
  }
}
