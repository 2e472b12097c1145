package cartons.cli.command;

import cartons.cli.milk.OwnTests;
import cartons.cli.plain.Exit;
import cartons.cli.report.Json;
import cartons.cli.shared.Invocation;
import cartons.cli.shared.Subcommand;
import cartons.cli.shared.Terminal;
import cartons.generator.TestCase;
import cartons.generator.family.Recipe;
import cartons.harness.Candidate;
import cartons.harness.Status;
import cartons.harness.judge.Judge;
import cartons.harness.judge.Scorecard;
import cartons.harness.milk.MilkCases;
import cartons.harness.milk.SolverCandidate;
import cartons.harness.milk.wrong.WrongSolver;
import cartons.model.Printable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cartons audit}. */
@Command(
    name = "audit",
    description =
        "Finds the gaps in your own tests: mistakes that pass, bad inputs, wrong answers.",
    footer = "  cartons audit tests.zip")
public final class AuditCommand extends Subcommand {
  @Parameters(paramLabel = "TESTS", description = "A folder tree or a zip, as for judge --tests.")
  Path source;

  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  @Override
  public Integer call() throws IOException {
    try (OwnTests tests = new OwnTests(source)) {
      remark(tests.summary());
      Map<String, String> wrongAnswers = tests.wrongAnswers();
      List<WrongSolver> missed = missed(tests.legal());
      if (json) {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("tests", tests.legal().size() + tests.illegal().size());
        facts.put("missed", missed.stream().map(WrongSolver::name).toList());
        facts.put("illegal", List.copyOf(tests.illegal().keySet()));
        facts.put("wrongAnswers", List.copyOf(wrongAnswers.keySet()));
        print(Json.line(facts));
      } else {
        int known = WrongSolver.all().size();
        print("These tests catch " + (known - missed.size()) + " of " + known + " known mistakes.");
        section("Mistakes that pass every test:", missed.stream().map(AuditCommand::gap).toList());
        section("Illegal inputs, which were not used:", lines(tests.illegal()));
        section("Wrong stored answers:", lines(wrongAnswers));
      }
      return missed.isEmpty() && tests.illegal().isEmpty() && wrongAnswers.isEmpty()
          ? Exit.OK
          : Exit.REJECTED;
    }
  }

  private List<WrongSolver> missed(List<TestCase> tests) {
    List<WrongSolver> known = WrongSolver.all();
    Terminal terminal = new Terminal(io());
    List<Scorecard> cards =
        Judge.judge(
            known.stream()
                .<Candidate>map(mistake -> new SolverCandidate(mistake.solver()))
                .toList(),
            tests.stream().sorted(Comparator.comparingInt(TestCase::cartons)).toList(),
            false,
            Runtime.getRuntime().availableProcessors(),
            terminal.counter(number -> "test " + number + " of " + tests.size() + "..."));
    terminal.clear();
    return IntStream.range(0, known.size())
        .filter(i -> cards.get(i).status() == Status.AC)
        .mapToObj(known::get)
        .toList();
  }

  private static String gap(WrongSolver mistake) {
    TestCase test = mistake.exposedBy();
    String gen =
        test.source() instanceof Recipe recipe
            ? ": " + Invocation.line(MilkCases.command(recipe))
            : "";
    return "%s %s\n    add the suite's %s%s"
        .formatted(mistake.name(), mistake.mistake(), test.name(), gen);
  }

  private static List<String> lines(Map<String, String> reasons) {
    return reasons.entrySet().stream()
        .map(each -> Printable.escape(each.getKey() + ": " + each.getValue()))
        .toList();
  }

  private void section(String title, List<String> lines) throws IOException {
    if (!lines.isEmpty()) {
      print("\n" + title + "\n" + String.join("\n", lines).indent(2).stripTrailing());
    }
  }
}
