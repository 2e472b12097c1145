package cartons.harness.engine;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Candidate;
import cartons.harness.Case;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.engine.CounterExample.Ending;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.apiguardian.api.API;

/** The engine's way in: hunts for one candidate's failure, shrinks it and looks for its cause. */
@API(status = INTERNAL)
public final class Investigation<C extends Case> {

  private static final int HEAVY = 5000;
  private static final double SEARCH_SECONDS = 4;
  private static final double HEAVY_SHRINK_SECONDS = 1.5;

  /** After so long among random cases, the checked build is made while they go on. */
  private static final double LIKELY_PASS_SECONDS = 4;

  /** Hears how the work goes. */
  public interface Listener {
    /** Told from any thread how many cases have run. */
    default void ran(long cases) {}

    default void shrinking(Status status) {}

    /** Told of a failure as soon as it is shrunk, with no cause yet, and of the cases up to it. */
    default void shrunk(Explanation<?> soFar, long cases) {}
  }

  /** What a hunt came to. Its cases are counted as in {@link Hunt.Result}. */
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
    this.program = new Screening(candidate);
    this.checked = checked;
    this.seconds = seconds;
    this.jobs = jobs;
  }

  /** The first failure that a fresh process confirms, explained. */
  public Result<C> hunt(Cases<C> cases, Budget budget, Listener listener) {
    program.shortenLimits();
    Hunt<C> hunt = new Hunt<>(program, problem, cases, budget);
    LongConsumer progress =
        done -> {
          listener.ran(done);
          if (hunt.randomSeconds() > LIKELY_PASS_SECONDS) {
            checked.prepare();
          }
        };
    try {
      while (true) {
        Hunt.Result<C> result = hunt.run(jobs, progress);
        double took = hunt.seconds();
        result.failure().ifPresent(failure -> listener.shrinking(failure.status()));
        Optional<Explanation<C>> shrunk = result.failure().map(this::shrunk);
        if (shrunk.isEmpty() || stands(shrunk.get().found())) {
          shrunk.ifPresent(soFar -> listener.shrunk(soFar, result.cases()));
          return new Result<>(result.cases(), took, shrunk.map(this::withCauses));
        }
      }
    } finally {
      checked.await();
    }
  }

  private boolean stands(CounterExample<C> found) {
    return !program.blamesShortenedLimit(found) && problem.passesReview(program, found);
  }

  /** A failure, shrunk and explained. */
  public Explanation<C> explain(Failure<C> failure) {
    return withCauses(shrunk(failure));
  }

  /** With no cause yet. A large failure is first tried at other sizes. */
  private Explanation<C> shrunk(Failure<C> failure) {
    Optional<Problem.Onset<C>> onset =
        !failure.input().isSmall() && seconds > 0 && failure.status() != Status.TLE
            ? problem.onset(
                program.seeking(failure.status()), failure, Math.min(seconds, SEARCH_SECONDS))
            : Optional.empty();
    CounterExample<C> shrunk =
        onset.isPresent() ? shrinkFrom(onset.get().failure()) : shrink(program, failure, seconds);
    CounterExample<C> found =
        new CounterExample<>(failure.input(), shrunk.minimal(), shrunk.outcome(), shrunk.ending());
    boolean unreadable =
        found.ending() != Ending.FLAKY && found.minimal().weight() > Explanation.READABLE;
    Optional<Remark> start = onset.filter(any -> unreadable).map(Problem.Onset::remark);
    return new Explanation<>(
        problem, found, Optional.empty(), start, Optional.empty(), Optional.empty());
  }

  private Explanation<C> withCauses(Explanation<C> soFar) {
    CounterExample<C> found = soFar.found();
    Optional<Growth> growth = growthOfTimeOut(found);
    // A time that does not grow steadily may come of an overrun array.
    boolean abrupt =
        growth.filter(seen -> seen.isBySize() && seen.exponent().isEmpty()).isPresent();
    Optional<Remark> remark = problem.remark(program, found, jobs);
    Optional<String> fault = abrupt ? checked.faultOn(found.minimal()) : faultBehind(found, remark);
    return new Explanation<>(problem, found, remark, soFar.onset(), growth, fault);
  }

  /**
   * Its time may grow with the size of a large input, or with the values of a small one. If lower
   * values do not help a small one that could not be shrunk, the cause is its size after all.
   */
  private Optional<Growth> growthOfTimeOut(CounterExample<C> found) {
    if (found.outcome().status() != Status.TLE || found.ending() == Ending.FLAKY || seconds == 0) {
      return Optional.empty();
    }
    Function<Problem.Scale<C>, Growth> measure =
        scale ->
            Growth.measure(
                program.overlookingMemory(),
                scale,
                found.outcome().usage().seconds(),
                problem.clock().after(Math.min(seconds, 2 * SEARCH_SECONDS)));
    boolean small = found.minimal().isSmall();
    Optional<Growth> byValue =
        small ? problem.valueScale(found.minimal()).map(measure) : Optional.empty();
    if (byValue.isPresent() && !byValue.get().timings().isEmpty()) {
      return byValue;
    }
    boolean shrunk = small && found.ending() == Ending.SHRUNK;
    return shrunk ? Optional.empty() : problem.scale(found.original()).map(measure);
  }

  /** Only the cause of a failure, with its input left as it is. Its output may have been cut. */
  public Explanation<C> diagnose(Failure<C> failure) {
    Outcome whole =
        failure.status() == Status.WA ? program.decide(failure.input()) : failure.outcome();
    CounterExample<C> found =
        whole.status() == failure.status()
            ? CounterExample.unshrunk(new Failure<>(failure.input(), whole), Ending.SHRUNK)
            : CounterExample.unshrunk(failure, Ending.FLAKY);
    Optional<Remark> remark = problem.remark(program, found, jobs);
    return new Explanation<>(
        problem, found, remark, Optional.empty(), Optional.empty(), faultBehind(found, remark));
  }

  /** A fault that only the checked build shows, among the first so many cases, shrunk. */
  public Optional<CounterExample<C>> hiddenFault(Cases<C> cases, long done) {
    Cases<C> chosen = cases.only(cases.toCheck(done).toArray());
    Budget budget = new Budget(Long.MAX_VALUE, Double.POSITIVE_INFINITY, SEARCH_SECONDS);
    return checked.use(
        build ->
            new Hunt<>(build, problem, chosen, budget)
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
    if (brief.ending() != Ending.OUT_OF_TIME) {
      return brief;
    }
    return brief.minimal().weight() <= HEAVY
        ? shrink(program, new Failure<>(brief.minimal(), brief.outcome()), seconds)
        : CounterExample.unshrunk(start, Ending.SHRUNK);
  }

  /**
   * A small, steady wrong answer does not wait for the checked build, unless it needs a large value
   * and has no other cause.
   */
  private Optional<String> faultBehind(CounterExample<C> found, Optional<Remark> remark) {
    Status status = found.outcome().status();
    boolean suspect =
        status == Status.RE
            || found.ending() == Ending.FLAKY
            || !found.minimal().isSmall()
            || (remark.isEmpty() && found.minimal().largestValue() > Case.SMALL_VALUE);
    return suspect && status != Status.TLE && status != Status.MLE
        ? checked.faultOn(found.minimal())
        : Optional.empty();
  }
}
