package cartons.harness.stress.judging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Case;
import cartons.harness.Outcome;
import cartons.harness.stress.evidence.Finding;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Calls the user's checker, and reads its reply. */
@API(status = INTERNAL)
public record CheckerProgram(SupportProgram program, boolean kattis) {
  /**
   * What testlib prints for {@code _pc} and {@code quitp}. The first exits with its score, even 0.
   */
  private static final Pattern SCORE =
      Pattern.compile("(?m)^(?:partially correct \\(|points )(\\d+(?:\\.\\d+)?)");

  private static final Pattern STACK_TRACE =
      Pattern.compile("Traceback \\(most|Exception in thread|\\n +at |(?m)^goroutine \\d");

  /** The errors that come of reading a text that is too short, or holds the wrong things. */
  private static final Pattern READING_ERROR =
      Pattern.compile(
          "(Value|Index|Key|EOF|UnicodeDecode)Error|StopIteration|(Format|NoSuchElement|InputMismatch|OutOfBounds|OutOfRange|NullPointer|NullReference|NegativeArraySize)Exception|out"
              + " of range|properties of undefined");

  /** How a checker ended. */
  enum Ending {
    ACCEPTS,
    REJECTS,
    /** It gave points, in place of a verdict. */
    SCORES,
    /** It crashed, either through a bug of its own or because it could not read the output. */
    CRASHES_READING,
    /** It ran out of time or memory. */
    EXHAUSTED,
    /** It died of a bug of its own, or exited with a code that is no verdict. */
    FAILS
  }

  /** {@code words} is all that it said, on one line. */
  record Reply(Ending ending, double score, String words, Outcome run) {
    /** Whether it takes a text that is known to be right. */
    boolean takesAnswer() {
      return ending == Ending.ACCEPTS || (ending == Ending.SCORES && score > 0);
    }
  }

  Reply ask(Case input, byte[] output, byte[] answer, boolean fresh) {
    Outcome run =
        program.call(
            kattis
                ? SupportRun.kattis(input, output, answer)
                : SupportRun.testlib(input, output, answer),
            SupportProgram.PATIENT_SECONDS,
            fresh);
    String stderr =
        run.failed()
            ? run.reason().replaceFirst("^Its stderr ends: ", "")
            : Finding.inline(run.log().getBytes(UTF_8));
    String words = (Finding.inline(run.output()) + " " + stderr).strip();
    Matcher score = SCORE.matcher(run.log());
    return !kattis && score.find()
        ? new Reply(
            Ending.SCORES,
            Double.parseDouble(score.group(1)),
            words.replaceFirst("Exited with code \\d+\\. Its stderr ends: ", ""),
            run)
        : new Reply(ending(run), 0, words, run);
  }

  private static Ending ending(Outcome run) {
    return switch (run.status()) {
      case AC -> Ending.ACCEPTS;
      case TLE, MLE -> Ending.EXHAUSTED;
      case WA, PE ->
          !STACK_TRACE.matcher(run.log()).find() || SupportProgram.failedAnAssertion(run)
              ? Ending.REJECTS
              : READING_ERROR.matcher(run.reason()).find() ? Ending.CRASHES_READING : Ending.FAILS;
      default -> Ending.FAILS;
    };
  }

  /** Its reply, as a sentence. */
  String tell(Reply reply) {
    return program.name
        + switch (reply.ending) {
          case ACCEPTS, REJECTS, SCORES ->
              reply.words.isEmpty() ? " rejects it." : " says: " + reply.words;
          case CRASHES_READING, EXHAUSTED, FAILS ->
              (STACK_TRACE.matcher(reply.run.log()).find() || reply.words.contains("Killed by")
                      ? " crashed: "
                      : " gave no verdict: ")
                  + reply.words;
        };
  }

  /** A hint, if it takes an answer when it is called by the other protocol. */
  String protocolHint(Case input, byte[] answer) {
    return new CheckerProgram(program, !kattis).ask(input, answer, answer, true).ending
            == Ending.ACCEPTS
        ? " It accepts this answer when it is called "
            + (kattis
                ? "as testlib's checkers are, so leave out --kattis."
                : "as Kattis calls it, so pass --kattis.")
        : "";
  }
}
