package cartons.cli.command;

import cartons.cli.files.ReportFile;
import cartons.cli.files.TestCollection;
import cartons.cli.judge.Charts;
import cartons.cli.judge.HtmlReport;
import cartons.cli.judge.JunitReport;
import cartons.cli.judge.TargetResult;
import cartons.cli.milk.NamedSolvers;
import cartons.cli.milk.OwnTests;
import cartons.cli.plain.Exit;
import cartons.cli.plain.Streams;
import cartons.cli.report.FailureDetails;
import cartons.cli.shared.Invocation;
import cartons.cli.shared.Subcommand;
import cartons.cli.shared.Target;
import cartons.cli.shared.Targets;
import cartons.cli.shared.Terminal;
import cartons.generator.Suite;
import cartons.generator.TestCase;
import cartons.harness.Status;
import cartons.harness.Warning;
import cartons.harness.Workers;
import cartons.harness.engine.Explanation;
import cartons.harness.engine.Failure;
import cartons.harness.engine.Investigation;
import cartons.harness.judge.Judge;
import cartons.harness.judge.Scorecard;
import cartons.harness.milk.MilkCase;
import cartons.harness.milk.MilkProblem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cartons judge}. */
@Command(
    name = "judge",
    description = "Runs the suite, or your own tests, on any number of programs.",
    footer = "  cartons judge submissions/*.cpp --html report.html")
public final class JudgeCommand extends Subcommand {
  /**
   * Targets face the tests in groups, small enough for each to keep its sandbox open throughout.
   */
  private static final int GROUP = 32;

  @Parameters(paramLabel = "TARGET", description = Targets.FILE_HELP)
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--tests",
      paramLabel = "TESTS",
      description = "Use the tests in this folder tree or zip, not the suite.")
  @Nullable Path folder;

  @Option(names = "--all", description = "Go on after a target's first failure.")
  boolean all;

  @Option(names = "--junit", paramLabel = "FILE", description = "Write a JUnit XML report.")
  @Nullable Path junit;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Write a page with every result, and each target's failure shrunk.")
  @Nullable Path html;

  @Mixin Targets targets;

  @Override
  public Integer call() throws IOException {
    require(targets.count(files) > 0, "name a target: a file, --cmd or --solver");

    ReportFile junitFile = junit == null ? null : new ReportFile(junit);
    ReportFile htmlFile = html == null ? null : new ReportFile(html);
    require(
        junitFile == null || htmlFile == null || !junitFile.isAlso(htmlFile),
        "--junit and --html need different files");
    try (Targets open = targets;
        OwnTests own = folder == null ? null : new OwnTests(narrowed(folder))) {
      List<TestCase> tests = own == null ? Suite.tests() : own.requireLegal();
      if (own != null) {
        remark(own.summary());
      }
      List<TargetResult> results =
          judge(open.prepare(files, NamedSolvers::candidate, this::remark), tests);
      for (TargetResult result : results) {
        print(targets.json ? result.json() : text(result));
      }
      if (junitFile != null) {
        junitFile.write(out -> JunitReport.write(results, tests, out));
      }
      if (htmlFile != null) {
        htmlFile.write(out -> HtmlReport.write(results, tests, out));
      }
      if (results.stream().anyMatch(result -> result.error().isPresent())) {
        return Exit.TROUBLE;
      }
      return results.stream().allMatch(TargetResult::accepted) ? Exit.OK : Exit.REJECTED;
    }
  }

  private Path narrowed(Path tests) throws IOException {
    boolean oneSource = files.size() == 1 && targets.count(files) == 1;
    return oneSource ? TestCollection.narrow(tests, files.get(0)) : tests;
  }

  private static String text(TargetResult result) {
    return Terminal.paint(
            result.accepted() ? Status.AC : Status.WA, String.format("%-3s ", result.verdict()))
        + result.text();
  }

  private List<TargetResult> judge(List<Target> batch, List<TestCase> tests) throws IOException {
    List<TargetResult> results = new ArrayList<>();
    Terminal terminal = new Terminal(io());
    for (int first = 0; first < batch.size(); first += GROUP) {
      results.addAll(judge(batch, first, tests, terminal));
    }
    terminal.clear();
    if (batch.size() == 1 && !targets.json && junit == null && html == null) {
      batch.get(0).requireUsable(); // One target is no batch.
    }
    return results;
  }

  /** The group of targets that starts at {@code first}. */
  private List<TargetResult> judge(
      List<Target> batch, int first, List<TestCase> tests, Terminal terminal) {
    int end = Math.min(batch.size(), first + GROUP);
    String which = batch.size() > GROUP ? "targets " + (first + 1) + " to " + end + ", " : "";
    List<Scorecard> cards =
        Judge.judge(
            batch.subList(first, end).stream().map(Target::inBatch).toList(),
            tests,
            all,
            targets.jobs,
            terminal.counter(number -> which + "test " + number + " of " + tests.size() + "..."));
    terminal.show(which + "explaining the failures...");
    long failing = cards.stream().filter(card -> card.firstFailure().isPresent()).count();
    int jobsEach = (int) Math.max(1, targets.jobs / Math.max(1, failing));
    return Workers.map(
        targets.jobs,
        IntStream.range(0, cards.size()).boxed().toList(),
        i -> result(batch.get(first + i), cards.get(i), jobsEach));
  }

  private TargetResult result(Target target, Scorecard card, int jobs) {
    Investigation<MilkCase> engine =
        targets.investigation(new MilkProblem(), target, jobs, this::remark);
    Optional<Explanation<MilkCase>> explained =
        card.firstFailure().flatMap(failure -> target.attempt(() -> explain(engine, failure)));
    IOException error = target.error().get();
    if (error != null) {
      return TargetResult.error(target.name(), Streams.explain(error));
    }
    Optional<FailureDetails> details =
        explained.map(each -> FailureDetails.of(each, Invocation::line));
    List<Warning> warnings = target.warnings(card.status());
    return new TargetResult(
        target.name(),
        card,
        details,
        explained
            .filter(any -> html != null)
            .map(each -> Charts.of(each, card))
            .orElse(Charts.NONE),
        details.map(each -> each.with(warnings)).orElse(warnings),
        Optional.empty());
  }

  /** Only the page shows a failure's input, so only for the page is it shrunk. */
  private Explanation<MilkCase> explain(Investigation<MilkCase> engine, Scorecard.Result result) {
    Failure<MilkCase> failure =
        new Failure<>(
            MilkCase.of(result.test().instance(), result.test().source()), result.outcome());
    return html == null ? engine.diagnose(failure) : engine.explain(failure);
  }
}
