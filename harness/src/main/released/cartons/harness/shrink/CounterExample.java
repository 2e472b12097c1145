package cartons.harness.shrink;

import cartons.harness.Outcome;
import cartons.harness.milk.MilkCase;
import cartons.model.Answer;
import cartons.model.Instance;
import cartons.solver.CountingSolver;
import org.apiguardian.api.API;

/** A failing input, the simplest found that fails in the same way, and how that one failed. */
public record CounterExample(Instance original, Instance minimal, Outcome outcome, Ending ending) {
  /** Why shrinking stopped. */
  public enum Ending {
    SHRUNK,
    OUT_OF_TIME,
    SLOW,
    FLAKY;

    /** What to tell the user, if anything. */
    public String note() {
      return cartons.harness.engine.CounterExample.Ending.valueOf(name()).note();
    }
  }

  /** The engine's counter-example in this form. */
  @API(status = API.Status.INTERNAL)
  public static CounterExample of(cartons.harness.engine.CounterExample<MilkCase> found) {
    return new CounterExample(
        found.original().instance(),
        found.minimal().instance(),
        found.outcome(),
        Ending.valueOf(found.ending().name()));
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
