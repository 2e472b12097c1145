package cartons.harness.stress;

/**
 * What the {@link Jury} makes of an input, before the solution runs.
 *
 * @param why for a count of skipped inputs, such as "too much for brute.py"; empty if it is not
 *     skipped
 * @param detail what was seen
 */
@SuppressWarnings("ArrayRecordComponent") // Rulings are never compared or modified.
record Ruling(Kind kind, byte[] answer, String why, String detail) {
  enum Kind {
    /** Its right answer is known. */
    ANSWERED,
    /** It is run with no right answer. */
    UNANSWERED,
    /** It breaks a promise, and is not run. */
    REFUSED,
    /** A program of the jury failed on it, and it is not run. */
    FAILED
  }

  static Ruling answered(byte[] answer) {
    return new Ruling(Kind.ANSWERED, answer, "", "");
  }

  static Ruling of(Kind kind, String why, String detail) {
    return new Ruling(kind, new byte[0], why, detail);
  }

  boolean runs() {
    return kind == Kind.ANSWERED || kind == Kind.UNANSWERED;
  }

  @Override
  public String toString() {
    return why + (detail.isEmpty() ? "" : ": " + detail);
  }
}
