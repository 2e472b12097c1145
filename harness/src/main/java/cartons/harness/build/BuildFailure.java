package cartons.harness.build;

import cartons.harness.Excerpt;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Usage;
import cartons.harness.build.toolchain.CompilerMessages;

/** A source that cannot be built, through its own fault. The message is one line that says why. */
public final class BuildFailure extends Exception {
  private static final long serialVersionUID = 1;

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
        (CompilerMessages.firstFault(message) + " " + hint).strip(),
        (Excerpt.of(message) + "\n" + hint).stripTrailing());
  }

  public Outcome outcome() {
    return new Outcome(status, String.valueOf(getMessage()), log, Usage.wall(0));
  }
}
