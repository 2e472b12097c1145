package cartons.harness.stress.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartons.harness.Clock;
import cartons.harness.Excerpt;
import cartons.harness.Outcome;
import cartons.harness.engine.CounterExample;
import cartons.harness.engine.Screening;
import cartons.harness.stress.examine.InputExaminer;
import cartons.harness.stress.examine.OutputCheck;
import cartons.harness.stress.examine.StressCase;
import cartons.harness.stress.programs.Examination;
import cartons.harness.stress.programs.Finding;
import cartons.harness.stress.programs.UserPrograms;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Does it repeat? The user's other programs must say the same of the input when asked again. */
final class RepetitionCheck implements FailureCheck {
  /** How often the reference is run again on a failing input, as far as the time allows. */
  private static final int REPEATS = 12;

  private static final double REPEAT_SECONDS = 0.1;

  /** The time for that once a second look has disagreed with a first. */
  private static final double SUSPICIOUS_SECONDS = 2;

  private final UserPrograms programs;
  private final InputExaminer examiner;
  private final Clock clock;
  private double repeatSeconds = REPEAT_SECONDS;

  RepetitionCheck(UserPrograms programs, InputExaminer examiner, Clock clock) {
    this.programs = programs;
    this.examiner = examiner;
    this.clock = clock;
  }

  @Override
  public Optional<Finding> objection(Screening solution, CounterExample<StressCase> found) {
    StressCase failing = found.minimal();
    if (failing.examination().lackedTime()) {
      return Optional.empty();
    }
    Outcome outcome = found.outcome();
    boolean byOutput = FailureCheck.liesInTheOutput(outcome);
    Optional<Examination> other = disagreement(failing, byOutput);
    OutputCheck outputs = failing.outputs().afresh();
    if (other.isEmpty()
        && (!byOutput
            || outputs
                .judge(failing.input(), failing.examination(), outcome.output(), outcome.usage())
                .failed())) {
      return Optional.empty();
    }
    repeatSeconds = SUSPICIOUS_SECONDS;
    Finding.Kind kind =
        programs.blamesFastPaths() ? Finding.Kind.FALSE_ALARM : Finding.Kind.INCONSISTENT;
    return Optional.of(inconsistency(kind, failing, other));
  }

  /** Answers matter only where the failure lies in the output. */
  private Optional<Examination> disagreement(StressCase failing, boolean byOutput) {
    Examination again = examiner.examine(failing.input(), InputExaminer.ReferenceUse.AFRESH);
    BooleanSupplier timeIsUp = clock.after(repeatSeconds);
    for (int repeat = 0; again.runs() && !(byOutput && contradicts(failing, again)); repeat++) {
      if (!byOutput || repeat == REPEATS || timeIsUp.getAsBoolean()) {
        return Optional.empty();
      }
      again = examiner.askReference(failing.input(), InputExaminer.ReferenceUse.ALWAYS);
    }
    return Optional.of(again);
  }

  private static boolean contradicts(StressCase failing, Examination again) {
    Examination first = failing.examination();
    return first.isAnswered()
        && again.isAnswered()
        && failing
            .outputs()
            .contradiction(failing.input(), first.answer(), again.answer(), "")
            .isPresent();
  }

  private Finding inconsistency(
      Finding.Kind kind, StressCase failing, Optional<Examination> other) {
    Map<String, String> shown = new LinkedHashMap<>();
    shown.put("first", Excerpt.of(new String(failing.examination().answer(), UTF_8)));
    String text = "The checker gave two different verdicts on one output.";
    if (other.isPresent() && other.get().isAnswered()) {
      shown.put("then", Excerpt.of(new String(other.get().answer(), UTF_8)));
      text =
          "The reference gave two different answers to this input. Look for randomness or"
              + " uninitialised memory in "
              + programs.answerSource()
              + (programs.checker().isEmpty() ? ". If both are right, pass --checker." : ".");
    } else if (other.isPresent()) {
      shown.put("then", other.get().toString());
      text = "This input was taken on one run, and not on another.";
    }
    return new Finding(kind, text, failing.bytes(), shown);
  }
}
