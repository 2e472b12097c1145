package cartons.harness.explain;

import cartons.generator.TestCase;
import cartons.harness.Candidate;
import cartons.harness.engine.Cases;
import cartons.harness.engine.CheckedBuild;
import cartons.harness.engine.Failure;
import cartons.harness.engine.Investigation;
import cartons.harness.fuzz.Fuzzer;
import cartons.harness.fuzz.Plan;
import cartons.harness.judge.Scorecard;
import cartons.harness.milk.MilkCase;
import cartons.harness.milk.MilkCases;
import cartons.harness.milk.MilkProblem;
import cartons.harness.milk.MistakeMatcher.Match;
import cartons.harness.milk.SizeOnset;
import cartons.harness.shrink.CounterExample;
import cartons.model.Instance;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Shrinks a failure and looks for its cause. Shrinking takes at most about {@code seconds}. */
public final class Explainer {
  private final Investigation<MilkCase> investigation;

  /** With {@code checks} it uses the checked build, or tells {@code trouble} why it cannot. */
  public Explainer(
      Candidate candidate, double seconds, int jobs, boolean checks, Consumer<String> trouble) {
    CheckedBuild checked =
        checks ? new CheckedBuild(candidate::checkedBuild, trouble) : CheckedBuild.NONE;
    investigation = new Investigation<>(new MilkProblem(), candidate, checked, seconds, jobs);
  }

  /** {@code source} made the input. If it is a recipe, other sizes of it are tried too. */
  public Explanation explain(Fuzzer.Failure failure, Supplier<Instance> source) {
    return released(
        investigation.explain(
            new Failure<>(MilkCase.of(failure.instance(), source), failure.outcome())));
  }

  /** Only the mistake and the line behind a test's failure, with its input left as it is. */
  public Explanation diagnose(Scorecard.Result failure) {
    return released(
        investigation.diagnose(
            new Failure<>(MilkCase.of(failure.test().instance()), failure.outcome())));
  }

  /** What a checked build faces of a plan's first cases. */
  public static List<TestCase> casesToCheck(Plan plan, long cases) {
    return MilkCases.toCheck(
            plan::test, Math.min(cases, plan.suiteCases() + Cases.CHECKED_RANDOM_CASES))
        .mapToObj(plan::test)
        .toList();
  }

  /** A fault that only the checked build shows on these tests, shrunk. */
  public Optional<CounterExample> hiddenFault(List<TestCase> tests) {
    Cases<MilkCase> cases =
        Cases.of(tests.size(), "", nth -> MilkCase.of(tests.get(nth).instance()));
    return investigation.hiddenFault(cases, tests.size()).map(CounterExample::of);
  }

  private static Explanation released(cartons.harness.engine.Explanation<MilkCase> seen) {
    return new Explanation(
        CounterExample.of(seen.found()),
        seen.remark()
            .filter(Match.class::isInstance)
            .map(Match.class::cast)
            .filter(Match::isExact)
            .map(
                match ->
                    new MistakeMatcher.Match(KnownMistake.of(match.mistake()), match.inputs())),
        seen.onset()
            .map(SizeOnset.class::cast)
            .map(at -> new Onset(at.failing(), at.outcome(), at.passing())),
        seen.growth()
            .filter(growth -> growth.isBySize())
            .map(
                growth ->
                    new Growth(
                        growth.timings().stream()
                            .map(each -> new Growth.Timing((int) each.size(), each.seconds()))
                            .toList(),
                        growth.exponent())),
        seen.fault());
  }
}
