package cartons.harness.stress.programs;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Optional;
import org.apiguardian.api.API;

/**
 * What the user's validators and reference make of an input, before the solution runs.
 *
 * @param why for a count of skipped inputs, such as "too much for brute.py"; empty if it is not
 *     skipped
 * @param detail what was seen; of an answer, who gave it if the reference did not
 * @param fault what it shows to be wrong with the set-up
 */
@API(status = INTERNAL)
@SuppressWarnings("ArrayRecordComponent") // Examinations are never compared or modified.
public record Examination(
    Kind kind, byte[] answer, String why, String detail, Optional<Finding> fault) {
  /** Of an input that the reference has not been given. */
  public static final Examination NONE = of(Kind.NOT_ASKED, "", "");

  /** Whether the solution runs on the input, and with what to compare. */
  public enum Kind {
    /** Its right answer is known. */
    ANSWERED,
    /** There is no reference, so it is run with no right answer. */
    NO_REFERENCE,
    /** The reference was stopped on it, so it is run with no right answer. */
    TOO_MUCH,
    /** The reference was spared it this time, so it is run with no right answer. */
    NOT_ASKED,
    /** It breaks a promise, and is not run. */
    REFUSED,
    /** One of the user's other programs failed on it, and it is not run. */
    FAILED
  }

  public static Examination answered(byte[] answer) {
    return new Examination(Kind.ANSWERED, answer, "", "", Optional.empty());
  }

  public static Examination of(Kind kind, String why, String detail) {
    return new Examination(kind, new byte[0], why, detail, Optional.empty());
  }

  public static Examination failed(String why, String detail, Finding fault) {
    return new Examination(Kind.FAILED, new byte[0], why, detail, Optional.of(fault));
  }

  public Examination givenBy(String source) {
    return isAnswered() ? new Examination(kind, answer, why, source, fault) : this;
  }

  public boolean isAnswered() {
    return kind == Kind.ANSWERED;
  }

  /** Whether there is a reference, and it had no time to answer or refuse the input. */
  public boolean lackedTime() {
    return kind == Kind.TOO_MUCH || kind == Kind.NOT_ASKED;
  }

  public boolean runs() {
    return kind != Kind.REFUSED && kind != Kind.FAILED;
  }

  @Override
  public String toString() {
    return why + (detail.isEmpty() ? "" : ": " + detail);
  }
}
