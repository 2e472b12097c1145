package cartons.harness.build;

import cartons.harness.Excerpt;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Usage;
import java.util.regex.Pattern;

/** A source that cannot be built, through its own fault. The message is one line that says why. */
public final class BuildFailure extends Exception {
  private static final long serialVersionUID = 1;
  private static final Pattern TELLING = Pattern.compile("(?i)error|fatal|undefined|\\.go:\\d");

  private final Status status;
  private final String log;

  BuildFailure(Status status, String reason, String log) {
    super(reason);
    this.status = status;
    this.log = log;
  }

  /** The reason is the compiler's first fault, then any hint. */
  static BuildFailure compileError(String message, String hint) {
    return new BuildFailure(
        Status.CE,
        (firstFault(message) + " " + hint).strip(),
        (Excerpt.of(message) + "\n" + hint).stripTrailing());
  }

  /** The first line of a compiler's message that names a fault. */
  static String firstFault(String message) {
    return message
        .lines()
        .filter(TELLING.asPredicate())
        .findFirst()
        .or(() -> message.lines().findFirst())
        .map(line -> Excerpt.line(line.strip()))
        .orElse("The compiler failed and printed nothing.");
  }

  public Outcome outcome() {
    return new Outcome(status, String.valueOf(getMessage()), log, Usage.wall(0));
  }
}
