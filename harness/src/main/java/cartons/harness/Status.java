package cartons.harness;

/**
 * A judge's verdict on one run. A failure of the harness itself is an exception, never a status.
 */
public enum Status {
  /** The answer is right and came within the limits. */
  AC("Accepted"),
  /** The output is an answer, but not a right one. */
  WA("Wrong answer"),
  /** The output is not an answer at all. */
  PE("Malformed output"),
  /** It used too much CPU time, or idled past the wall-clock backstop. */
  TLE("Time limit exceeded"),
  /** Its peak memory passed the limit, or it ran out of heap. */
  MLE("Memory limit exceeded"),
  /** It crashed, or exited with a code other than 0. */
  RE("Runtime error"),
  /** It printed far more than any answer takes. */
  OLE("Output limit exceeded"),
  /** It did not compile. */
  CE("Compile error");

  private final String title;

  Status(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
