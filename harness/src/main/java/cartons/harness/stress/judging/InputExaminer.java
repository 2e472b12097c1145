package cartons.harness.stress.judging;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Usage;
import cartons.harness.engine.CheckedBuild;
import cartons.harness.stress.evidence.Evidence;
import cartons.harness.stress.evidence.Examination;
import cartons.harness.stress.evidence.Finding;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * The user's validators and reference, which say whether an input is legal and what its answer is.
 */
@API(status = INTERNAL)
public final class InputExaminer {
  /** Ample for any program on a small input. */
  private static final double BRIEF_SECONDS = 5;

  /** A recursion over a size or a value below this fits any stack. */
  private static final int SHALLOW = 200;

  private static final Pattern DEEP_RECURSION =
      Pattern.compile("RecursionError|StackOverflow|overflowed its stack|call stack");
  private static final Pattern OVERRUN =
      Pattern.compile("SIGSEGV|SIGBUS|stack overflow|OutOfBounds");

  public final Optional<SupportProgram> reference;
  public final OutputJudge outputs;
  public final Evidence evidence;
  final NamedFiles files;
  public final FailureReview review = new FailureReview(this);

  /** A few small inputs that the reference refused. */
  final Queue<StressCase> refusals = new ArrayBlockingQueue<>(20);

  private final CheckedBuild checkedReference;
  private final List<SupportProgram> validators;
  private final ReferenceCosts costs = new ReferenceCosts();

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
  }

  /** Learns what the reference takes on any input, from a simple one. */
  public void calibrate(StressCase simple) {
    reference
        .map(program -> program.call(SupportRun.solver(simple, files), BRIEF_SECONDS, true))
        .filter(run -> run.status() != Status.TLE)
        .ifPresent(run -> costs.startsIn(run.usage().wallSeconds()));
  }

  /** With {@code fresh}, by fresh processes that are given more time. */
  public Examination examine(StressCase input, boolean fresh) {
    double limit = input.isSmall() && !fresh ? BRIEF_SECONDS : SupportProgram.PATIENT_SECONDS;
    for (SupportProgram validator : validators) {
      Outcome run = validator.call(SupportRun.validator(input), limit, fresh);
      if (run.status() == Status.TLE) {
        return Examination.of(
            Examination.Kind.FAILED, validator.name + " did not finish", run.reason());
      }
      if (run.failed()) {
        return Examination.of(
            Examination.Kind.REFUSED, "refused by " + validator.name, run.reason());
      }
    }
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
    SupportProgram program = reference.orElse(null);
    if (program == null) {
      return Examination.of(Examination.Kind.NO_REFERENCE, "", "");
    }
    boolean learning = !fresh && input.referenceUse == StressCase.ReferenceUse.IF_QUICK;
    if (learning && !costs.isWorthTrying(input)) {
      return tooMuch(program, "");
    }
    Outcome run =
        program.call(SupportRun.solver(input, files), costs.limit(input) * (fresh ? 2 : 1), fresh);
    if (run.status() == Status.RE && !isOverwhelmed(input, run)) {
      return refusal(program, input, run, fresh);
    }
    if (learning) {
      costs.record(
          input,
          run.status() == Status.TLE ? costs.limit(input) : run.usage().seconds(),
          run.failed());
    }
    if (run.failed()) {
      return tooMuch(program, run.reason());
    }
    evidence.answered(run.output());
    return Examination.answered(run.output());
  }

  /** A brute force may overrun its stack or its arrays on a large input that is legal. */
  private static boolean isOverwhelmed(StressCase input, Outcome run) {
    return (Math.max(input.weight(), input.largestValue()) > SHALLOW
            && DEEP_RECURSION.matcher(run.reason()).find())
        || (!input.isSmall() && OVERRUN.matcher(run.reason()).find());
  }

  private static Examination tooMuch(SupportProgram program, String detail) {
    return Examination.of(Examination.Kind.TOO_MUCH, "too much for " + program.name, detail);
  }

  private Examination refusal(
      SupportProgram program, StressCase input, Outcome run, boolean fresh) {
    if (input.isSmall()) {
      refusals.offer(input);
    }
    if (SupportProgram.failedAnAssertion(run)) {
      return Examination.of(Examination.Kind.REFUSED, "refused by " + program.name, run.reason());
    }
    String error =
        run.reason()
            + (files.input().isEmpty()
                    && run.reason().matches("(?s).*(FileNotFound|NoSuchFile|ENOENT).*")
                ? ". If it reads a named file, pass --input-file."
                : "");
    if (fresh) {
      evidence.add(
          new Finding(
              Finding.Kind.REFERENCE_CRASH,
              "The reference crashed on the input " + Finding.inline(input.bytes()) + ". " + error,
              input.bytes()));
    } else if (evidence.finding(Finding.Kind.REFERENCE_CRASH).isEmpty()) {
      return askReference(input, true);
    }
    return Examination.of(Examination.Kind.FAILED, program.name + " failed", error);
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
