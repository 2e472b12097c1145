package cartons.harness.stress;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cartons.format.Format;
import cartons.harness.Candidate;
import cartons.harness.Case;
import cartons.harness.Status;
import cartons.harness.engine.Budget;
import cartons.harness.engine.CheckedBuild;
import cartons.harness.engine.CounterExample;
import cartons.harness.engine.Explanation;
import cartons.harness.engine.Investigation;
import cartons.harness.engine.Shard;
import cartons.harness.stress.evidence.StressResult;
import cartons.harness.stress.examine.StressCase;
import cartons.harness.stress.programs.Checker;
import cartons.harness.stress.programs.Generator;
import cartons.harness.stress.programs.NamedFiles;
import cartons.harness.stress.programs.Reference;
import cartons.harness.stress.programs.SupportProgram;
import cartons.harness.stress.programs.SupportRun;
import cartons.harness.stress.programs.UserPrograms;
import cartons.harness.stress.programs.Validator;
import cartons.harness.stress.programs.WordComparison;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A hunt whose programs are functions, so that it starts no process and waits for nothing. */
final class InMemoryHunt {
  static final double CUT_OFF = 6;

  String format = "n; a[n]; 1 <= n <= 1200; 1 <= a <= 1000";
  Budget budget = Budget.of(400L, null);
  long seed = 1;
  int jobs = 1;
  Shard shard = new Shard(1, 1);
  double shrinkSeconds = 600;
  Candidate reference;
  boolean referenceIsTheSolution;
  Candidate checker;
  boolean kattis;
  boolean answerIsOutput = true;
  Candidate generator;
  Candidate validator;
  CheckedBuild checkedReference = CheckedBuild.NONE;
  OptionalDouble tolerance = OptionalDouble.empty();

  /** Each with its answer, or with an empty text. */
  final Map<String, String> samples = new LinkedHashMap<>();

  final DoubleAdder clock = new DoubleAdder();
  StressHunt hunt;
  Investigation.Result<StressCase> found;
  StressResult result;

  InMemoryProgram onCase(Function<Case, Object> body) {
    return new InMemoryProgram(body, any -> 0.001, clock, CUT_OFF);
  }

  InMemoryProgram program(Function<String, Object> body) {
    return onCase(input -> body.apply(InMemoryProgram.text(input)));
  }

  /** A program that reads the numbers after the first. */
  InMemoryProgram onList(Function<long[], Object> body) {
    return onCase(input -> body.apply(InMemoryProgram.list(input)));
  }

  InMemoryHunt reference(Function<long[], Object> body) {
    reference = onList(body);
    return this;
  }

  void cases(long most) {
    budget = Budget.of(most, null);
  }

  /** It is given the output and the answer, and returns its exit code and what it says. */
  void checker(BiFunction<String, String, Map.Entry<Integer, String>> body) {
    checker =
        onCase(
            input -> {
              SupportRun run = (SupportRun) input;
              byte[] output = run.files().getOrDefault("output", run.stdin());
              Map.Entry<Integer, String> end =
                  body.apply(
                      new String(output, UTF_8).strip(),
                      new String(run.files().get("answer"), UTF_8).strip());
              return kattis
                  ? new InMemoryProgram.Exit(end.getKey(), end.getValue(), "")
                  : new InMemoryProgram.Exit(end.getKey(), "", end.getValue());
            });
  }

  private UserPrograms programs() {
    return new UserPrograms(
        named("valid", validator).map(Validator::new).stream().toList(),
        named("brute", reference)
            .map(
                brute ->
                    new Reference(
                        brute, checkedReference, NamedFiles.NONE, "", referenceIsTheSolution)),
        named("check", checker).map(check -> new Checker(check, kattis, answerIsOutput)),
        named("gen", generator).map(gen -> new Generator(gen, List.of())),
        new WordComparison(tolerance, false, reference == null ? "the sample" : "brute"),
        NamedFiles.NONE);
  }

  private static Optional<SupportProgram> named(String name, Candidate program) {
    return Optional.ofNullable(program).map(given -> new SupportProgram(name, given));
  }

  /** Looking at the clock takes a moment too, so that a hunt with nothing to run still ends. */
  private double now() {
    clock.add(1e-6);
    return clock.sum();
  }

  Optional<CounterExample<StressCase>> hunt(Candidate solution) throws IOException {
    hunt =
        new StressHunt(
            format.isEmpty() ? Optional.empty() : Optional.of(Format.parse(format)),
            programs(),
            this::now);
    for (Map.Entry<String, String> sample : samples.entrySet()) {
      hunt.add(
          hunt.read("the test", sample.getKey().getBytes(UTF_8)),
          sample.getKey().getBytes(UTF_8),
          Optional.of(sample.getValue().getBytes(UTF_8)).filter(answer -> answer.length > 0));
    }
    StressHunt.Started started = hunt.start(seed, shard, budget, true);
    found =
        new Investigation<>(started.problem(), solution, CheckedBuild.NONE, shrinkSeconds, jobs)
            .hunt(started.cases(), budget, new Investigation.Listener() {});
    Optional<CounterExample<StressCase>> failure = found.explained().map(Explanation::found);
    result = hunt.conclude(started, failure.map(each -> each.outcome().status()).orElse(Status.AC));
    return failure;
  }

  /** The texts of the warnings on a solution that must pass. */
  List<String> weaknesses(Function<long[], Object> solution) throws IOException {
    return weaknessesOf(onList(solution));
  }

  List<String> weaknessesOf(Candidate solution) throws IOException {
    assertThat(hunt(solution).map(CounterExample::reason)).isEmpty();
    return passed().cautions().stream().map(caution -> caution.finding().text()).toList();
  }

  StressResult.Passed passed() {
    if (result instanceof StressResult.NoVerdict none) {
      throw new AssertionError("no verdict: " + none.why().text());
    }
    return (StressResult.Passed) result;
  }

  int fact(String key) {
    return (int) hunt.facts().get(key);
  }
}
