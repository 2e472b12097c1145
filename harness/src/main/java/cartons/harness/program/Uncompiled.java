package cartons.harness.program;

import cartons.harness.Candidate;
import cartons.harness.Excerpt;
import cartons.harness.Input;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Usage;
import java.util.Optional;
import java.util.regex.Pattern;

/** A program that its compiler refused. */
record Uncompiled(Outcome outcome) implements Candidate {
  private static final Pattern TELLING = Pattern.compile("(?i)error|undefined|\\.go:\\d");

  /** The reason is the message's first line that names a fault, and the log is its start. */
  static Uncompiled because(String message) {
    String reason =
        message
            .lines()
            .filter(TELLING.asPredicate())
            .findFirst()
            .or(() -> message.lines().findFirst())
            .orElse("The compiler failed and printed nothing.");
    return new Uncompiled(
        new Outcome(Status.CE, Excerpt.line(reason.strip()), Excerpt.of(message), Usage.wall(0)));
  }

  @Override
  public Outcome run(Input input) {
    return outcome;
  }

  @Override
  public Optional<Outcome> compileError() {
    return Optional.of(outcome);
  }
}
