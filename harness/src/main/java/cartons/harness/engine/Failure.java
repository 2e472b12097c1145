package cartons.harness.engine;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Case;
import cartons.harness.Outcome;
import cartons.harness.Status;
import org.apiguardian.api.API;

/** A failing input and how it failed. */
@API(status = INTERNAL)
public record Failure<C extends Case>(C input, Outcome outcome) {
  public Status status() {
    return outcome.status();
  }
}
