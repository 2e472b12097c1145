package cartons.cli.judge;

import static java.util.stream.Collectors.joining;

import cartons.generator.TestCase;
import cartons.harness.judge.Scorecard;
import cartons.model.Printable;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** JUnit XML: a suite for each target and a case for each test; tests not run are skipped. */
public final class JunitReport {
  private JunitReport() {}

  /** One suite at a time is in memory. */
  public static void write(List<TargetResult> entries, List<TestCase> tests, Writer out) {
    Template.fill(
        "junit.xml.mustache",
        Map.of("suites", entries.stream().map(entry -> suite(entry, tests)).iterator()),
        out);
  }

  private static Map<String, Object> suite(TargetResult entry, List<TestCase> tests) {
    List<Scorecard.Result> results = entry.card().results();
    List<Map<String, String>> errors =
        Stream.concat(
                entry.error().stream().map(why -> Map.of("step", "judge", "log", why)),
                entry.card().candidate().compileError().stream()
                    .map(outcome -> Map.of("step", "compile", "log", outcome.log())))
            .toList();
    List<TestCase> skipped = tests.subList(results.size(), tests.size());
    return Map.of(
        "target", Printable.escape(entry.target()),
        // Jenkins takes what follows the last dot for the class.
        "classname", Printable.escape(entry.target()).replace('.', '_'),
        "verdict", Map.of("type", entry.verdict(), "reason", entry.reason()),
        "remarks",
            Stream.concat(
                    entry.failure().stream()
                        .flatMap(details -> Stream.of(details.line(), details.likely())),
                    entry.warnings().stream()
                        .map(each -> "warning (" + each.kind().label() + "): " + each.message()))
                .filter(line -> !line.isEmpty())
                .collect(joining("\n")),
        "total", tests.size() + errors.size(),
        "failures", results.stream().filter(result -> result.outcome().failed()).count(),
        "time",
            seconds(
                results.stream().mapToDouble(result -> result.outcome().usage().seconds()).sum()),
        "errors", errors,
        "cases", results.stream().map(JunitReport::testCase).toList(),
        "skipped", skipped.stream().map(test -> Printable.escape(test.name())).toList());
  }

  private static Map<String, Object> testCase(Scorecard.Result result) {
    String name = Printable.escape(result.test().name());
    String time = seconds(result.outcome().usage().seconds());
    return Map.of("name", name, "outcome", result.outcome(), "time", time);
  }

  private static String seconds(double value) {
    return String.format(Locale.ROOT, "%.3f", value);
  }
}
