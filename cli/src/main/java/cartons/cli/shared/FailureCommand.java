package cartons.cli.shared;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import cartons.cli.files.ResultFolder;
import cartons.cli.plain.Exit;
import cartons.cli.plain.Streams;
import cartons.cli.report.FailureDetails;
import cartons.cli.report.FailureText;
import cartons.cli.report.Json;
import cartons.harness.Case;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Warning;
import cartons.harness.engine.Budget;
import cartons.harness.engine.Cases;
import cartons.harness.engine.CounterExample;
import cartons.harness.engine.Explanation;
import cartons.harness.engine.Investigation;
import cartons.harness.engine.Problem;
import cartons.model.Printable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that hunts for a failure of some problem, saves it and tells of it. */
public abstract class FailureCommand extends Subcommand {
  private static final Path USUAL_OUT = Path.of("cartons-out");

  @Mixin protected Targets targets;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to save the failure (default: cartons-out).")
  protected @Nullable Path out;

  /** Runs the cases on a target, prints what came of it, and returns the exit code. */
  protected final <C extends Case> int hunt(
      Target target, Problem<C> problem, Cases<C> cases, Budget budget, Wording wording)
      throws IOException {
    target.requireUsable();
    Optional<Outcome> error = target.candidate().compileError();
    if (error.isPresent()) {
      Outcome unbuilt = error.get();
      String text = unbuilt.status().title() + "\n\n" + unbuilt.log().indent(4);
      report(target, unbuilt.status(), text, unbuilt.reason(), wording.facts(0, 0), List.of());
      return Exit.REJECTED;
    }
    Investigation<C> engine = targets.investigation(problem, target, targets.jobs, this::remark);
    Terminal terminal = new Terminal(io());
    try {
      Investigation.Result<C> result = engine.hunt(cases, budget, listener(terminal, wording));
      Map<String, Object> facts = wording.facts(result.cases(), result.seconds());
      Status verdict =
          result.explained().map(each -> each.found().outcome().status()).orElse(Status.AC);
      terminal.clear();
      Wording.Summary summary = wording.summary(verdict, result.cases(), result.seconds());
      if (!summary.hasVerdict()) {
        summary.warnings().forEach(warning -> remark("warning: " + warning.message()));
        io().err().println("cartons: no verdict. " + summary.text());
        return Exit.TROUBLE;
      }
      if (result.explained().isPresent()) {
        return reportFailure(target, result.explained().get(), wording, summary, facts);
      }
      terminal.show("trying a checked build...");
      Optional<CounterExample<C>> fault = engine.hiddenFault(cases, result.cases());
      terminal.clear();
      return reportPass(target, summary, fault, facts);
    } finally {
      terminal.clear();
    }
  }

  private Investigation.Listener listener(Terminal terminal, Wording wording) {
    LongConsumer counter = terminal.counter(done -> wording.progress(done) + "...");
    return new Investigation.Listener() {
      @Override
      public void ran(long cases) {
        counter.accept(cases);
      }

      @Override
      public void shrinking(Status status) {
        // A run that was cut off early may yet keep to the real limit.
        String found = status == Status.TLE ? "A slow run" : "A failure (" + status.title() + ")";
        terminal.show(found + " was found; shrinking...");
      }

      @Override
      public void shrunk(Explanation<?> soFar, long cases) {
        Status status = soFar.found().outcome().status();
        terminal.clear();
        try {
          if (!targets.json) {
            String opening = FailureText.opening(FailureDetails.of(soFar, Invocation::line));
            print(Terminal.paint(status, status.title()) + wording.where(cases) + opening);
          }
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
        terminal.show("looking for the cause...");
      }
    };
  }

  /** Prints a verdict that has no failing input: {@code text} for a person, or else as JSON. */
  private void report(
      Target target,
      Status status,
      String text,
      String reason,
      Map<String, Object> facts,
      List<Warning> warnings)
      throws IOException {
    print(
        targets.json
            ? Json.line(target.name(), status.name(), reason, facts, Optional.empty(), warnings)
            : Terminal.paint(status, Printable.escape(target.name()) + ": ")
                + (text + "\n" + FailureText.of(warnings)).stripTrailing());
  }

  /** Reports a target that passed, with any fault that its checked build showed. */
  private int reportPass(
      Target target,
      Wording.Summary summary,
      Optional<? extends CounterExample<?>> fault,
      Map<String, Object> facts)
      throws IOException {
    List<Warning> warnings = new ArrayList<>(target.warnings(Status.AC));
    warnings.addAll(summary.warnings());
    if (fault.isPresent()) {
      Optional<String> file = saved("undefined.in", fault.get().minimal().bytes());
      String where = file.isPresent() ? "; see " + file.get() : "";
      warnings.add(new Warning(Warning.Kind.UNDEFINED, fault.get().outcome().reason() + where));
    }
    String text = summary.text();
    report(target, Status.AC, text, text.replaceAll("\n +", " "), facts, warnings);
    return Exit.OK;
  }

  private int reportFailure(
      Target target,
      Explanation<?> explained,
      Wording wording,
      Wording.Summary summary,
      Map<String, Object> facts)
      throws IOException {
    CounterExample<?> found = explained.found();
    Status status = found.outcome().status();
    FailureDetails details = FailureDetails.of(explained, Invocation::line);
    List<Warning> warnings =
        details.with(
            Stream.concat(target.warnings(status).stream(), summary.warnings().stream()).toList());
    // Replaying a saved failure leaves the saved files as they are, unless --out says otherwise.
    boolean isReplay = out == null && wording.source().filter(ResultFolder::holds).isPresent();
    Optional<Path> saved = isReplay ? Optional.empty() : save(files(explained));
    Optional<Path> input =
        saved.map(folder -> kept(found, wording).orElse(folder.resolve("minimal.in")));
    Optional<String> replay =
        input.map(Invocation::path).map(wording::replay).map(Invocation::line);
    if (targets.json) {
      Map<String, Object> all = new LinkedHashMap<>(facts);
      all.put(explained.problem().unit(), found.minimal().size());
      all.put("flaky", found.ending() == CounterExample.Ending.FLAKY);
      saved.ifPresent(folder -> all.put("out", folder.toString()));
      replay.ifPresent(line -> all.put("replay", line));
      if (!details.gen().isEmpty()) {
        all.put("gen", details.gen());
      }
      String reason = details.wholeReason();
      print(Json.line(target.name(), status.name(), reason, all, Optional.of(details), warnings));
    } else {
      io().out().write(FailureText.causes(details, warnings).getBytes(UTF_8));
      if (saved.isPresent()) {
        String line = "Saved in " + saved.get() + "/. Replay: " + replay.orElseThrow();
        print("\n" + Printable.escape(line));
      }
    }
    return Exit.REJECTED;
  }

  private Optional<Path> kept(CounterExample<?> found, Wording wording) {
    try {
      return wording.keep(found.minimal().bytes());
    } catch (IOException e) {
      remark("the failure was not kept for the next run: " + Streams.explain(e));
      return Optional.empty();
    }
  }

  protected final Path outFolder() {
    return requireNonNullElse(out, USUAL_OUT);
  }

  /** With no right answer known, {@code minimal.ans} is empty, so that no earlier one stays. */
  private static Map<String, byte[]> files(Explanation<?> explained) {
    CounterExample<?> found = explained.found();
    return Map.of(
        "original.in", found.original().bytes(),
        "minimal.in", found.minimal().bytes(),
        "minimal.out", found.outcome().output(),
        "minimal.ans", explained.rightAnswer().orElse(new byte[0]));
  }

  /** Saves one input, and returns its path, fit to print. */
  protected final Optional<String> saved(String name, byte[] input) {
    return save(Map.of(name, input))
        .map(folder -> Printable.escape(folder.resolve(name).toString()));
  }

  private Optional<Path> save(Map<String, byte[]> files) {
    try {
      return Optional.of(ResultFolder.save(outFolder(), files));
    } catch (IOException e) {
      remark("the failure was not saved: " + Streams.explain(e));
      return Optional.empty();
    }
  }
}
