package cartons.cli.command;

import static cartons.model.Instance.MAX_ROW;

import cartons.cli.milk.NamedSolvers;
import cartons.cli.plain.Exit;
import cartons.cli.shared.FailureCommand;
import cartons.cli.shared.HuntOptions;
import cartons.cli.shared.Target;
import cartons.cli.shared.Targets;
import cartons.cli.shared.Wording;
import cartons.harness.Status;
import cartons.harness.engine.Budget;
import cartons.harness.milk.MilkCases;
import cartons.harness.milk.MilkProblem;
import cartons.solver.Solvers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cartons fuzz}. */
@Command(
    name = "fuzz",
    description = "Hunts for an input on which a solution to 767D fails, shrinks it and says why.",
    footer = "  cartons fuzz my.cpp")
public final class FuzzCommand extends FailureCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "TARGET",
      description = Targets.FILE_HELP + " With no target, every correct built-in solver.")
  List<Path> files = new ArrayList<>();

  @Mixin HuntOptions options;

  @Option(
      names = "--max-cartons",
      paramLabel = "N",
      description = "Leave out cases with n + m above this.")
  int maxCartons = 2 * MAX_ROW;

  @Override
  public Integer call() throws IOException {
    require(targets.count(files) <= 1, "fuzz takes one target; judge takes many");
    require(maxCartons >= 2, "--max-cartons must be at least 2");
    requireUsableOut(out);
    MilkCases cases = new MilkCases(options.seed, maxCartons, options.shard());
    if (targets.count(files) == 0) {
      targets.solvers.addAll(Solvers.all().keySet());
    }
    Budget budget = options.budget().sharedBy(targets.count(files));
    int code = Exit.OK;
    try (Targets open = targets) {
      for (Target target : open.prepare(files, NamedSolvers::candidate, this::remark)) {
        Words words = new Words(target, cases, options);
        code = Math.max(code, hunt(target, new MilkProblem(), cases, budget, words));
      }
    }
    return code;
  }

  private record Words(Target target, MilkCases plan, HuntOptions options) implements Wording {
    @Override
    public Summary summary(Status verdict, long cases, double seconds) {
      String text =
          String.format(
              Locale.ROOT,
              "No failure in %,d cases (%s) in %.1f s, seed %d.",
              cases,
              progress(cases),
              seconds,
              options.seed);
      if (cases < plan.fixed()) {
        text += " The budget cut the suite short.";
      }
      if (plan.leftOut() > 0) {
        text += " --max-cartons left out " + plan.leftOut() + " of the suite's tests.";
      }
      return new Summary(true, text, List.of());
    }

    @Override
    public List<String> replay(String input) {
      return target.after("shrink", input);
    }

    @Override
    public Map<String, Object> facts(long cases, double seconds) {
      Map<String, Object> facts = options.facts(cases, seconds);
      facts.put("suiteComplete", cases >= plan.fixed() && plan.leftOut() == 0);
      return facts;
    }

    @Override
    public String progress(long cases) {
      long suite = Math.min(cases, plan.fixed());
      return String.format(
          Locale.ROOT, "%d of %d suite tests, %,d random", suite, plan.fixed(), cases - suite);
    }

    @Override
    public String where(long cases) {
      return " on case " + cases;
    }
  }
}
