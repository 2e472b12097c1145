package cartons.format.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.number.HeldRange;
import cartons.format.number.Interval;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * What a {@link Rule} has seen of the rows of one repeat. Values are given by the ids of their
 * names.
 */
@API(status = INTERNAL)
public interface RowCheck {
  /** What a check may ask of the input so far. */
  interface Context {
    long valueOf(Expression known);

    /** All that a name can be in any input. */
    Interval range(Name name);

    String word(long number);
  }

  /** Whether a row with these values can come next. */
  boolean admits(RuleUse use, long[] values);

  void add(RuleUse use, long[] values);

  /** What is wrong with the rows as a whole, once they have ended. */
  default Optional<String> flaw() {
    return Optional.empty();
  }

  /** What it leaves to the next number, with so many rows to come after it. */
  default HeldRange narrow(HeldRange range, long rowsAfter) {
    return range;
  }
}
