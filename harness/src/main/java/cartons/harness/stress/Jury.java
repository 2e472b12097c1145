package cartons.harness.stress;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Usage;
import cartons.harness.engine.CheckedBuild;
import cartons.harness.stress.evidence.Evidence;
import cartons.harness.stress.evidence.Finding;
import cartons.harness.stress.evidence.Ruling;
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
public final class Jury {
  /** Ample for any program on a small input. */
  private static final double BRIEF_SECONDS = 5;

  /** A recursion over a size or a value below this fits any stack. */
  private static final int SHALLOW = 200;

  private static final Pattern DEEP_RECURSION =
      Pattern.compile("RecursionError|StackOverflow|overflowed its stack|call stack");
  private static final Pattern OVERRUN =
      Pattern.compile("SIGSEGV|SIGBUS|stack overflow|OutOfBounds");

  final Optional<Auxiliary> reference;
  final OutputJudge outputs;
  final Evidence evidence;
  final NamedFiles files;
  final FailureReview review = new FailureReview(this);

  /** A few small inputs that the reference refused. */
  final Queue<StressCase> refusals = new ArrayBlockingQueue<>(20);

  private final CheckedBuild checkedReference;
  private final List<Auxiliary> validators;
  private final ReferenceCosts costs = new ReferenceCosts();

  public Jury(
      Optional<Auxiliary> reference,
      CheckedBuild checkedReference,
      List<Auxiliary> validators,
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
  void calibrate(StressCase simple) {
    reference
        .map(program -> program.call(Call.solver(simple, files), BRIEF_SECONDS, true))
        .filter(run -> run.status() != Status.TLE)
        .ifPresent(run -> costs.startsIn(run.usage().wallSeconds()));
  }

  /** With {@code fresh}, by fresh processes that are given more time. */
  Ruling examine(StressCase input, boolean fresh) {
    double limit = input.isSmall() && !fresh ? BRIEF_SECONDS : Auxiliary.PATIENT_SECONDS;
    for (Auxiliary validator : validators) {
      Outcome run = validator.call(Call.validator(input), limit, fresh);
      if (run.status() == Status.TLE) {
        return Ruling.of(Ruling.Kind.FAILED, validator.name + " did not finish", run.reason());
      }
      if (run.failed()) {
        return Ruling.of(Ruling.Kind.REFUSED, "refused by " + validator.name, run.reason());
      }
    }
    if (input.asking == StressCase.Asking.NEVER) {
      return Ruling.of(Ruling.Kind.TOO_MUCH, "", "");
    }
    Ruling ruling = askReference(input, fresh);
    return ruling.isAnswered() ? outputs.vet(input, ruling.answer(), fresh) : ruling;
  }

  /** What the reference alone makes of an input. */
  Ruling askReference(StressCase input, boolean fresh) {
    Auxiliary program = reference.orElse(null);
    if (program == null) {
      return Ruling.of(Ruling.Kind.NO_REFERENCE, "", "");
    }
    boolean learning = !fresh && input.asking == StressCase.Asking.IF_QUICK;
    if (learning && !costs.isWorthTrying(input)) {
      return tooMuch(program, "");
    }
    Outcome run =
        program.call(Call.solver(input, files), costs.limit(input) * (fresh ? 2 : 1), fresh);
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
    return Ruling.answered(run.output());
  }

  /** A brute force may overrun its stack or its arrays on a large input that is legal. */
  private static boolean isOverwhelmed(StressCase input, Outcome run) {
    return (Math.max(input.weight(), input.largestValue()) > SHALLOW
            && DEEP_RECURSION.matcher(run.reason()).find())
        || (!input.isSmall() && OVERRUN.matcher(run.reason()).find());
  }

  private static Ruling tooMuch(Auxiliary program, String detail) {
    return Ruling.of(Ruling.Kind.TOO_MUCH, "too much for " + program.name, detail);
  }

  private Ruling refusal(Auxiliary program, StressCase input, Outcome run, boolean fresh) {
    if (input.isSmall()) {
      refusals.offer(input);
    }
    if (Auxiliary.failedAnAssertion(run)) {
      return Ruling.of(Ruling.Kind.REFUSED, "refused by " + program.name, run.reason());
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
    return Ruling.of(Ruling.Kind.FAILED, program.name + " failed", error);
  }

  /** Once the reference has done something undefined, each of its answers may come of that. */
  Outcome judge(StressCase input, byte[] output, Usage usage) {
    Outcome outcome = outputs.judge(input, output, usage, false);
    return outcome.failed()
            && evidence.finding(Finding.Kind.REFERENCE_UNDEFINED).isPresent()
            && setsAsideAsUndefined(input)
        ? new Outcome(Status.AC, "", "", usage)
        : outcome;
  }

  /** Skips the input if the reference's checked build does something undefined on it. */
  boolean setsAsideAsUndefined(StressCase input) {
    Optional<String> fault = checkedReference.faultOn(Call.solver(input, files));
    if (fault.isPresent()) {
      evidence.add(
          new Finding(
              Finding.Kind.REFERENCE_UNDEFINED,
              "The reference does something undefined, so its answer cannot be trusted: "
                  + fault.get(),
              input.bytes()));
      input.rule(
          Ruling.of(Ruling.Kind.FAILED, "the reference did something undefined", fault.get()));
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
