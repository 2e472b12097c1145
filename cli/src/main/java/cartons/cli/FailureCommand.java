package cartons.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import cartons.cli.files.ResultFolder;
import cartons.cli.plain.Exit;
import cartons.cli.plain.Streams;
import cartons.cli.report.FailureDetails;
import cartons.cli.report.FailureText;
import cartons.cli.report.Json;
import cartons.generator.TestCase;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Warning;
import cartons.harness.explain.Explanation;
import cartons.harness.fuzz.Fuzzer;
import cartons.harness.shrink.CounterExample;
import cartons.model.Instance;
import cartons.model.Printable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * What {@code fuzz} and {@code shrink} share: explaining a failure, saving it and telling of it.
 */
abstract class FailureCommand extends Subcommand {
  private static final Path USUAL_OUT = Path.of("cartons-out");

  @Mixin Targets targets;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to save the failure (default: cartons-out).")
  @Nullable Path out;

  final Explanation explain(Target target, Fuzzer.Failure failure, Supplier<Instance> source) {
    Terminal terminal = new Terminal(io());
    terminal.show(failure.outcome().status().title() + "; shrinking...");
    try {
      return targets.explainer(target, targets.jobs, this::remark).explain(failure, source);
    } finally {
      terminal.clear();
    }
  }

  /** Reports a target that could not be built, and so has no failing input. */
  final int reportUnbuilt(Target target, Outcome outcome, Map<String, Object> facts)
      throws IOException {
    print(
        targets.json
            ? Json.line(
                target.name(), outcome.status().name(), outcome.reason(), facts, null, List.of())
            : Terminal.paint(outcome.status(), Printable.escape(target.name()) + ": ")
                + outcome.status().title()
                + "\n\n"
                + outcome.log().indent(4).stripTrailing());
    return Exit.REJECTED;
  }

  /** Reports a target that passed, once its checked build has faced these tests too. */
  final int reportPass(
      Target target, String passed, List<TestCase> tests, Map<String, Object> facts)
      throws IOException {
    List<Warning> warnings = new ArrayList<>(target.warnings(Status.AC));
    Terminal terminal = new Terminal(io());
    terminal.show("trying a checked build...");
    Optional<CounterExample> fault =
        targets.explainer(target, targets.jobs, this::remark).hiddenFault(tests);
    terminal.clear();
    if (fault.isPresent()) {
      Optional<Path> saved = save(Map.of("undefined.in", bytes(fault.get().minimal())));
      String where = saved.map(folder -> "; see " + folder.resolve("undefined.in")).orElse("");
      warnings.add(
          new Warning(
              Warning.Kind.UNDEFINED, fault.get().outcome().reason() + Printable.escape(where)));
    }
    print(
        targets.json
            ? Json.line(target.name(), Status.AC.name(), passed, facts, null, warnings)
            : Terminal.paint(Status.AC, Printable.escape(target.name()) + ": ")
                + (passed + "\n" + FailureText.of(warnings)).stripTrailing());
    return Exit.OK;
  }

  /** Saves and tells of a failure. {@code source} is the file that it came from, if any. */
  final int reportFailure(
      Target target,
      Explanation explained,
      String where,
      @Nullable Path source,
      Map<String, Object> facts)
      throws IOException {
    CounterExample found = explained.found();
    Status status = found.outcome().status();
    FailureDetails details = FailureDetails.of(explained, Invocation::gen);
    List<Warning> warnings = details.with(target.warnings(status));
    Optional<Path> saved = isReplay(source) ? Optional.empty() : save(files(found));
    Optional<String> replay = saved.map(folder -> replay(target, folder));
    if (targets.json) {
      Map<String, Object> all = new LinkedHashMap<>(facts);
      all.put("cartons", found.minimal().cartons());
      all.put("flaky", found.ending() == CounterExample.Ending.FLAKY);
      saved.ifPresent(folder -> all.put("out", folder.toString()));
      replay.ifPresent(line -> all.put("replay", line));
      explained.onset().ifPresent(onset -> all.put("gen", Invocation.gen(onset.failing())));
      print(
          Json.line(
              target.name(),
              status.name(),
              details.wholeReason(),
              all,
              details.mistake(),
              warnings));
    } else {
      print(Terminal.paint(status, status.title()) + where + FailureText.of(details, warnings));
      if (saved.isPresent()) {
        print(
            "\n"
                + Printable.escape(
                    "Saved in " + saved.get() + "/. Replay: " + replay.orElseThrow()));
      }
    }
    return Exit.REJECTED;
  }

  /** Replaying a saved failure leaves the saved files as they are, unless --out says otherwise. */
  private boolean isReplay(@Nullable Path source) {
    return out == null && source != null && ResultFolder.holds(source);
  }

  private static Map<String, byte[]> files(CounterExample found) {
    return Map.of(
        "original.in", bytes(found.original()),
        "minimal.in", bytes(found.minimal()),
        "minimal.out", found.outcome().output(),
        "minimal.ans", bytes(found.right()));
  }

  private static byte[] bytes(Object text) {
    return text.toString().getBytes(UTF_8);
  }

  private Optional<Path> save(Map<String, byte[]> files) {
    try {
      return Optional.of(ResultFolder.save(requireNonNullElse(out, USUAL_OUT), files));
    } catch (IOException e) {
      remark("the failure was not saved: " + Streams.explain(e));
      return Optional.empty();
    }
  }

  private static String replay(Target target, Path folder) {
    List<String> words =
        new ArrayList<>(List.of("shrink", Invocation.path(folder.resolve("minimal.in"))));
    words.addAll(target.arguments());
    return Invocation.line(words);
  }
}
