package cartons.harness.engine;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Case;
import cartons.harness.Outcome;
import org.apiguardian.api.API;

/** A failing input, the simplest found that fails in the same way, and how that one failed. */
@API(status = INTERNAL)
public record CounterExample<C extends Case>(
    C original, C minimal, Outcome outcome, Ending ending) {
  /** Why shrinking stopped. */
  public enum Ending {
    /** No pass finds anything simpler. */
    SHRUNK(""),
    /** The budget ran out. */
    OUT_OF_TIME("Shrinking ran out of time; this is the simplest input so far."),
    /** A time-out that no small input shows. */
    SLOW("Not shrunk: small inputs finish in time."),
    /** The same input failed in this way on one run and not on another. */
    FLAKY(
        "The failure is flaky: it did not repeat on the same input. Look for uninitialised memory,"
            + " randomness, or a time close to the limit.");

    private final String note;

    Ending(String note) {
      this.note = note;
    }

    /** What to tell the user, if anything. */
    public String note() {
      return note;
    }
  }

  /** Why it fails, with the ending's note. */
  public String reason() {
    return (outcome.reason() + " " + note()).strip();
  }

  /** Its ending's note, unless that says of a shrunk input that it was not. */
  public String note() {
    return ending == Ending.SLOW && !minimal.equals(original) ? "" : ending.note();
  }

  /** A failure with its input left as it is. */
  static <C extends Case> CounterExample<C> unshrunk(Failure<C> failure, Ending ending) {
    return new CounterExample<>(failure.input(), failure.input(), failure.outcome(), ending);
  }

  CounterExample<C> with(Outcome other, Ending why) {
    return new CounterExample<>(original, minimal, other, why);
  }
}
