package cartons.harness.stress.judging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Usage;
import cartons.harness.engine.CheckedBuild;
import cartons.harness.stress.evidence.Evidence;
import cartons.harness.stress.evidence.Examination;
import cartons.harness.stress.evidence.Finding;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * The user's validators and reference, which say whether an input is legal and what its answer is.
 */
@API(status = INTERNAL)
public final class InputExaminer {
  /** Ample for any program on a small input. */
  private static final double BRIEF_SECONDS = 5;

  public final Optional<SupportProgram> reference;
  public final OutputJudge outputs;
  public final Evidence evidence;
  final NamedFiles files;
  public final FailureReview review = new FailureReview(this);

  private final CheckedBuild checkedReference;
  private final List<SupportProgram> validators;
  private final Optional<ReferenceCaller> caller;

  public InputExaminer(
      Optional<SupportProgram> reference,
      CheckedBuild checkedReference,
      List<SupportProgram> validators,
      OutputJudge outputs,
      NamedFiles files) {
    this.reference = reference;
    this.checkedReference = checkedReference;
    this.validators = List.copyOf(validators);
    this.outputs = outputs;
    this.evidence = outputs.evidence;
    this.files = files;
    caller = reference.map(program -> new ReferenceCaller(program, files, evidence));
  }

  /** Learns what the reference takes on any input, from a simple one. */
  public void calibrate(StressCase simple) {
    caller.ifPresent(each -> each.calibrate(simple, BRIEF_SECONDS));
  }

  /** Whether some validator refuses a text that no problem has, as one that reads it all will. */
  public boolean refusesStrayText(StressCase legal) {
    byte[] stray = (new String(legal.bytes(), UTF_8) + "?! ?! ?!\n").getBytes(UTF_8);
    return validated(new StressCase(this, stray), false).isPresent();
  }

  /** The names that make the reference slow, each with a value up to which it is quick. */
  public Map<String, Long> learnLimits() {
    return caller.map(each -> each.costs.learnLimits()).orElse(Map.of());
  }

  /** A few small inputs that the reference refused. */
  List<StressCase> refusals() {
    return caller.map(each -> List.copyOf(each.refusals)).orElse(List.of());
  }

  /** With {@code fresh}, by fresh processes that are given more time. */
  public Examination examine(StressCase input, boolean fresh) {
    return validated(input, fresh).orElseGet(() -> answered(input, fresh));
  }

  /** Why the validators do not let it run, if they do not. */
  private Optional<Examination> validated(StressCase input, boolean fresh) {
    double limit = input.isSmall() && !fresh ? BRIEF_SECONDS : SupportProgram.PATIENT_SECONDS;
    for (SupportProgram validator : validators) {
      Outcome run = validator.call(SupportRun.validator(input), limit, fresh);
      if (run.failed()) {
        return Optional.of(
            run.status() == Status.TLE
                ? Examination.of(
                    Examination.Kind.FAILED, validator.name + " did not finish", run.reason())
                : Examination.of(
                    Examination.Kind.REFUSED, "refused by " + validator.name, run.reason()));
      }
    }
    return Optional.empty();
  }

  private Examination answered(StressCase input, boolean fresh) {
    if (input.referenceUse == StressCase.ReferenceUse.NEVER) {
      return Examination.of(Examination.Kind.TOO_MUCH, "", "");
    }
    Examination examination = askReference(input, fresh);
    return examination.isAnswered()
        ? outputs.checkAnswer(input, examination.answer(), fresh)
        : examination;
  }

  /** What the reference alone makes of an input. */
  Examination askReference(StressCase input, boolean fresh) {
    return caller
        .map(each -> each.ask(input, fresh))
        .orElseGet(() -> Examination.of(Examination.Kind.NO_REFERENCE, "", ""));
  }

  /** Once the reference has done something undefined, each of its answers may come of that. */
  public Outcome judge(StressCase input, byte[] output, Usage usage) {
    Outcome outcome = outputs.judge(input, output, usage, false);
    return outcome.failed()
            && evidence.finding(Finding.Kind.REFERENCE_UNDEFINED).isPresent()
            && setsAsideAsUndefined(input)
        ? new Outcome(Status.AC, "", "", usage)
        : outcome;
  }

  /** Skips the input if the reference's checked build does something undefined on it. */
  boolean setsAsideAsUndefined(StressCase input) {
    Optional<String> fault = checkedReference.faultOn(SupportRun.solver(input, files));
    if (fault.isPresent()) {
      evidence.add(
          new Finding(
              Finding.Kind.REFERENCE_UNDEFINED,
              "The reference does something undefined, so its answer cannot be trusted: "
                  + fault.get(),
              input.bytes()));
      input.setExamination(
          Examination.of(
              Examination.Kind.FAILED, "the reference did something undefined", fault.get()));
    }
    return fault.isPresent();
  }

  /** Gives up the fast paths of all the user's other programs, and says whether there were any. */
  boolean dropFastPaths() {
    return Stream.of(
            validators.stream(),
            reference.stream(),
            outputs.checker.map(CheckerProgram::program).stream())
        .flatMap(each -> each)
        .map(each -> each.program.dropFastPath())
        .toList()
        .contains(true);
  }
}
