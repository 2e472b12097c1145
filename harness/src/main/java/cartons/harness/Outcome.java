package cartons.harness;

import cartons.checker.Verdict;
import cartons.harness.milk.MilkCase;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * How one run ended.
 *
 * @param reason one line that says why it failed; empty if it passed
 * @param output what a failing run printed, byte for byte
 * @param log the end of a failing run's stderr, or the compiler's message
 */
@SuppressWarnings("ArrayRecordComponent") // Outcomes are never compared or modified.
public record Outcome(Status status, String reason, byte[] output, String log, Usage usage) {
  private static final byte[] NOTHING = {};
  private static final int ABRIDGED_BYTES = 512;

  /** An outcome with no output worth keeping. */
  public Outcome(Status status, String reason, String log, Usage usage) {
    this(status, reason, NOTHING, log, usage);
  }

  public boolean failed() {
    return status != Status.AC;
  }

  public Outcome withReason(String other) {
    return new Outcome(status, other, output, log, usage);
  }

  /** With only the start of the output, so that any number of outcomes can be kept. */
  public Outcome abridged() {
    return new Outcome(
        status, reason, Arrays.copyOf(output, Math.min(output.length, ABRIDGED_BYTES)), log, usage);
  }

  /** The outcome of a run that ended normally and was checked. */
  @ReleasedForward
  public static Outcome checked(Verdict verdict, Supplier<byte[]> output, Usage usage) {
    return MilkCase.outcome(verdict, output, usage);
  }
}
