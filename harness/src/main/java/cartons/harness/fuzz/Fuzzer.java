package cartons.harness.fuzz;

import cartons.harness.Candidate;
import cartons.harness.Input;
import cartons.harness.Outcome;
import cartons.harness.Workers;
import cartons.model.Instance;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;

/**
 * Runs a plan's cases in parallel, and reports the earliest that fails whichever finished first.
 */
public final class Fuzzer {
  /** A failing input and how it failed. */
  public record Failure(Instance instance, Outcome outcome) {}

  /** What a hunt found; {@code cases} counts up to and including the failure. */
  public record Hunt(long cases, Optional<Failure> failure) {}

  private final Candidate candidate;
  private final Plan plan;
  private final Budget budget;
  private final long start = System.nanoTime();
  private final AtomicLong finished = new AtomicLong();
  private final NavigableMap<Long, Failure> failures = new ConcurrentSkipListMap<>();
  private volatile double deadline;

  private Fuzzer(Candidate candidate, Plan plan, Budget budget) {
    this.candidate = candidate;
    this.plan = plan;
    this.budget = budget;
    this.deadline = budget.seconds();
  }

  /** Tells {@code progress}, from any thread, how many cases have run. */
  public static Hunt hunt(
      Candidate candidate, Plan plan, Budget budget, int jobs, LongConsumer progress) {
    Fuzzer fuzzer = new Fuzzer(candidate, plan, budget);
    Workers.runWhile(jobs, position -> fuzzer.passes(position, progress));
    Map.Entry<Long, Failure> first = fuzzer.failures.firstEntry();
    return first == null
        ? new Hunt(fuzzer.finished.get(), Optional.empty())
        : new Hunt(first.getKey() + 1, Optional.of(first.getValue()));
  }

  private boolean passes(long position, LongConsumer progress) {
    double now = (System.nanoTime() - start) / 1e9;
    if (position == plan.suiteCases()) {
      deadline = Math.min(budget.seconds(), now + budget.randomSeconds());
    }
    // The first case always runs, so that no budget can pass a candidate untried.
    if (position >= budget.cases() || (now > deadline && position > 0)) {
      return false;
    }
    Instance instance = plan.instance(position);
    Outcome outcome = candidate.run(new Input(instance));
    progress.accept(finished.incrementAndGet());
    if (outcome.failed()) {
      failures.put(position, new Failure(instance, outcome));
    }
    return !outcome.failed();
  }
}
