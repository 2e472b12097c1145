package cartons.harness.stress.programs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Outcome;
import cartons.harness.stress.input.StressInput;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/**
 * Says whether an output is right.
 *
 * @param answerIsOutput whether the reference's answer is itself an output that it should accept
 */
@API(status = INTERNAL)
public record Checker(SupportProgram program, boolean kattis, boolean answerIsOutput) {
  /** The errors that come of reading a text that is too short, or holds the wrong things. */
  private static final Pattern READING_ERROR =
      Pattern.compile(
          "(Value|Index|Key|EOF|UnicodeDecode)Error|StopIteration|out of range"
              + "|(Format|NoSuchElement|InputMismatch|OutOfBounds|OutOfRange)Exception"
              + "|(NullPointer|NullReference|NegativeArraySize)Exception|properties of undefined");

  /** How a checker ended. */
  public enum Ending {
    ACCEPTS,
    REJECTS,
    /** It gave points. */
    SCORES,
    /** It crashed, either through a bug of its own or because it could not read the output. */
    CRASHES_READING,
    /** It ran out of time or memory. */
    EXHAUSTED,
    /** It died of a bug of its own, or exited with a code that is no verdict. */
    FAILS
  }

  /** {@code words} is all that it said, on one line. The score is 0 unless it gave one. */
  public record Reply(Ending ending, double score, String words, Outcome run) {
    /** Whether it took the output, with or without points. */
    public boolean takes() {
      return ending == Ending.ACCEPTS || ending == Ending.SCORES;
    }

    /** Whether it took two outputs, and gave them the same. */
    public boolean takesAsWellAs(Reply other) {
      return takes() && ending == other.ending && score == other.score;
    }
  }

  public Checker afresh() {
    return new Checker(program.afresh(), kattis, answerIsOutput);
  }

  public Reply ask(StressInput input, byte[] output, byte[] answer) {
    Outcome run =
        program.call(
            kattis
                ? SupportRun.kattis(input, output, answer)
                : SupportRun.testlib(input, output, answer),
            SupportProgram.PATIENT_SECONDS);
    String stderr =
        run.failed()
            ? run.reason().replaceFirst("^Its stderr ends: ", "")
            : Finding.inline(run.log().getBytes(UTF_8));
    String words = (Finding.inline(run.output()) + " " + stderr).strip();
    return run.failed() || run.reason().isEmpty()
        ? new Reply(ending(run), 0, words, run)
        : new Reply(Ending.SCORES, Double.parseDouble(run.reason()), words, run);
  }

  private static Ending ending(Outcome run) {
    return switch (run.status()) {
      case AC -> Ending.ACCEPTS;
      case TLE, MLE -> Ending.EXHAUSTED;
      case WA, PE -> {
        if (!SupportProgram.threw(run)) {
          yield Ending.REJECTS;
        }
        yield READING_ERROR.matcher(run.reason()).find() ? Ending.CRASHES_READING : Ending.FAILS;
      }
      default -> Ending.FAILS;
    };
  }

  /** Its reply, as a sentence. */
  public String tell(Reply reply) {
    if (reply.takes() || reply.ending == Ending.REJECTS) {
      return program.name() + (reply.words.isEmpty() ? " rejects it." : " says: " + reply.words);
    }
    boolean crashed = SupportProgram.threw(reply.run) || reply.words.contains("Killed by");
    return program.name() + (crashed ? " crashed: " : " gave no verdict: ") + reply.words;
  }

  /** A hint, if it takes an answer when it is called by the other protocol. */
  public Optional<String> protocolHint(StressInput input, byte[] answer) {
    Checker other = new Checker(program.afresh(), !kattis, answerIsOutput);
    if (other.ask(input, answer, answer).ending != Ending.ACCEPTS) {
      return Optional.empty();
    }
    return Optional.of(
        " It accepts this answer when it is called "
            + (kattis
                ? "as testlib's checkers are, so leave out --kattis."
                : "as Kattis calls it, so pass --kattis."));
  }
}
