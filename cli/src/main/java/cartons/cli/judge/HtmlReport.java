package cartons.cli.judge;

import cartons.generator.TestCase;
import cartons.harness.Usage;
import cartons.harness.Warning;
import cartons.harness.judge.Scorecard;
import cartons.harness.milk.wrong.WrongSolver;
import cartons.model.Printable;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** One page that needs nothing else: every target at a glance, by mistake, then each in full. */
public final class HtmlReport {
  record Group(String name, String about, List<Map<String, Object>> rows) {}

  private HtmlReport() {}

  public static void write(List<TargetResult> results, List<TestCase> tests, Writer out) {
    Comparator<TargetResult> order =
        Comparator.comparing((TargetResult result) -> result.error().isPresent())
            .thenComparing(result -> result.card().status())
            .thenComparing(result -> result.mistake().orElse("~"));
    List<Integer> positions =
        IntStream.range(0, results.size())
            .boxed()
            .sorted(Comparator.comparing(results::get, order))
            .toList();
    Map<String, Group> groups = new LinkedHashMap<>();
    for (int position : positions) {
      TargetResult result = results.get(position);
      String name = result.mistake().orElse(result.title());
      Group group =
          groups.computeIfAbsent(name, key -> new Group(key, about(key), new ArrayList<>()));
      group.rows().add(row(position, result, tests.size()));
    }
    Template.fill(
        "report.html.mustache",
        Map.of(
            "accepted", results.stream().filter(TargetResult::accepted).count(),
            "total", results.size(),
            "tests", tests.size(),
            "groups", groups.values()),
        out);
  }

  private static String about(String group) {
    return WrongSolver.all().stream()
        .filter(mistake -> mistake.name().equals(group))
        .map(WrongSolver::mistake)
        .findFirst()
        .orElse("");
  }

  private static Map<String, Object> row(int number, TargetResult result, int tests) {
    Scorecard card = result.card();
    int run = card.results().size();
    return Map.ofEntries(
        Map.entry("id", "target-" + (number + 1)),
        Map.entry("target", Printable.escape(result.target())),
        Map.entry("verdict", result.verdict()),
        Map.entry("title", result.title()),
        Map.entry(
            "kind", result.accepted() ? "pass" : result.error().isPresent() ? "error" : "fail"),
        Map.entry("error", result.error().orElse("")),
        Map.entry("warned", !result.warnings().isEmpty()),
        Map.entry("warningTexts", result.warnings().stream().map(Warning::message).toList()),
        Map.entry("cells", card.results().stream().map(HtmlReport::cell).iterator()),
        Map.entry(
            "summary",
            run == 0 ? "" : run + " of " + tests + " tests run, at most " + result.mostCost()),
        Map.entry("firstFailure", card.firstFailure().stream().toList()),
        Map.entry("compileError", card.candidate().compileError().stream().toList()),
        Map.entry("details", result.failure().stream().toList()),
        Map.entry("loadChart", result.charts().load()),
        Map.entry("timeChart", result.charts().time()));
  }

  private static Map<String, Object> cell(Scorecard.Result result) {
    Usage usage = result.outcome().usage();
    String cost = TargetResult.cost(usage.seconds(), usage.memoryMiB());
    return Map.of("test", result.test(), "outcome", result.outcome(), "cost", cost);
  }
}
