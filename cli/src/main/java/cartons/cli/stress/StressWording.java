package cartons.cli.stress;

import cartons.cli.shared.HuntOptions;
import cartons.cli.shared.Target;
import cartons.cli.shared.Wording;
import cartons.harness.Status;
import cartons.harness.Warning;
import cartons.harness.stress.StressCases;
import cartons.harness.stress.evidence.Finding;
import cartons.model.Printable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How {@code stress} tells of a hunt.
 *
 * @param replay the arguments that run it again, less the input
 * @param saver saves an input under a name, and gives its path
 */
public record StressWording(
    StressCases cases,
    Optional<Target> reference,
    HuntOptions options,
    @Nullable String from,
    List<String> replay,
    BiFunction<String, byte[], Optional<String>> saver)
    implements Wording {
  @Override
  public String passed(long done, double seconds) {
    String start =
        from != null
            ? "Passes on this input; there is nothing to shrink."
            : String.format(
                Locale.ROOT,
                "No failure in %,d case%s in %.1f s, seed %d.",
                done,
                done == 1 ? "" : "s",
                seconds,
                options.seed);
    return start
        + "\n  "
        + String.join("\n  ", cases.summary().lines())
        + cases.shortfalls().stream().map(why -> "\n  " + why).collect(Collectors.joining());
  }

  @Override
  public List<String> replay(String input) {
    return Stream.concat(replay.stream(), Stream.of("--from", input)).toList();
  }

  @Override
  public Map<String, Object> facts(long done, double seconds) {
    Map<String, Object> facts = options.facts(done, seconds);
    facts.put("skipped", cases.evidence().skipped(done));
    facts.putAll(cases.summary().facts());
    return facts;
  }

  @Override
  public List<Warning> warnings(Status verdict) {
    List<Warning> warnings = new ArrayList<>();
    cases
        .evidence()
        .finding(Finding.Kind.LETTER_CASE)
        .ifPresent(
            seen ->
                warnings.add(
                    new Warning(
                        Warning.Kind.CASE, seen.text() + " Some judges heed letter case.")));
    cases.format.stream()
        .flatMap(format -> format.warnings().stream())
        .forEach(
            doubt ->
                warnings.add(
                    new Warning(Warning.Kind.FORMAT, "In the format, " + Printable.escape(doubt))));
    if (verdict == Status.WA) {
      reference.stream()
          .flatMap(target -> target.warnings(verdict).stream())
          .filter(warning -> warning.kind() == Warning.Kind.COMPILER)
          .forEach(
              warning ->
                  warnings.add(
                      new Warning(
                          warning.kind(), "The reference may be at fault: " + warning.message())));
    }
    cases
        .evidence()
        .finding(Finding.Kind.HASH)
        .ifPresent(seen -> warnings.add(new Warning(Warning.Kind.HASH, saved(seen))));
    for (Finding weakness : verdict == Status.AC ? cases.judgePass() : List.<Finding>of()) {
      warnings.add(new Warning(Warning.Kind.WEAK, "Weak pass. " + saved(weakness)));
    }
    return warnings;
  }

  /** Saves the input of a finding, if it has one, and returns its text. */
  private String saved(Finding finding) {
    Optional<String> file =
        finding.input().length == 0
            ? Optional.empty()
            : saver.apply(finding.fileName(), finding.input());
    return finding.text() + file.map(name -> " The input is saved as " + name + ".").orElse("");
  }

  @Override
  public String progress(long done) {
    return String.format(
        Locale.ROOT, "%,d cases, %,d skipped", done, cases.evidence().skipped(done));
  }

  @Override
  public String where(long done) {
    return from == null ? " on " + Printable.escape(cases.name(done - 1)) : "";
  }

  @Override
  public Optional<Path> source() {
    return Optional.ofNullable(from).map(Path::of);
  }
}
