package cartons.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import cartons.cli.Targets.Target;
import cartons.cli.files.ResultFolder;
import cartons.cli.plain.Exit;
import cartons.cli.plain.Streams;
import cartons.cli.report.FailureText;
import cartons.cli.report.Json;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.fuzz.Fuzzer;
import cartons.harness.shrink.CounterExample;
import cartons.harness.shrink.Shrinker;
import cartons.model.Printable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code fuzz} and {@code shrink} share: shrinking a failure, saving it and telling of it. */
abstract class FailureCommand extends Subcommand {
  private static final Path USUAL_OUT = Path.of("cartons-out");

  @Mixin Targets targets;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to save the failure (default: cartons-out).")
  @Nullable Path out;

  /**
   * Reports a target with no failing input: it passed or did not compile. Returns the exit code.
   */
  final int reportNoInput(Target target, String passed, Map<String, Object> facts)
      throws IOException {
    Optional<Outcome> error = target.candidate().compileError();
    Status status = error.isPresent() ? Status.CE : Status.AC;
    if (targets.json) {
      print(Json.line(target.name(), status, error.map(Outcome::reason).orElse(passed), facts));
    } else {
      String text =
          error.map(outcome -> "Compile error\n\n" + outcome.log().indent(4)).orElse(passed);
      print(Terminal.paint(status, Printable.escape(target.name()) + ": ") + text.stripTrailing());
    }
    return error.isPresent() ? Exit.REJECTED : Exit.OK;
  }

  /** Shrinks, saves and explains a failure. {@code source} is the file it came from, if any. */
  final int reportFailure(
      Target target,
      Fuzzer.Failure failure,
      String where,
      @Nullable Path source,
      Map<String, Object> facts)
      throws IOException {
    Terminal terminal = new Terminal(io());
    terminal.show(failure.outcome().status().title() + where + "; shrinking...");
    CounterExample found =
        Shrinker.shrink(
            target.candidate(), failure.instance(), failure.outcome(), targets.shrinkSeconds);
    terminal.clear();
    Optional<Path> saved = isReplay(source) ? Optional.empty() : save(found);
    Status status = found.outcome().status();
    Optional<String> replay = saved.map(folder -> replay(target, folder));
    if (targets.json) {
      Map<String, Object> all = new LinkedHashMap<>(facts);
      all.put("cartons", found.minimal().cartons());
      all.put("flaky", found.ending() == CounterExample.Ending.FLAKY);
      saved.ifPresent(folder -> all.put("out", folder.toString()));
      replay.ifPresent(line -> all.put("replay", line));
      print(Json.line(target.name(), status, found.reason(), all));
    } else {
      print(Terminal.paint(status, status.title()) + where + FailureText.of(found));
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

  private Optional<Path> save(CounterExample found) {
    try {
      return Optional.of(
          ResultFolder.save(
              Objects.requireNonNullElse(out, USUAL_OUT),
              Map.of(
                  "original.in", found.original().toString().getBytes(UTF_8),
                  "minimal.in", found.minimal().toString().getBytes(UTF_8),
                  "minimal.out", found.outcome().output(),
                  "minimal.ans", found.right().toString().getBytes(UTF_8))));
    } catch (IOException e) {
      io().err().println("cartons: the failure was not saved: " + Streams.explain(e));
      return Optional.empty();
    }
  }

  private static String replay(Target target, Path folder) {
    return Stream.of(
            Cartons.invocation(path -> path),
            List.of("shrink", folder.resolve("minimal.in").toString()),
            target.arguments())
        .flatMap(List::stream)
        .map(word -> word.matches("[\\w./=:+-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(joining(" "));
  }
}
