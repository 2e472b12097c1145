package cartons.harness.program;

import cartons.harness.Input;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Usage;
import cartons.harness.Warning;
import cartons.harness.build.Executable;
import cartons.harness.build.StaticArrays;
import cartons.harness.run.Bounds;
import cartons.harness.run.Run;
import cartons.harness.run.RunSlots;
import cartons.model.Printable;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/**
 * Gives one executable its verdicts, fairly: a time near the cut-off is measured again with no
 * other job beside it, and memory may run on to twice the limit to show the peak and the answer.
 */
final class ProgramJudge {
  /** A loader may refuse static arrays of this size, and the program then dies as it starts. */
  private static final long UNLOADABLE_BYTES = 1L << 31;

  /** A server's time is wall-clock time, and includes its warming up. */
  private static final double LEAST_WARM_SECONDS = 0.4;

  private final RunSlots slots;
  private final Executable executable;
  private final Limits limits;
  private final boolean sanitized;
  private final Map<Warning.Kind, Overrun> worst = new ConcurrentSkipListMap<>();

  private record Overrun(double amount, String message) {}

  ProgramJudge(RunSlots slots, Executable executable, Limits limits, boolean sanitized) {
    this.slots = slots;
    this.executable = executable;
    this.limits = limits;
    this.sanitized = sanitized;
  }

  boolean hasServer() {
    return !executable.server().apply(limits.memoryMiB()).isEmpty();
  }

  List<Warning> warnings() {
    return Stream.concat(
            executable.notes().warnings().stream(),
            worst.entrySet().stream()
                .map(each -> new Warning(each.getKey(), each.getValue().message())))
        .toList();
  }

  /** A run in the server, which is no verdict. */
  Outcome screen(Input input, double seconds) throws IOException {
    Run run = run(input, Math.max(seconds, LEAST_WARM_SECONDS), 1, RunSlots.Start.WARM);
    return explained(run.outcome(), run);
  }

  /** A run that fails only by a fault that its stderr places in the source. */
  Outcome findFault(Input input, double seconds) throws IOException {
    Run run = run(input, seconds, 1, RunSlots.Start.FRESH);
    Stderr stderr = stderr(run);
    Usage usage = run.outcome().usage();
    return stderr
        .located()
        .filter(fault -> run.outcome().status() == Status.RE)
        .map(fault -> new Outcome(Status.RE, fault, stderr.excerpt(), usage))
        .orElse(new Outcome(Status.AC, "", "", usage));
  }

  /** The verdict of fresh processes that are cut off at {@code seconds}. */
  Outcome verdict(Input input, double seconds, boolean overlookMemory) throws IOException {
    Run run = timedFairly(input, seconds, 1);
    boolean outOfHeap = ranOutOfMemory(run);
    if (outOfHeap && executable.extraMiB() > 0) {
      run = timedFairly(input, seconds, 2);
    }
    Outcome outcome = run.outcome();
    double peak = outcome.usage().memoryMiB().orElse(0);
    long staticBytes = executable.notes().staticBytes();
    String overrun = "";
    boolean finished = outcome.status() != Status.MLE && !ranOutOfMemory(run);
    if (outcome.status() == Status.RE && staticBytes >= UNLOADABLE_BYTES && peak < 16) {
      overrun = StaticArrays.reason(staticBytes);
      finished = false;
    } else if (!finished || outOfHeap || peak > allowedMiB()) {
      overrun = overrun(peak, finished, outOfHeap);
    }
    if (overrun.isEmpty() || overlookMemory) {
      note(input, Warning.Kind.MEMORY, peak, overrun);
      noteTime(input, outcome);
      return finished ? explained(outcome, run) : new Outcome(Status.AC, "", "", outcome.usage());
    }
    String reason = finished ? overrun + " " + rightOrNot(outcome) : overrun;
    return explained(new Outcome(Status.MLE, reason, outcome.output(), "", outcome.usage()), run);
  }

  private static String rightOrNot(Outcome outcome) {
    return switch (outcome.status()) {
      case AC -> "Its answer was right.";
      case WA -> "Its answer was wrong: " + outcome.reason();
      default -> "It failed in another way too: " + outcome.reason();
    };
  }

  private String overrun(double peak, boolean finished, boolean outOfHeap) {
    String limit = "the limit of " + limits.memoryMiB() + " MiB";
    long mib = (long) Math.ceil(peak);
    if (!finished) {
      return peak > 2 * allowedMiB() - executable.extraMiB()
          ? "Was stopped at "
              + mib
              + " MiB of memory, over twice "
              + limit
              + ", with no answer yet."
          : "Asked for more memory than "
              + limit
              + " allows, and ended at "
              + mib
              + " MiB with no answer.";
    }
    return outOfHeap
        ? "Ran out of heap at " + limit + "; given twice that, it used " + mib + " MiB of memory."
        : "Used " + mib + " MiB of memory, over " + limit + ".";
  }

  /** Sanitizers add shadow memory, and a quarantine of freed blocks. */
  private int allowedMiB() {
    return sanitized ? 3 * limits.memoryMiB() + 384 : limits.memoryMiB() + executable.extraMiB();
  }

  private Run timedFairly(Input input, double seconds, int heaps) throws IOException {
    Run run = run(input, seconds, heaps, RunSlots.Start.FRESH);
    double took = run.outcome().usage().seconds();
    boolean firstWarning = isNear(took, limits.seconds()) && !worst.containsKey(Warning.Kind.TIME);
    return run.crowded() && (isNear(took, seconds) || (firstWarning && !input.name().isEmpty()))
        ? run(input, seconds, heaps, RunSlots.Start.ALONE)
        : run;
  }

  /** Over a limit, yet it ended by itself, a little before it would have been stopped. */
  private static boolean isNear(double took, double limit) {
    return took > limit && took < limit * Bounds.OVERTIME * 0.97;
  }

  private Run run(Input input, double seconds, int heaps, RunSlots.Start start) throws IOException {
    Bounds bounds = new Bounds(seconds, 2 * allowedMiB() - executable.extraMiB());
    Run run = slots.run(executable, heaps * limits.memoryMiB(), bounds, start, input);
    if (sanitized && run.outcome().failed()) {
      stderr(run).requireSanitizersStarted();
    }
    return run;
  }

  private void noteTime(Input input, Outcome outcome) {
    double took = outcome.usage().seconds();
    if (!outcome.failed()
        && !sanitized
        && outcome.usage().memoryMiB().isPresent()
        && took > limits.seconds()) {
      String message =
          String.format(
              Locale.ROOT,
              "Took %.2f s, over the limit of %s s. A judge may be faster than this machine, or"
                  + " not.",
              took,
              Bounds.plain(limits.seconds()));
      note(input, Warning.Kind.TIME, took, message);
    }
  }

  private void note(Input input, Warning.Kind kind, double amount, String message) {
    if (!message.isEmpty() && !input.name().isEmpty()) {
      worst.merge(
          kind,
          new Overrun(amount, "On " + Printable.escape(input.name()) + ": " + message),
          BinaryOperator.maxBy(Comparator.comparingDouble(Overrun::amount)));
    }
  }

  private boolean ranOutOfMemory(Run run) {
    return run.outcome().failed() && stderr(run).ranOutOfMemory();
  }

  private Stderr stderr(Run run) {
    return new Stderr(run.stderr(), executable.notes());
  }

  /** A failure, with what the program wrote to stderr and any hint from its build. */
  private Outcome explained(Outcome outcome, Run run) {
    if (!outcome.failed()) {
      return outcome;
    }
    Stderr stderr = stderr(run);
    String reason =
        Stream.of(outcome.reason(), stderr.gist(), executable.notes().hint())
            .filter(part -> !part.isEmpty())
            .reduce((before, next) -> before + (before.endsWith(".") ? " " : ". ") + next)
            .orElse("");
    return new Outcome(
        outcome.status(), reason, outcome.output(), stderr.excerpt(), outcome.usage());
  }
}
