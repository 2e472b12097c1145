package cartons.harness.judge;

import cartons.generator.TestCase;
import cartons.harness.Candidate;
import cartons.harness.Input;
import cartons.harness.Outcome;
import cartons.harness.Workers;
import cartons.harness.judge.Scorecard.Result;
import cartons.harness.milk.MilkCase;
import java.util.List;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Goes test by test, so that each input is made once for all candidates and at most one per job is
 * in memory. The scorecards are the same at any number of jobs.
 */
public final class Judge {
  private Judge() {}

  /**
   * Returns a scorecard for each candidate, in their order.
   *
   * @param all whether to go on after a candidate's first failure
   * @param progress told, from any thread, the number of the test that has been reached
   */
  public static List<Scorecard> judge(
      List<Candidate> candidates,
      List<TestCase> tests,
      boolean all,
      int jobs,
      LongConsumer progress) {
    List<CandidateResults> collected =
        candidates.stream().map(candidate -> new CandidateResults(candidate, all)).toList();
    List<SharedInput> inputs =
        tests.stream().map(test -> new SharedInput(test, collected.size())).toList();
    Workers.runEach(
        jobs,
        Math.multiplyExact(tests.size(), collected.size()),
        task -> {
          int number = task / collected.size();
          progress.accept(number + 1L);
          collected.get(task % collected.size()).run(number, inputs.get(number));
          inputs.get(number).release();
        });
    return collected.stream().map(CandidateResults::scorecard).toList();
  }

  private static final class CandidateResults {
    private final Candidate candidate;
    private final boolean all;
    private final NavigableMap<Integer, Result> results = new ConcurrentSkipListMap<>();
    private final AtomicInteger lastWanted;

    CandidateResults(Candidate candidate, boolean all) {
      this.candidate = candidate;
      this.all = all;
      this.lastWanted =
          new AtomicInteger(candidate.compileError().isPresent() ? -1 : Integer.MAX_VALUE);
    }

    void run(int number, SharedInput input) {
      if (number > lastWanted.get()) {
        return;
      }
      Outcome outcome = candidate.run(input.get());
      results.put(number, new Result(input.test, outcome.abridged()));
      if (outcome.failed() && !all) {
        lastWanted.accumulateAndGet(number, Math::min);
      }
    }

    Scorecard scorecard() {
      return new Scorecard(
          candidate, List.copyOf(results.headMap(lastWanted.get(), true).values()));
    }
  }

  /** An input that is made when first wanted and dropped when every candidate is past it. */
  private static final class SharedInput {
    private final TestCase test;
    private int users;
    private @Nullable Input input;

    SharedInput(TestCase test, int users) {
      this.test = test;
      this.users = users;
    }

    synchronized Input get() {
      if (input == null) {
        input = new Input(MilkCase.of(test.instance()), "test " + test.name());
      }
      return input;
    }

    synchronized void release() {
      if (--users == 0) {
        input = null;
      }
    }
  }
}
