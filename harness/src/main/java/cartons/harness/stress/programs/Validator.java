package cartons.harness.stress.programs;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.stress.input.StressInput;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Says whether an input is legal. */
@API(status = INTERNAL)
public record Validator(SupportProgram program) {
  /** Ample for any program on a small input. */
  private static final double BRIEF_SECONDS = 5;

  /** The errors that people throw to refuse an input. In Python, the traceback shows the line. */
  private static final Pattern THROWN_ON_PURPOSE =
      Pattern.compile(
          "(?m)\\braise"
              + " (\\w+)[\\s\\S]*^\\1\\b|\\b(|Runtime|IllegalArgument|IllegalState|Argument)Exception(:|$)|^Error:"
              + " |^panic: (?!runtime error)");

  /** The endings of a bug that leave no stack trace. 126 and 127 are a shell's. */
  private static final Pattern DIED =
      Pattern.compile(
          "Killed by (?!SIGABRT)|Exited with code 12[67]\\.|out_of_range|out of bounds");

  public Validator afresh() {
    return new Validator(program.afresh());
  }

  /** Why the input may not run, if so. */
  public Optional<Examination> objection(StressInput input) {
    boolean brief = input.isSmall() && !program.fresh();
    Outcome run =
        program.call(
            SupportRun.validator(input), brief ? BRIEF_SECONDS : SupportProgram.PATIENT_SECONDS);
    if (!run.failed()) {
      return Optional.empty();
    }
    String name = program.name();
    if (run.status() == Status.TLE) {
      return Optional.of(
          Examination.of(Examination.Kind.FAILED, name + " did not finish", run.reason()));
    }
    if (!crashed(run)) {
      return Optional.of(
          Examination.of(Examination.Kind.REFUSED, "refused by " + name, run.reason()));
    }
    Finding crash = Finding.ofCrash(Finding.Kind.VALIDATOR_CRASH, name, input, run.reason());
    return Optional.of(Examination.failed(name + " crashed", run.reason(), crash));
  }

  private static boolean crashed(Outcome run) {
    return run.status() != Status.RE
        || DIED.matcher(run.reason()).find()
        || (SupportProgram.threw(run) && !THROWN_ON_PURPOSE.matcher(run.log()).find());
  }
}
