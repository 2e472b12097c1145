package cartons.harness.explain;

import static java.util.Objects.requireNonNull;

import cartons.generator.TestCase;
import cartons.generator.family.Recipe;
import cartons.harness.Candidate;
import cartons.harness.Input;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.fuzz.Fuzzer;
import cartons.harness.fuzz.Plan;
import cartons.harness.judge.Judge;
import cartons.harness.judge.Scorecard;
import cartons.harness.shrink.CounterExample;
import cartons.harness.shrink.Shrinker;
import cartons.model.Instance;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** Shrinks a failure and looks for its cause. Shrinking takes at most about {@code seconds}. */
public final class Explainer {
  private static final int READABLE_CARTONS = 100;
  private static final int HEAVY_CARTONS = 5000;
  private static final double SEARCH_SECONDS = 4;
  private static final double HEAVY_SHRINK_SECONDS = 1.5;

  private static final int CHECKED_RANDOM_CASES = 100;

  private final Candidate candidate;
  private final double seconds;
  private final int jobs;
  private final boolean checks;
  private final Consumer<String> trouble;

  /**
   * An explainer for one candidate.
   *
   * @param checks whether to use its checked build
   * @param trouble told why that build cannot be used, if it cannot
   */
  public Explainer(
      Candidate candidate, double seconds, int jobs, boolean checks, Consumer<String> trouble) {
    this.candidate = candidate;
    this.seconds = seconds;
    this.jobs = jobs;
    this.checks = checks;
    this.trouble = trouble;
  }

  /** {@code source} made the input. If it is a {@link Recipe}, other sizes of it are tried too. */
  public Explanation explain(Fuzzer.Failure failure, Supplier<Instance> source) {
    Status status = failure.outcome().status();
    Recipe recipe =
        source instanceof Recipe known
                && failure.instance().cartons() > Input.SMALL_CARTONS
                && seconds > 0
            ? known
            : null;
    Optional<Onset> onset = Optional.empty();
    CounterExample found;
    if (recipe == null || status == Status.TLE) {
      found = Shrinker.shrink(candidate, failure.instance(), failure.outcome(), seconds, jobs);
    } else {
      Candidate judged = status == Status.MLE ? candidate : candidate.overlookingMemory();
      Onset start =
          Onset.search(judged, recipe, failure.outcome(), Math.min(seconds, SEARCH_SECONDS));
      CounterExample shrunk = shrinkFrom(start);
      found =
          new CounterExample(
              failure.instance(), shrunk.minimal(), shrunk.outcome(), shrunk.ending());
      boolean steady = shrunk.ending() != CounterExample.Ending.FLAKY;
      onset =
          Optional.of(start).filter(any -> steady && shrunk.minimal().cartons() > READABLE_CARTONS);
    }
    Optional<Growth> growth =
        Optional.ofNullable(recipe)
            .filter(any -> found.ending() == CounterExample.Ending.SLOW)
            .map(
                family ->
                    Growth.measure(
                        candidate.overlookingMemory(),
                        family,
                        Math.min(seconds, 2 * SEARCH_SECONDS)));
    // A time that does not grow steadily may come of an overrun array.
    boolean abrupt = growth.filter(seen -> seen.exponent().isEmpty()).isPresent();
    return new Explanation(
        found,
        MistakeMatcher.match(candidate, found, jobs),
        onset,
        growth,
        abrupt ? faultOn(found.minimal()) : faultBehind(found));
  }

  /** Only the mistake and the line behind a test's failure, with its input left as it is. */
  public Explanation diagnose(Scorecard.Result failure) {
    Instance instance = failure.test().instance();
    Outcome outcome = failure.outcome();
    if (outcome.status() == Status.WA) { // A scorecard keeps only the start of the output.
      outcome = candidate.run(new Input(instance));
    }
    boolean steady = outcome.status() == failure.outcome().status();
    CounterExample found =
        new CounterExample(
            instance,
            instance,
            steady ? outcome : failure.outcome(),
            steady ? CounterExample.Ending.SHRUNK : CounterExample.Ending.FLAKY);
    return new Explanation(
        found,
        MistakeMatcher.match(candidate, found, jobs),
        Optional.empty(),
        Optional.empty(),
        faultBehind(found));
  }

  /** A heavy input that does not soon become light is left as its recipe makes it. */
  private CounterExample shrinkFrom(Onset onset) {
    Instance start = onset.failing().get();
    if (start.cartons() <= HEAVY_CARTONS) {
      return Shrinker.shrink(candidate, start, onset.outcome(), seconds, jobs);
    }
    CounterExample brief =
        Shrinker.shrink(
            candidate, start, onset.outcome(), Math.min(seconds, HEAVY_SHRINK_SECONDS), jobs);
    if (brief.ending() != CounterExample.Ending.OUT_OF_TIME) {
      return brief;
    }
    return brief.minimal().cartons() <= HEAVY_CARTONS
        ? Shrinker.shrink(candidate, brief.minimal(), brief.outcome(), seconds, jobs)
        : new CounterExample(start, start, onset.outcome(), CounterExample.Ending.SHRUNK);
  }

  /** A small, steady wrong answer does not wait for the checked build. */
  private Optional<String> faultBehind(CounterExample found) {
    Status status = found.outcome().status();
    boolean suspect =
        status == Status.RE
            || found.ending() == CounterExample.Ending.FLAKY
            || found.minimal().cartons() > Input.SMALL_CARTONS;
    return suspect && status != Status.TLE && status != Status.MLE
        ? faultOn(found.minimal())
        : Optional.empty();
  }

  private Optional<String> faultOn(Instance input) {
    return withCheckedBuild(
        checked ->
            Optional.of(checked.run(new Input(input)))
                .filter(Outcome::failed)
                .map(Outcome::reason));
  }

  /**
   * What a checked build faces of a plan's first cases: the small tests, some random cases, and two
   * tests that fill every array.
   */
  public static List<TestCase> casesToCheck(Plan plan, long cases) {
    return LongStream.range(0, Math.min(cases, plan.suiteCases() + CHECKED_RANDOM_CASES))
        .mapToObj(plan::test)
        .filter(
            test ->
                test.cartons() <= Input.SMALL_CARTONS
                    || test.name().matches("\\d+-largest-(k|buy-all)"))
        .sorted(Comparator.comparing(test -> test.cartons() > Input.SMALL_CARTONS))
        .toList();
  }

  /** A fault that only the checked build shows on these tests, shrunk. */
  public Optional<CounterExample> hiddenFault(List<TestCase> tests) {
    return withCheckedBuild(
        checked ->
            Judge.judge(List.of(checked), tests, false, jobs, number -> {})
                .get(0)
                .firstFailure()
                .map(
                    first ->
                        Shrinker.shrink(
                            checked,
                            first.test().instance(),
                            first.outcome(),
                            Math.min(seconds, SEARCH_SECONDS),
                            jobs)));
  }

  private <T> Optional<T> withCheckedBuild(Function<Candidate, Optional<T>> use) {
    try {
      return checks ? candidate.checkedBuild().flatMap(use) : Optional.empty();
    } catch (IOException | UncheckedIOException e) {
      trouble.accept(
          String.valueOf(
              (e instanceof UncheckedIOException ? requireNonNull(e.getCause()) : e).getMessage()));
      return Optional.empty();
    }
  }
}
