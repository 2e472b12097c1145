package cartons.cli;

import static cartons.model.Instance.MAX_ROW;

import cartons.cli.plain.Exit;
import cartons.cli.report.Json;
import cartons.harness.Candidate;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.explain.Explainer;
import cartons.harness.explain.Explanation;
import cartons.harness.fuzz.Budget;
import cartons.harness.fuzz.Fuzzer;
import cartons.harness.fuzz.Plan;
import cartons.harness.fuzz.ProvisionalTimeLimit;
import cartons.harness.shrink.CounterExample;
import cartons.solver.Solvers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "fuzz",
    description = "Hunts for an input on which a program fails, shrinks it and says why.",
    footer = "  cartons fuzz my.cpp")
final class FuzzCommand extends FailureCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "TARGET",
      description = Targets.FILE_HELP + " With no target, every correct built-in solver.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The seed of the random cases (default: 1).")
  long seed = 1;

  @Option(
      names = "--time",
      paramLabel = "SECONDS",
      description = "Stop after this long (default: the whole suite, then 10 s).")
  @Nullable Double seconds;

  @Option(names = "--cases", paramLabel = "N", description = "Stop after this many cases.")
  @Nullable Long cases;

  @Option(
      names = "--max-cartons",
      paramLabel = "N",
      description = "Leave out cases with n + m above this.")
  int maxCartons = 2 * MAX_ROW;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Run the I-th of N disjoint shares of the cases.")
  String shard = "1/1";

  @Override
  public Integer call() throws IOException {
    require(targets.count(files) <= 1, "fuzz takes one target; judge takes many");
    require(seconds == null || seconds > 0, "--time must be above 0");
    require(cases == null || cases > 0, "--cases must be above 0");
    requireUsableOut(out);
    Plan plan = plan();
    if (targets.count(files) == 0) {
      targets.solvers.addAll(Solvers.all().keySet());
    }
    Budget budget = Budget.of(cases, seconds).sharedBy(targets.count(files));
    int code = Exit.OK;
    try (Targets open = targets) {
      for (Target target : open.prepare(files, this::remark)) {
        target.requireUsable();
        Optional<Outcome> error = target.candidate().compileError();
        code =
            Math.max(
                code,
                error.isPresent()
                    ? reportUnbuilt(target, error.get(), facts(0, 0, plan))
                    : fuzz(target, new ProvisionalTimeLimit(target.candidate()), plan, budget));
      }
    }
    return code;
  }

  private Plan plan() {
    Matcher share = Pattern.compile("([1-9]\\d{0,5})/([1-9]\\d{0,5})").matcher(shard);
    require(
        share.matches() && Integer.parseInt(share.group(1)) <= Integer.parseInt(share.group(2)),
        "--shard must be I/N with I from 1 to N, not " + shard);
    require(maxCartons >= 2, "--max-cartons must be at least 2");
    return new Plan(
        seed, maxCartons, Integer.parseInt(share.group(1)), Integer.parseInt(share.group(2)));
  }

  private int fuzz(Target target, Candidate candidate, Plan plan, Budget budget)
      throws IOException {
    Terminal terminal = new Terminal(io());
    long start = System.nanoTime();
    Fuzzer.Hunt hunt =
        Fuzzer.hunt(
            candidate,
            plan,
            budget,
            targets.jobs,
            terminal.counter(done -> tried(done, plan) + "..."));
    double took = (System.nanoTime() - start) / 1e9;
    terminal.clear();
    Map<String, Object> facts = facts(hunt.cases(), took, plan);
    if (hunt.failure().isPresent()) {
      Fuzzer.Failure failure = hunt.failure().get();
      Explanation explained = explain(target, failure, plan.test(hunt.cases() - 1).source());
      boolean falseAlarm =
          candidate instanceof ProvisionalTimeLimit
              && failure.outcome().status() == Status.TLE
              && ProvisionalTimeLimit.appliesTo(failure.instance())
              && explained.found().ending() == CounterExample.Ending.FLAKY;
      return falseAlarm
          ? fuzz(target, target.candidate(), plan, budget)
          : reportFailure(target, explained, " on case " + hunt.cases(), null, facts);
    }
    String passed =
        String.format(
                Locale.ROOT,
                "No failure in %,d cases (%s) in %.1f s, seed %d.",
                hunt.cases(),
                tried(hunt.cases(), plan),
                took,
                seed)
            + (hunt.cases() < plan.suiteCases() ? " The budget cut the suite short." : "")
            + (plan.leftOut() > 0
                ? " --max-cartons left out " + plan.leftOut() + " of the suite's tests."
                : "");
    return reportPass(target, passed, Explainer.casesToCheck(plan, hunt.cases()), facts);
  }

  private Map<String, Object> facts(long done, double took, Plan plan) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("seed", seed);
    facts.put("cases", done);
    facts.put("seconds", Json.rounded(took));
    facts.put("suiteComplete", done >= plan.suiteCases() && plan.leftOut() == 0);
    return facts;
  }

  private static String tried(long done, Plan plan) {
    int suite = plan.suiteCases();
    return String.format(
        Locale.ROOT,
        "%d of %d suite tests, %,d random",
        Math.min(done, suite),
        suite,
        Math.max(0, done - suite));
  }
}
