package cartons.harness.engine;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Case;
import cartons.harness.Input;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Workers;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Runs cases in parallel, and reports the earliest that fails whichever finished first. A memory
 * overrun is reported only if no case fails in another way.
 */
@API(status = INTERNAL)
public final class Hunt<C extends Case> {
  /** {@code cases} is the number of the failing case, from 1; with none, how many cases ran. */
  public record Result<C extends Case>(long cases, Optional<Failure<C>> failure) {}

  private final Screening program;
  private final Problem<C> problem;
  private final Cases<C> cases;
  private final Budget budget;

  private final AtomicLong finished = new AtomicLong();
  private final NavigableMap<Long, Failure<C>> failures = new ConcurrentSkipListMap<>();
  private final NavigableMap<Long, Failure<C>> overruns = new ConcurrentSkipListMap<>();
  private final AtomicLong randomCases = new AtomicLong();
  private final DoubleAdder fixedSeconds = new DoubleAdder();
  private long from;
  private double start;

  /** The time of the earlier calls. What was done between them is not the hunt's. */
  private double earlierSeconds;

  public Hunt(Screening program, Problem<C> problem, Cases<C> cases, Budget budget) {
    this.program = program;
    this.problem = problem;
    this.cases = cases;
    this.budget = budget;
  }

  /**
   * Tells {@code progress}, from any thread, how many cases have run. A second call goes on from
   * what the first found.
   */
  public Result<C> run(int jobs, LongConsumer progress) {
    start = problem.clock().seconds();
    Map.Entry<Long, Failure<C>> last =
        Stream.concat(failures.entrySet().stream(), overruns.entrySet().stream())
            .min(Map.Entry.comparingByKey())
            .orElse(null);
    from = last == null ? 0 : last.getKey() + (problem.isWithdrawn(last.getValue()) ? 1 : 0);
    failures.clear();
    overruns.clear();
    // The cases from there on run again, and must not count twice.
    finished.accumulateAndGet(from, Math::min);
    runRounds(jobs, progress);
    earlierSeconds = seconds();
    start = problem.clock().seconds();
    Map.Entry<Long, Failure<C>> first = (failures.isEmpty() ? overruns : failures).firstEntry();
    return first == null
        ? new Result<>(finished.get(), Optional.empty())
        : new Result<>(first.getKey() + 1, Optional.of(first.getValue()));
  }

  /** A round has no more positions than the budget has cases left, so no job can overspend it. */
  private void runRounds(int jobs, LongConsumer progress) {
    AtomicBoolean ended = new AtomicBoolean();
    for (long position = from; !ended.get() && finished.get() < budget.cases(); ) {
      long first = position;
      long length = Math.min(cases.startRound(first) - first, budget.cases() - finished.get());
      Workers.runWhile(
          jobs,
          nth -> {
            if (nth < length && !goesOn(first + nth, jobs, progress)) {
              ended.set(true);
            }
            return nth < length && !ended.get();
          });
      position += length;
    }
  }

  private boolean goesOn(long position, int jobs, LongConsumer progress) {
    double now = seconds();
    // The first case always runs, so that no budget can pass a candidate untried.
    if (position >= cases.count() || (now > budget.seconds() && position > from)) {
      return false;
    }
    if (cases.isFixed(position)) {
      boolean passed = passes(position, progress);
      fixedSeconds.add((seconds() - now) / jobs);
      return passed;
    }
    if (randomSeconds() > budget.randomSeconds() && position > from) {
      // The fixed tests that lie ahead still run.
      return position < cases.fixed();
    }
    return passes(position, progress);
  }

  double randomSeconds() {
    return seconds() - fixedSeconds.sum();
  }

  double seconds() {
    return earlierSeconds + problem.clock().seconds() - start;
  }

  private boolean passes(long position, LongConsumer progress) {
    // The first case gets a second more, so that a tiny budget still tries something.
    BooleanSupplier timeIsUp = () -> seconds() > budget.seconds() + (position == from ? 1 : 0);
    C next = cases.toRun(position, timeIsUp).orElse(null);
    if (next == null) {
      return true;
    }
    long random = cases.isFixed(position) ? 0 : randomCases.incrementAndGet();
    Input input = new Input(next, cases.name(position));
    Outcome outcome = overruns.headMap(position).isEmpty() ? program.hunt(input, random) : null;
    if (outcome != null && outcome.status() == Status.MLE && counts(next, outcome)) {
      overruns.put(position, new Failure<>(next, outcome));
    }
    if (outcome == null || outcome.status() == Status.MLE) {
      outcome = program.overlookingMemory().hunt(input, random);
    }
    Failure<C> overrun = overruns.get(position);
    cases.ran(position, next, overrun == null ? outcome : overrun.outcome());
    if (outcome.failed() && counts(next, outcome)) {
      failures.put(position, new Failure<>(next, outcome));
      return false;
    }
    progress.accept(finished.incrementAndGet());
    return true;
  }

  private boolean counts(C input, Outcome failure) {
    return !problem.isWithdrawn(new Failure<>(input, failure));
  }
}
