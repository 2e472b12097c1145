package cartons.harness.stress.evidence;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * What the user's validators and reference make of an input, before the solution runs.
 *
 * @param why for a count of skipped inputs, such as "too much for brute.py"; empty if it is not
 *     skipped
 * @param detail what was seen
 */
@API(status = INTERNAL)
@SuppressWarnings("ArrayRecordComponent") // Examinations are never compared or modified.
public record Examination(Kind kind, byte[] answer, String why, String detail) {
  /** Whether the solution runs on the input, and with what to compare. */
  public enum Kind {
    /** Its right answer is known. */
    ANSWERED,
    /** There is no reference, so it is run with no right answer. */
    NO_REFERENCE,
    /** The reference has no time for it, so it is run with no right answer. */
    TOO_MUCH,
    /** It breaks a promise, and is not run. */
    REFUSED,
    /** One of the user's other programs failed on it, and it is not run. */
    FAILED
  }

  public static Examination answered(byte[] answer) {
    return new Examination(Kind.ANSWERED, answer, "", "");
  }

  public static Examination of(Kind kind, String why, String detail) {
    return new Examination(kind, new byte[0], why, detail);
  }

  public boolean isAnswered() {
    return kind == Kind.ANSWERED;
  }

  public boolean runs() {
    return kind != Kind.REFUSED && kind != Kind.FAILED;
  }

  @Override
  public String toString() {
    return why + (detail.isEmpty() ? "" : ": " + detail);
  }
}
