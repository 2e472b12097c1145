package cartons.harness.stress.programs;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.input.InputMeasures;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Usage;
import cartons.harness.engine.CheckedBuild;
import cartons.harness.stress.input.StressInput;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/**
 * Gives the right answer to an input, or refuses the input.
 *
 * @param source the start of its text
 * @param isTheSolution whether the solution has the same text
 */
@API(status = INTERNAL)
public record Reference(
    SupportProgram program,
    CheckedBuild checked,
    NamedFiles files,
    String source,
    boolean isTheSolution) {
  /** A recursion over a size or a value below this fits any stack. */
  private static final int SHALLOW = 200;

  private static final Pattern DEEP_RECURSION =
      Pattern.compile("RecursionError|StackOverflow|overflowed its stack|call stack");
  private static final Pattern OVERRUN =
      Pattern.compile("SIGSEGV|SIGBUS|stack overflow|OutOfBounds");
  private static final Pattern NO_FILE = Pattern.compile("FileNotFound|NoSuchFile|ENOENT");

  /** What it made of an input, and what that cost. */
  public record Reply(Examination examination, Usage usage) {}

  public Reference afresh() {
    return new Reference(program.afresh(), checked, files, source, isTheSolution);
  }

  public Reply ask(StressInput input, double seconds) {
    Outcome run = program.call(SupportRun.solver(input, files), seconds);
    return new Reply(
        meaning(input, run), run.status() == Status.TLE ? Usage.wall(seconds) : run.usage());
  }

  /** What its checked build does on an input that is undefined, with the line. */
  public Optional<String> undefinedOn(StressInput input) {
    return checked.faultOn(SupportRun.solver(input, files));
  }

  private Examination meaning(StressInput input, Outcome run) {
    String name = program.name();
    if (!run.failed()) {
      return Examination.answered(run.output());
    }
    if (run.status() != Status.RE || isOverwhelmed(input, run)) {
      return Examination.of(Examination.Kind.TOO_MUCH, "too much for " + name, run.reason());
    }
    if (SupportProgram.failedAnAssertion(run)) {
      return Examination.of(Examination.Kind.REFUSED, "refused by " + name, run.reason());
    }
    String error = run.reason();
    if (files.input().isEmpty() && NO_FILE.matcher(error).find()) {
      error += ". If it reads a named file, pass --input-file.";
    }
    Finding crash = Finding.ofCrash(Finding.Kind.REFERENCE_CRASH, "The reference", input, error);
    return Examination.failed(name + " failed", error, crash);
  }

  /** A brute force may overrun its stack or its arrays on a large input that is legal. */
  private static boolean isOverwhelmed(StressInput input, Outcome run) {
    InputMeasures size = input.measures();
    return (Math.max(size.weight(), size.largestValue()) > SHALLOW
            && DEEP_RECURSION.matcher(run.reason()).find())
        || (!input.isSmall() && OVERRUN.matcher(run.reason()).find());
  }
}
