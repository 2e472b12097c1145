package cartons.harness.shrink;

import cartons.harness.Outcome;
import cartons.model.Answer;
import cartons.model.Instance;
import cartons.solver.CountingSolver;

/** A failing input, the simplest found that fails in the same way, and how that one failed. */
public record CounterExample(Instance original, Instance minimal, Outcome outcome, Ending ending) {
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
    return (outcome.reason() + " " + ending.note()).strip();
  }

  /** A right answer to the minimal input. */
  public Answer right() {
    return new CountingSolver().solve(minimal);
  }
}
