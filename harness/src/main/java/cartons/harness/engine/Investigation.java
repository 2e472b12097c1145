package cartons.harness.engine;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Candidate;
import cartons.harness.Case;
import cartons.harness.Outcome;
import cartons.harness.Status;
import java.util.Optional;
import org.apiguardian.api.API;

/** The engine's way in: hunts for one candidate's failure, shrinks it and looks for its cause. */
@API(status = INTERNAL)
public final class Investigation<C extends Case> {
  private static final int READABLE = 100;
  private static final int HEAVY = 5000;
  private static final double SEARCH_SECONDS = 4;
  private static final double HEAVY_SHRINK_SECONDS = 1.5;

  /** Hears how the work goes. */
  public interface Listener {
    /** Told from any thread how many cases have run. */
    default void ran(long cases) {}

    default void shrinking(Status status) {}
  }

  /** What a hunt came to. Its cases and seconds run up to the failure, if there is one. */
  public record Result<C extends Case>(
      long cases, double seconds, Optional<Explanation<C>> explained) {}

  private final Problem<C> problem;
  private final Screening program;
  private final CheckedBuild checked;
  private final double seconds;
  private final int jobs;

  /** Shrinking takes at most about {@code seconds}. */
  public Investigation(
      Problem<C> problem, Candidate candidate, CheckedBuild checked, double seconds, int jobs) {
    this.problem = problem;
    this.program = new Screening(candidate, true);
    this.checked = checked;
    this.seconds = seconds;
    this.jobs = jobs;
  }

  /** The first failure that a fresh process confirms, explained. */
  public Result<C> hunt(Cases<C> cases, Budget budget, Listener listener) {
    while (true) {
      long start = System.nanoTime();
      Hunt.Result<C> hunt = new Hunt<>(program, cases, budget).run(jobs, listener::ran);
      double took = (System.nanoTime() - start) / 1e9;
      hunt.failure().ifPresent(failure -> listener.shrinking(failure.status()));
      Optional<Explanation<C>> explained = hunt.failure().map(this::explain);
      if (explained.isEmpty() || !retracts(explained.get().found())) {
        return new Result<>(hunt.cases(), took, explained);
      }
    }
  }

  private boolean retracts(CounterExample<C> found) {
    return program.retracts(found) || problem.retracts(program, found);
  }

  /** A failure, shrunk and explained. A large one is first tried at other sizes. */
  public Explanation<C> explain(Failure<C> failure) {
    boolean resizable = !failure.input().isSmall() && seconds > 0;
    Optional<Problem.Onset<C>> onset =
        resizable && failure.status() != Status.TLE
            ? problem.onset(
                program.seeking(failure.status()), failure, Math.min(seconds, SEARCH_SECONDS))
            : Optional.empty();
    CounterExample<C> shrunk =
        onset.isPresent() ? shrinkFrom(onset.get().failure()) : shrink(program, failure, seconds);
    CounterExample<C> found =
        new CounterExample<>(failure.input(), shrunk.minimal(), shrunk.outcome(), shrunk.ending());
    Optional<Growth> growth =
        problem
            .scale(failure.input())
            .filter(any -> resizable && found.ending() == CounterExample.Ending.SLOW)
            .map(
                scale ->
                    Growth.measure(
                        program.overlookingMemory(), scale, Math.min(seconds, 2 * SEARCH_SECONDS)));
    // A time that does not grow steadily may come of an overrun array.
    boolean abrupt = growth.filter(seen -> seen.exponent().isEmpty()).isPresent();
    boolean unreadable =
        found.ending() != CounterExample.Ending.FLAKY && found.minimal().weight() > READABLE;
    return new Explanation<>(
        problem,
        found,
        problem.remark(program, found, jobs),
        onset.filter(any -> unreadable).map(Problem.Onset::remark),
        growth,
        abrupt ? checked.faultOn(found.minimal()) : faultBehind(found));
  }

  /** Only the cause of a failure, with its input left as it is. Its output may have been cut. */
  public Explanation<C> diagnose(Failure<C> failure) {
    Outcome whole =
        failure.status() == Status.WA ? program.decide(failure.input()) : failure.outcome();
    CounterExample<C> found =
        whole.status() == failure.status()
            ? CounterExample.unshrunk(
                new Failure<>(failure.input(), whole), CounterExample.Ending.SHRUNK)
            : CounterExample.unshrunk(failure, CounterExample.Ending.FLAKY);
    return new Explanation<>(
        problem,
        found,
        problem.remark(program, found, jobs),
        Optional.empty(),
        Optional.empty(),
        faultBehind(found));
  }

  /** A fault that only the checked build shows, among the first so many cases, shrunk. */
  public Optional<CounterExample<C>> hiddenFault(Cases<C> cases, long done) {
    long[] positions = cases.toCheck(done).toArray();
    Cases<C> chosen = Cases.of(positions.length, "", nth -> cases.at(positions[nth]));
    return checked.use(
        build ->
            new Hunt<>(build, chosen, Budget.of(null, null))
                .run(jobs, number -> {})
                .failure()
                .map(failure -> shrink(build, failure, SEARCH_SECONDS)));
  }

  private CounterExample<C> shrink(Screening judged, Failure<C> failure, double most) {
    return judged.shrink(failure, new Shrinker<>(problem, Math.min(seconds, most), jobs));
  }

  /** A heavy input that does not soon become light is left as it was made. */
  private CounterExample<C> shrinkFrom(Failure<C> start) {
    if (start.input().weight() <= HEAVY) {
      return shrink(program, start, seconds);
    }
    CounterExample<C> brief = shrink(program, start, HEAVY_SHRINK_SECONDS);
    if (brief.ending() != CounterExample.Ending.OUT_OF_TIME) {
      return brief;
    }
    return brief.minimal().weight() <= HEAVY
        ? shrink(program, new Failure<>(brief.minimal(), brief.outcome()), seconds)
        : CounterExample.unshrunk(start, CounterExample.Ending.SHRUNK);
  }

  /** A small, steady wrong answer does not wait for the checked build. */
  private Optional<String> faultBehind(CounterExample<C> found) {
    Status status = found.outcome().status();
    boolean suspect =
        status == Status.RE
            || found.ending() == CounterExample.Ending.FLAKY
            || !found.minimal().isSmall()
            || problem.suggestsOverflow(found.minimal());
    return suspect && status != Status.TLE && status != Status.MLE
        ? checked.faultOn(found.minimal())
        : Optional.empty();
  }
}
