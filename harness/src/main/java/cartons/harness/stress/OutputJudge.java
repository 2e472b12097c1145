package cartons.harness.stress;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Case;
import cartons.harness.Excerpt;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Usage;
import cartons.harness.Warning;
import cartons.model.Printable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Judges an output: by the user's checker, or word by word against the answer. */
@API(status = INTERNAL)
public final class OutputJudge {
  private static final Pattern CRASH =
      Pattern.compile("Traceback \\(most|Exception in thread|\\n +at ");

  final Optional<Auxiliary> checker;
  private final boolean kattis;
  private final OptionalDouble tolerance;
  private final String source;
  private final AtomicReference<String> caseDifference = new AtomicReference<>();
  private final AtomicReference<String> trouble = new AtomicReference<>();
  private volatile boolean checkerWorks;

  /** {@code source} names what gives the answers. */
  public OutputJudge(
      Optional<Auxiliary> checker, boolean kattis, OptionalDouble tolerance, String source) {
    this.checker = checker;
    this.kattis = kattis;
    this.tolerance = tolerance;
    this.source = Printable.escape(source);
  }

  public List<Warning> warnings() {
    return Stream.ofNullable(caseDifference.get())
        .map(text -> new Warning(Warning.Kind.CASE, text + " Some judges heed letter case."))
        .toList();
  }

  /** How the checker failed on an output of the solution, if it did. */
  Optional<String> trouble() {
    return Optional.ofNullable(trouble.get());
  }

  Outcome judge(StressCase input, byte[] output, Usage usage, boolean fresh) {
    Ruling ruling = input.ruling();
    boolean answered = ruling.kind() == Ruling.Kind.ANSWERED;
    Outcome accepted = new Outcome(Status.AC, "", "", usage);
    if (answered
        ? Arrays.equals(output, ruling.answer()) && (checker.isEmpty() || checkerWorks)
        : checker.isEmpty() || !ruling.why().isEmpty()) {
      return accepted;
    }
    if (checker.isEmpty()) {
      Optional<WordComparison.Difference> difference =
          WordComparison.of(output, ruling.answer(), tolerance, source);
      difference
          .filter(WordComparison.Difference::onlyInCase)
          .ifPresent(seen -> caseDifference.compareAndSet(null, seen.text()));
      return difference
          .filter(seen -> !seen.onlyInCase())
          .map(seen -> new Outcome(Status.WA, seen.text(), output, "", usage))
          .orElse(accepted);
    }
    return rejection(input, output, answered, fresh)
        .map(run -> new Outcome(run.status(), run.reason(), output, "", usage))
        .orElse(accepted);
  }

  /**
   * A rejection counts only if the checker takes the answer itself. With none, the output stands
   * in.
   */
  private Optional<Outcome> rejection(
      StressCase input, byte[] output, boolean answered, boolean fresh) {
    byte[] answer = answered ? input.ruling().answer() : output;
    Outcome run = check(input, output, answer, fresh);
    if (!run.failed()) {
      return Optional.empty();
    }
    Outcome own = answered ? check(input, answer, answer, fresh) : run;
    if (answered && own.failed()) {
      input.rule(
          Ruling.of(
              Ruling.Kind.FAILED,
              "the checker does not accept the answer of " + source,
              own.reason()));
      return Optional.empty();
    }
    boolean crashed =
        !answered && CRASH.matcher(run.log()).find() && !run.log().contains("AssertionError");
    if (crashed || (run.status() != Status.WA && run.status() != Status.PE)) {
      trouble.compareAndSet(
          null,
          "the checker gave no verdict on the input "
              + Excerpt.line(new String(input.bytes(), UTF_8).strip().replace("\n", " / "))
              + ": "
              + run.reason());
      return Optional.empty();
    }
    return Optional.of(run);
  }

  /** The checker's verdict, with its message as the reason. */
  Outcome check(Case input, byte[] output, byte[] answer, boolean fresh) {
    Auxiliary program = checker.orElseThrow();
    Outcome run =
        program.call(
            kattis ? Call.kattis(input, output, answer) : Call.testlib(input, output, answer),
            Auxiliary.PATIENT_SECONDS,
            fresh);
    if (!run.failed()) {
      checkerWorks = true;
    }
    String printed =
        Excerpt.line(new String(run.output(), UTF_8).strip().replaceAll("\\s*\n\\s*", " "));
    String message =
        run.reason().isEmpty() ? printed : run.reason().replaceFirst("^Its stderr ends: ", "");
    return run.withReason(
        program.name + (message.isEmpty() ? " rejects it." : " says: " + message));
  }

  /** Why a stored answer and the reference's cannot both be right, if so. */
  Optional<String> contradiction(Case input, byte[] given, byte[] stored) {
    return checker.isPresent()
        ? Optional.of(check(input, given, stored, true))
            .filter(Outcome::failed)
            .map(Outcome::reason)
        : WordComparison.of(given, stored, tolerance, "the sample")
            .filter(seen -> !seen.onlyInCase())
            .map(WordComparison.Difference::text);
  }
}
