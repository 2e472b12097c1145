package cartons.harness.stress.review;

import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.engine.CounterExample;
import cartons.harness.engine.Failure;
import cartons.harness.engine.Screening;
import cartons.harness.stress.evidence.Evidence;
import cartons.harness.stress.examine.InputExaminer;
import cartons.harness.stress.examine.InputExaminer.ReferenceUse;
import cartons.harness.stress.examine.StressCase;
import cartons.harness.stress.input.StressInput;
import cartons.harness.stress.programs.Examination;
import cartons.harness.stress.programs.Finding;
import cartons.harness.stress.programs.SupportRun;
import cartons.harness.stress.programs.UserPrograms;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Is the input legal? It may break a promise that the reference had no time to test. */
final class LegalityCheck implements FailureCheck {
  private final UserPrograms programs;
  private final InputExaminer examiner;
  private final Evidence evidence;

  /** The ways of failing, and the inputs by fingerprint, that may come of a broken promise. */
  private final Set<String> ways = ConcurrentHashMap.newKeySet();

  private final Set<Long> inputs = ConcurrentHashMap.newKeySet();

  LegalityCheck(UserPrograms programs, InputExaminer examiner, Evidence evidence) {
    this.programs = programs;
    this.examiner = examiner;
    this.evidence = evidence;
  }

  /** A reference that has refused nothing so far is not worth a long wait. */
  @Override
  public Optional<Finding> objection(Screening solution, CounterExample<StressCase> found) {
    if (!found.minimal().examination().lackedTime()) {
      return Optional.empty();
    }
    StressInput input = found.minimal().input();
    List<StressInput> refused = examiner.refusedByReference();
    Examination again =
        examiner.askReference(
            input, refused.isEmpty() ? ReferenceUse.BRIEFLY : ReferenceUse.AFRESH);
    String way = wayOfFailing(found.outcome());
    boolean doubtful =
        !again.runs()
            || (again.lackedTime()
                && refused.stream()
                    .map(each -> SupportRun.solver(each, programs.files()))
                    .anyMatch(run -> wayOfFailing(solution.within(1).decide(run)).equals(way)));
    if (!doubtful) {
      return Optional.empty();
    }
    // Shrinking may have led from one fault to another, and is now done again without that one.
    if (!ways.add(way)) {
      inputs.add(found.original().fingerprint());
    }
    return Optional.of(withheld(input, found.outcome(), again.runs()));
  }

  @Override
  public boolean covers(Failure<StressCase> failure) {
    StressCase failing = failure.input();
    boolean alike =
        failing.examination().lackedTime()
            && (ways.contains(wayOfFailing(failure.outcome()))
                || inputs.contains(failing.fingerprint()));
    // A time-out on a small input is only a guess until it has been shrunk.
    if (alike && !(failure.status() == Status.TLE && failing.isSmall())) {
      evidence.add(withheld(failing.input(), failure.outcome(), true));
    }
    return alike;
  }

  private Finding withheld(StressInput input, Outcome outcome, boolean mayBeLegal) {
    return new Finding(
        mayBeLegal ? Finding.Kind.WITHHELD : Finding.Kind.FALSE_ALARM,
        "A failure was withheld, because its input may be illegal: "
            + programs.answerSource()
            + " had no time for it, and the solution fails alike on inputs that it refused. "
            + outcome.status().title()
            + ": "
            + outcome.reason(),
        input.text());
  }

  /** A crash is known by its signal, or by its line and the type of its exception. */
  private static String wayOfFailing(Outcome outcome) {
    return outcome.status() == Status.RE
        ? outcome.reason().replaceFirst("(?s)((?<=Error|Exception)| Its stderr).*", "")
        : outcome.status().name();
  }
}
