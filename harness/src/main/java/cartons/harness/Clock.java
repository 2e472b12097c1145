package cartons.harness;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.BooleanSupplier;
import org.apiguardian.api.API;

/** The time by which a hunt keeps its budgets. A test may set it. */
@API(status = INTERNAL)
@FunctionalInterface
public interface Clock {
  Clock SYSTEM = () -> System.nanoTime() / 1e9;

  /** Since some fixed moment. */
  double seconds();

  /** Says whether so many seconds have passed since this call. */
  default BooleanSupplier after(double span) {
    double end = seconds() + span;
    return () -> seconds() >= end;
  }
}
