package cartons.harness.stress;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.engine.Screening;
import java.io.IOException;
import java.io.UncheckedIOException;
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

  private static final Pattern ASSERTION =
      Pattern.compile("(?i)assert|Failed requirement|Check failed");
  private static final Pattern EXHAUSTED =
      Pattern.compile(
          "SIGSEGV|SIGBUS|RecursionError|StackOverflow|stack overflow|call stack|OutOfBounds");

  final Optional<Auxiliary> reference;
  final OutputJudge outputs;
  private final List<Auxiliary> validators;
  private final ReferenceCosts costs = new ReferenceCosts();

  /** A few small inputs that the reference refused. */
  private final Queue<StressCase> refusals = new ArrayBlockingQueue<>(20);

  private volatile boolean needsVouching;

  public Jury(Optional<Auxiliary> reference, List<Auxiliary> validators, OutputJudge outputs) {
    this.reference = reference;
    this.validators = List.copyOf(validators);
    this.outputs = outputs;
  }

  /** Learns what the reference takes on any input, from a simple one. */
  void calibrate(StressCase simple) {
    reference
        .map(program -> program.call(Call.reference(simple), BRIEF_SECONDS, true))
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
    Ruling ruling =
        reference
            .filter(any -> input.asking != StressCase.Asking.NEVER)
            .map(program -> ask(program, input, fresh))
            .orElse(Ruling.of(Ruling.Kind.UNANSWERED, "", ""));
    return ruling.kind() == Ruling.Kind.UNANSWERED && needsVouching
        ? Ruling.of(Ruling.Kind.REFUSED, ruling.why() + " to tell if they are legal", "")
        : ruling;
  }

  private Ruling ask(Auxiliary program, StressCase input, boolean fresh) {
    boolean learning = !fresh && input.asking == StressCase.Asking.IF_QUICK;
    if (learning && !costs.isWorthTrying(input)) {
      return tooMuch(program, "");
    }
    Outcome run = program.call(Call.reference(input), costs.limit(input) * (fresh ? 2 : 1), fresh);
    // A slow solution may overrun its stack or its arrays on a large input that is legal.
    if (run.status() == Status.RE && (input.isSmall() || !EXHAUSTED.matcher(run.reason()).find())) {
      return refusal(program, input, run);
    }
    if (learning) {
      costs.record(
          input,
          run.status() == Status.TLE ? costs.limit(input) : run.usage().seconds(),
          run.failed());
    }
    return run.failed() ? tooMuch(program, run.reason()) : Ruling.answered(run.output());
  }

  private static Ruling tooMuch(Auxiliary program, String detail) {
    return Ruling.of(Ruling.Kind.UNANSWERED, "too much for " + program.name, detail);
  }

  private Ruling refusal(Auxiliary program, StressCase input, Outcome run) {
    if (input.isSmall()) {
      refusals.offer(input);
    }
    return ASSERTION.matcher(run.log()).find()
        ? Ruling.of(Ruling.Kind.REFUSED, "refused by " + program.name, run.reason())
        : Ruling.of(Ruling.Kind.FAILED, program.name + " failed", run.reason());
  }

  /**
   * Has fresh processes rule on a failure again, and says whether it is withdrawn.
   *
   * @throws UncheckedIOException if fresh processes disagree with each other
   */
  boolean retracts(Screening solution, StressCase input, Outcome outcome) {
    Ruling before = input.ruling();
    boolean answered = outcome.status() == Status.WA || outcome.status() == Status.PE;
    boolean unvouched = reference.isPresent() && before.kind() == Ruling.Kind.UNANSWERED;
    if (unvouched && refusals.isEmpty()) {
      return false;
    }
    Ruling again = examine(input, true);
    input.rule(again.kind() == Ruling.Kind.UNANSWERED ? before : again);
    if (unvouched && input.ruling().kind() != Ruling.Kind.ANSWERED) {
      // The input may break a promise that the reference had no time to test.
      needsVouching = !again.runs() || failsWhereRefused(solution, outcome.status());
      return needsVouching;
    }
    if (again.runs()
        && (!answered || outputs.judge(input, outcome.output(), outcome.usage(), true).failed())) {
      return false;
    }
    if (dropFastPaths()) {
      return true;
    }
    throw new UncheckedIOException(
        new IOException(
            "the reference, a validator or the checker gave different results on the same input"));
  }

  private boolean failsWhereRefused(Screening solution, Status status) {
    return refusals.stream()
        .anyMatch(illegal -> solution.within(1).decide(Call.reference(illegal)).status() == status);
  }

  private boolean dropFastPaths() {
    return Stream.of(validators.stream(), reference.stream(), outputs.checker.stream())
        .flatMap(each -> each)
        .map(each -> each.program.dropFastPath())
        .toList()
        .contains(true);
  }
}
