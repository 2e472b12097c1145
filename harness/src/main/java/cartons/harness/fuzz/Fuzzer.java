package cartons.harness.fuzz;

import cartons.generator.TestCase;
import cartons.harness.Candidate;
import cartons.harness.Input;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Workers;
import cartons.model.Instance;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;

/**
 * Runs a plan's cases in parallel, and reports the earliest that fails whichever finished first. A
 * memory overrun is reported only if no case fails in another way.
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
  private final NavigableMap<Long, Failure> overruns = new ConcurrentSkipListMap<>();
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
    Map.Entry<Long, Failure> first =
        (fuzzer.failures.isEmpty() ? fuzzer.overruns : fuzzer.failures).firstEntry();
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
    TestCase test = plan.test(position);
    String name = test.name().isEmpty() ? "case " + (position + 1) : "test " + test.name();
    Input input = new Input(test.instance(), name);
    Outcome outcome = overruns.headMap(position).isEmpty() ? run(candidate, input, position) : null;
    if (outcome != null && outcome.status() == Status.MLE) {
      overruns.put(position, new Failure(input.instance(), outcome));
    }
    if (outcome == null || outcome.status() == Status.MLE) {
      outcome = run(candidate.overlookingMemory(), input, position);
    }
    progress.accept(finished.incrementAndGet());
    if (outcome.failed()) {
      failures.put(position, new Failure(input.instance(), outcome));
    }
    return !outcome.failed();
  }

  /**
   * Random cases take the fast path. A fresh run decides each failure there, and checks the 1st,
   * 2nd, 4th... pass, in case the fast path hides failures.
   */
  @SuppressWarnings("ReferenceEquality")
  private Outcome run(Candidate judged, Input input, long position) {
    long random = position - plan.suiteCases() + 1;
    Candidate fast = random > 0 ? judged.fastPath() : judged;
    Outcome screened = fast.run(input);
    if (fast == judged || (!screened.failed() && Long.bitCount(random) > 1)) {
      return screened;
    }
    Outcome fresh = judged.run(input);
    if (fresh.status() != screened.status()) {
      judged.dropFastPath();
    }
    return fresh;
  }
}
