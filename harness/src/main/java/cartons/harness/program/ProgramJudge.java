package cartons.harness.program;

import cartons.harness.Input;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Warning;
import cartons.harness.build.Executable;
import cartons.harness.run.Bounds;
import cartons.harness.run.Execution;
import cartons.harness.run.RunSlots;
import cartons.harness.system.Shutdown;
import cartons.model.Printable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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

  /** A fresh process also holds what a fork shares with its server. */
  private static final int WARM_MARGIN_MIB = 32;

  private final RunSlots slots;
  private final Executable executable;
  private final Limits limits;
  private final boolean sanitized;
  private final MachineFaults machine;
  private final Shutdown.Step<Optional<Executable>> trivial;
  private final Map<Warning.Kind, Overrun> worst = new ConcurrentSkipListMap<>();

  private record Overrun(double amount, String message) {}

  ProgramJudge(
      RunSlots slots,
      Executable executable,
      Limits limits,
      boolean sanitized,
      Shutdown.Step<Optional<Executable>> trivial) {
    this.trivial = trivial;
    this.machine = new MachineFaults(limits.memoryMiB(), sanitized);
    this.slots = slots;
    this.executable = executable;
    this.limits = limits;
    this.sanitized = sanitized;
  }

  boolean hasServer() {
    return !executable.server().apply(limits.memoryMiB()).isEmpty();
  }

  List<Warning> warnings() {
    List<Warning> all = new ArrayList<>(executable.notes().warnings());
    worst.forEach((kind, overrun) -> all.add(new Warning(kind, overrun.message())));
    return List.copyOf(all);
  }

  /** A run in the server, which is no verdict; nothing if it passed too near a limit to tell. */
  Optional<Outcome> screen(Input input, double seconds) throws IOException {
    Execution run =
        execute(executable, input, Math.max(seconds, LEAST_WARM_SECONDS), 1, RunSlots.Start.WARM);
    boolean heavy = run.usage().memoryMiB().orElse(0) > allowedMiB() - WARM_MARGIN_MIB;
    boolean slow = run.usage().seconds() > limits.seconds() / 2 && !run.is(Status.TLE);
    return heavy || slow || stderr(run).ranOutOfMemory()
        ? Optional.empty()
        : Optional.of(explained(run.outcome(input), run));
  }

  /**
   * A run of this checked build, which fails only by a fault at a line of the source. If the plain
   * build crashes, that is the fault behind the crash, and any other is a warning.
   */
  Outcome findFault(Input input, double seconds, ProgramJudge plain) throws IOException {
    Execution run = run(input, seconds, 1, RunSlots.Start.FRESH);
    List<Fault> findings = stderr(run).findings();
    Optional<Fault> fault = findings.stream().findFirst();
    Execution real = findings.isEmpty() ? run : plain.run(input, seconds, 1, RunSlots.Start.FRESH);
    if (real.is(Status.RE)) {
      List<Fault> fitting = findings.stream().filter(each -> each.canEndWith(real.code())).toList();
      // Both sanitizers may tell of the last fault, and the first of them says more.
      String place = fitting.isEmpty() ? "" : fitting.get(fitting.size() - 1).place();
      fault = fitting.stream().filter(each -> each.place().equals(place)).findFirst();
      findings.stream()
          .filter(each -> !each.place().equals(place))
          .findFirst()
          .map(other -> new Overrun(0, other + ", on the failing input"))
          .ifPresent(other -> plain.worst.putIfAbsent(Warning.Kind.UNDEFINED, other));
    }
    return fault
        .map(found -> new Outcome(Status.RE, found.toString(), stderr(run).excerpt(), run.usage()))
        .orElse(new Outcome(Status.AC, "", "", run.usage()));
  }

  /** The verdict of fresh processes that are cut off at {@code seconds}. */
  Outcome verdict(Input input, double seconds, boolean overlookMemory) throws IOException {
    Execution run = timedFairly(input, seconds, 1);
    Outcome outcome = run.outcome(input);
    MemoryEnding memory = memoryEnding(run, outcome);
    if (memory == MemoryEnding.REFUSED && executable.extraMiB() > 0) {
      run = timedFairly(input, seconds, 2);
      outcome = run.outcome(input);
      memory = memoryEnding(run, outcome).finished() ? MemoryEnding.OVER_HEAP : memory;
    }
    double peak = run.usage().memoryMiB().orElse(0);
    String overrun = memory.reason(limits.memoryMiB(), peak, executable.notes().staticBytes());
    if (memory == MemoryEnding.WITHIN || overlookMemory) {
      note(input, Warning.Kind.MEMORY, peak, overrun);
      noteTime(input, outcome);
      return memory.finished()
          ? explained(outcome, run)
          : new Outcome(Status.AC, "", "", run.usage());
    }
    String reason = memory.finished() ? overrun + " " + rightOrNot(outcome) : overrun;
    return explained(new Outcome(Status.MLE, reason, outcome.output(), "", run.usage()), run);
  }

  private MemoryEnding memoryEnding(Execution run, Outcome outcome) {
    double peak = run.usage().memoryMiB().orElse(0);
    if (run.is(Status.RE) && executable.notes().staticBytes() >= UNLOADABLE_BYTES && peak < 16) {
      return MemoryEnding.UNLOADABLE;
    }
    if (run.is(Status.MLE)) {
      return MemoryEnding.STOPPED;
    }
    if (outcome.failed() && stderr(run).ranOutOfMemory()) {
      return MemoryEnding.REFUSED;
    }
    return peak > allowedMiB() ? MemoryEnding.OVER : MemoryEnding.WITHIN;
  }

  private static String rightOrNot(Outcome outcome) {
    return switch (outcome.status()) {
      case AC -> "Its answer was right.";
      case WA -> "Its answer was wrong: " + outcome.reason();
      default -> "It failed in another way too: " + outcome.reason();
    };
  }

  /** Sanitizers add shadow memory, and a quarantine of freed blocks. */
  private int allowedMiB() {
    return sanitized ? 3 * limits.memoryMiB() + 384 : limits.memoryMiB() + executable.extraMiB();
  }

  /** A limit below the real one is only somebody's guess, and not worth a second run. */
  private Execution timedFairly(Input input, double seconds, int heaps) throws IOException {
    Execution run = run(input, seconds, heaps, RunSlots.Start.FRESH);
    double took = run.usage().seconds();
    boolean firstWarning = isNear(took, limits.seconds()) && !worst.containsKey(Warning.Kind.TIME);
    return run.crowded()
            && seconds >= limits.seconds()
            && (isNear(took, seconds) || (firstWarning && !input.name().isEmpty()))
        ? run(input, seconds, heaps, RunSlots.Start.ALONE)
        : run;
  }

  /** Over a limit, yet it ended by itself, a little before it would have been stopped. */
  private static boolean isNear(double took, double limit) {
    return took > limit && took < limit * Bounds.OVERTIME * 0.97;
  }

  private Execution run(Input input, double seconds, int heaps, RunSlots.Start start)
      throws IOException {
    Execution run = execute(executable, input, seconds, heaps, start);
    machine.require(run, stderr(run), () -> trivialRun(input));
    return run;
  }

  private Optional<Execution> trivialRun(Input input) throws IOException {
    Optional<Executable> program = trivial.run();
    return program.isEmpty()
        ? Optional.empty()
        : Optional.of(execute(program.get(), input, limits.seconds(), 1, RunSlots.Start.FRESH));
  }

  private Execution execute(
      Executable program, Input input, double seconds, int heaps, RunSlots.Start start)
      throws IOException {
    Bounds bounds = new Bounds(seconds, 2 * allowedMiB() - executable.extraMiB());
    return slots.execute(program, heaps * limits.memoryMiB(), bounds, start, input);
  }

  private void noteTime(Input input, Outcome outcome) {
    double took = outcome.usage().seconds();
    if (!outcome.failed()
        && !sanitized
        && outcome.usage().memoryMiB().isPresent()
        && took > limits.seconds()) {
      String limit = Bounds.plain(limits.seconds());
      String message =
          String.format(Locale.ROOT, "Took %.2f s, over the limit of %s s.", took, limit);
      note(
          input,
          Warning.Kind.TIME,
          took,
          message + " A judge may be faster than this machine, or not.");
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

  private Stderr stderr(Execution run) {
    return new Stderr(run.stderr(), run.code(), executable.notes());
  }

  /** A failure, with what the program wrote to stderr and any hint from its build. */
  private Outcome explained(Outcome outcome, Execution run) {
    if (!outcome.failed()) {
      return outcome;
    }
    Stderr stderr = stderr(run);
    String reason =
        Stream.of(Stream.of(outcome.reason()), stderr.gist(), machine.doubt(run).stream())
            .flatMap(parts -> parts)
            .filter(part -> !part.isEmpty())
            .reduce((before, next) -> before + (before.endsWith(".") ? " " : ". ") + next)
            .orElse("");
    return new Outcome(
        outcome.status(), reason, outcome.output(), stderr.excerpt(), outcome.usage());
  }
}
