package cartons.harness.stress.judging;

import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.stress.evidence.Evidence;
import cartons.harness.stress.evidence.Examination;
import cartons.harness.stress.evidence.Finding;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/** Runs the reference within what it has time for, and says what each ending means. */
final class ReferenceCaller {
  /** A recursion over a size or a value below this fits any stack. */
  private static final int SHALLOW = 200;

  /** The weight above which an input is first tried in part, and a size that anything answers. */
  private static final int LARGE = 30_000;

  private static final int TINY = 8;

  /** Of a large input, one part in this many shows whether the whole is hopeless. */
  private static final int PARTS = 32;

  private static final Pattern DEEP_RECURSION =
      Pattern.compile("RecursionError|StackOverflow|overflowed its stack|call stack");
  private static final Pattern OVERRUN =
      Pattern.compile("SIGSEGV|SIGBUS|stack overflow|OutOfBounds");

  /** A few small inputs that the reference refused. */
  final Queue<StressCase> refusals = new ArrayBlockingQueue<>(20);

  final ReferenceCosts costs = new ReferenceCosts();

  private final SupportProgram program;
  private final NamedFiles files;
  private final Evidence evidence;
  private volatile boolean answersLarge;

  ReferenceCaller(SupportProgram program, NamedFiles files, Evidence evidence) {
    this.program = program;
    this.files = files;
    this.evidence = evidence;
  }

  void calibrate(StressCase simple, double seconds) {
    Outcome run = program.call(SupportRun.solver(simple, files), seconds, true);
    if (run.status() != Status.TLE) {
      costs.startsIn(run.usage().wallSeconds());
    }
  }

  /** With {@code fresh}, by a fresh process that is given more time. */
  Examination ask(StressCase input, boolean fresh) {
    boolean learning = !fresh && input.referenceUse != StressCase.ReferenceUse.ALWAYS;
    if (learning && (!costs.isWorthTrying(input) || isHopeless(input))) {
      return tooMuch("");
    }
    double limit = costs.limit(input, fresh);
    Outcome run = program.call(SupportRun.solver(input, files), limit, fresh);
    if (run.status() == Status.RE && !isOverwhelmed(input, run)) {
      return refusal(input, run, fresh);
    }
    if (learning) {
      costs.record(input, run.status() == Status.TLE ? limit : run.usage().seconds(), run.failed());
    }
    if (run.failed()) {
      return tooMuch(run.reason());
    }
    answersLarge = answersLarge || input.weight() > LARGE;
    evidence.answered(run.output());
    return Examination.answered(run.output());
  }

  /**
   * Spares the wait for a large input, if the reference is quick on a tiny one of its kind and
   * already slow on a small part of it. It first sees the whole briefly, and so may refuse it.
   */
  private boolean isHopeless(StressCase input) {
    if (answersLarge
        || input.weight() <= LARGE
        || input.referenceUse != StressCase.ReferenceUse.IF_QUICK
        || input.resized.isEmpty()) {
      return false;
    }
    IntFunction<StressCase> resized = input.resized.get();
    boolean hopeless =
        briefly(input) == Status.TLE
            && briefly(resized.apply(1 + input.longest() / PARTS)) == Status.TLE
            && briefly(resized.apply(TINY)) == Status.AC;
    if (hopeless) {
      costs.record(input, costs.briefLimit(), true);
    }
    return hopeless;
  }

  private Status briefly(StressCase input) {
    return program.call(SupportRun.solver(input, files), costs.briefLimit(), true).status();
  }

  /** A brute force may overrun its stack or its arrays on a large input that is legal. */
  private static boolean isOverwhelmed(StressCase input, Outcome run) {
    return (Math.max(input.weight(), input.largestValue()) > SHALLOW
            && DEEP_RECURSION.matcher(run.reason()).find())
        || (!input.isSmall() && OVERRUN.matcher(run.reason()).find());
  }

  private Examination tooMuch(String detail) {
    return Examination.of(Examination.Kind.TOO_MUCH, "too much for " + program.name, detail);
  }

  private Examination refusal(StressCase input, Outcome run, boolean fresh) {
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
      return ask(input, true);
    }
    return Examination.of(Examination.Kind.FAILED, program.name + " failed", error);
  }
}
