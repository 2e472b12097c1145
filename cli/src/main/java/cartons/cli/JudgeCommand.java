package cartons.cli;

import cartons.cli.Targets.Target;
import cartons.cli.files.ReportFile;
import cartons.cli.files.TestFiles;
import cartons.cli.plain.Exit;
import cartons.cli.report.FailureDetails;
import cartons.cli.report.HtmlReport;
import cartons.cli.report.Json;
import cartons.cli.report.JunitReport;
import cartons.cli.report.TargetResult;
import cartons.generator.Suite;
import cartons.generator.TestCase;
import cartons.harness.Status;
import cartons.harness.Workers;
import cartons.harness.judge.Judge;
import cartons.harness.judge.Scorecard;
import cartons.harness.shrink.Shrinker;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "judge",
    description = "Runs the suite, or your own tests, on any number of programs.",
    footer = "  cartons judge submissions/*.cpp --html report.html")
final class JudgeCommand extends Subcommand {
  @Parameters(paramLabel = "TARGET", description = Targets.FILE_HELP)
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--tests",
      paramLabel = "DIR",
      description = "Use this directory's *.in files, not the suite.")
  @Nullable Path folder;

  @Option(names = "--all", description = "Go on after a target's first failure.")
  boolean all;

  @Option(
      names = "--jobs",
      paramLabel = "J",
      description = "Runs at once (default: one for each core).")
  int jobs = Runtime.getRuntime().availableProcessors();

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
    require(junit == null || !junit.equals(html), "--junit and --html need different files");
    ReportFile junitFile = junit == null ? null : new ReportFile(junit);
    ReportFile htmlFile = html == null ? null : new ReportFile(html);
    List<TestCase> tests = folder == null ? Suite.tests() : TestFiles.read(folder, io());
    Terminal terminal = new Terminal(io());
    try (Targets open = targets) {
      List<Target> entrants = open.prepare(files, jobs, io());
      List<Scorecard> cards =
          Judge.judge(
              entrants.stream().map(Target::candidate).toList(),
              tests,
              all,
              jobs,
              terminal.counter(number -> "test " + number + " of " + tests.size() + "..."));
      terminal.clear();
      List<TargetResult> entries =
          IntStream.range(0, cards.size())
              .mapToObj(i -> new TargetResult(entrants.get(i).name(), cards.get(i)))
              .toList();
      for (TargetResult entry : entries) {
        print(
            targets.json
                ? Json.line(entry)
                : Terminal.paint(
                        entry.card().status(), String.format("%-4s", entry.card().status()))
                    + entry.summary());
      }
      if (junitFile != null) {
        junitFile.write(JunitReport.of(entries, tests));
      }
      if (htmlFile != null) {
        terminal.show("shrinking the failures...");
        htmlFile.write(HtmlReport.of(entries, tests, shrinkFailures(cards)));
        terminal.clear();
      }
      return cards.stream().allMatch(card -> card.status() == Status.AC) ? Exit.OK : Exit.REJECTED;
    }
  }

  private Map<Integer, FailureDetails> shrinkFailures(List<Scorecard> cards) {
    Map<Integer, FailureDetails> exhibits = new ConcurrentHashMap<>();
    Workers.runEach(
        jobs,
        cards.size(),
        number -> {
          Scorecard card = cards.get(number);
          card.firstFailure()
              .ifPresent(
                  failure ->
                      exhibits.put(
                          number,
                          FailureDetails.of(
                              Shrinker.shrink(
                                  card.candidate(),
                                  failure.test().instance(),
                                  failure.outcome(),
                                  targets.shrinkSeconds))));
        });
    return exhibits;
  }
}
