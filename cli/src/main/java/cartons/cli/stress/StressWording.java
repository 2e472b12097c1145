package cartons.cli.stress;

import static java.util.stream.Collectors.joining;

import cartons.cli.report.FailureText;
import cartons.cli.shared.HuntOptions;
import cartons.cli.shared.Target;
import cartons.cli.shared.Wording;
import cartons.format.Format;
import cartons.harness.Status;
import cartons.harness.Warning;
import cartons.harness.program.Limits;
import cartons.harness.stress.StressHunt;
import cartons.harness.stress.evidence.StressResult;
import cartons.harness.stress.input.Origin;
import cartons.harness.stress.programs.Finding;
import cartons.model.Printable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How {@code stress} tells of a hunt.
 *
 * @param doubts the warnings on its format and its reference
 * @param replay the arguments that run it again, less the input
 * @param saver saves an input under a name, and gives its path
 */
public record StressWording(
    StressHunt hunt,
    StressHunt.Started started,
    HuntOptions options,
    @Nullable String from,
    List<Warning> doubts,
    List<String> replay,
    Limits limits,
    KeptFailures kept,
    BiFunction<String, byte[], Optional<String>> saver)
    implements Wording {
  private static final String SURE_FAULT =
      "(?!.*(may be|whenever|control reaches|all control paths)).*";

  /** A compiler that says "may be" is mostly wrong, and that is no ground to doubt a reference. */
  public static List<Warning> doubts(Optional<Format> format, Optional<Target> reference) {
    List<Warning> doubts = new ArrayList<>();
    for (String doubt : format.map(Format::warnings).orElse(List.of())) {
      doubts.add(new Warning(Warning.Kind.FORMAT, "In the format, " + Printable.escape(doubt)));
    }
    for (Warning each : reference.map(built -> built.candidate().warnings()).orElse(List.of())) {
      if (each.kind() == Warning.Kind.COMPILER && each.message().matches(SURE_FAULT)) {
        doubts.add(new Warning(each.kind(), "The reference may be at fault: " + each.message()));
        break;
      }
    }
    return doubts;
  }

  @Override
  public Summary summary(Status verdict, long cases, double seconds) {
    StressResult result = hunt.conclude(started, verdict);
    if (result instanceof StressResult.Passed passed) {
      List<String> lines = new ArrayList<>(passed.basis());
      hunt.evidence.costliest.lines(limits).forEach(line -> lines.add(Printable.escape(line)));
      String text = opening(cases, seconds) + "\n  " + String.join("\n  ", lines);
      return new Summary(true, text, warnings(passed.cautions(), verdict));
    }
    if (result instanceof StressResult.Failed failed) {
      return new Summary(true, "", warnings(failed.cautions(), verdict));
    }
    Finding why = ((StressResult.NoVerdict) result).why();
    String text = Printable.escape(why.text());
    if (why.input().length > 0) {
      text += "\n" + FailureText.ofInput(why.input(), why.shown()) + saved("no-verdict.in", why);
    }
    return new Summary(false, text.stripTrailing(), warnings(List.of(), verdict));
  }

  private String opening(long cases, double seconds) {
    if (from != null) {
      return "Passes on this input; there is nothing to shrink.";
    }
    String count = String.format(Locale.ROOT, "%,d case%s", cases, cases == 1 ? "" : "s");
    return String.format(
        Locale.ROOT, "No failure in %s in %.1f s, seed %d.", count, seconds, options.seed);
  }

  /** What the reference's compiler said matters only where the two outputs differ. */
  private List<Warning> warnings(List<StressResult.Caution> cautions, Status verdict) {
    List<Warning> warnings = new ArrayList<>(doubts);
    warnings.removeIf(doubt -> doubt.kind() == Warning.Kind.COMPILER && verdict != Status.WA);
    for (StressResult.Caution caution : cautions) {
      Finding seen = caution.finding();
      String text = (caution.kind() == Warning.Kind.WEAK ? "Weak pass. " : "") + seen.text();
      if (seen.input().length > 0 && caution.kind() != Warning.Kind.CASE) {
        text += " " + saved(seen.fileName(), seen);
      }
      warnings.add(new Warning(caution.kind(), text.strip()));
    }
    return warnings;
  }

  private String saved(String name, Finding finding) {
    return saver
        .apply(name, finding.input())
        .map(file -> "The input is saved as " + file + ".")
        .orElse("");
  }

  @Override
  public List<String> replay(String input) {
    return Stream.concat(replay.stream(), Stream.of("--from", input)).toList();
  }

  @Override
  public Map<String, Object> facts(long done, double seconds) {
    Map<String, Object> facts = options.facts(done, seconds);
    facts.putAll(hunt.facts());
    facts.put("timeLimit", limits.seconds());
    facts.put("memoryLimit", limits.memoryMiB());
    return facts;
  }

  @Override
  public Optional<Path> keep(byte[] input) throws IOException {
    return Optional.of(kept.keep(input));
  }

  @Override
  public String progress(long done) {
    return Stream.of(
            passed(Origin.Kind.KEPT, "kept failure"),
            passed(Origin.Kind.GIVEN, "sample"),
            passed(Origin.Kind.SMALL, "small case"),
            passed(Origin.Kind.LARGEST, "large input"))
        .filter(count -> !count.startsWith("0"))
        .collect(joining(", ", "Passed so far: ", ""));
  }

  private String passed(Origin.Kind origin, String noun) {
    int count = hunt.evidence.passed(origin);
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  @Override
  public String where(long done) {
    return from == null ? " on " + Printable.escape(started.cases().name(done - 1)) : "";
  }

  @Override
  public Optional<Path> source() {
    return Optional.ofNullable(from).map(Path::of);
  }
}
