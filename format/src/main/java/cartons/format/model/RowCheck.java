package cartons.format.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.number.HeldRange;
import cartons.format.number.Interval;
import cartons.format.number.SeededRandom;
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

    /** Whether a word is a number that is too long for 64 bits. */
    boolean isLongNumber(Name word);

    String word(long number);

    long numberOf(String word);

    /**
     * The values of a name whose list has ended, within the present row of what holds it and {@code
     * from}.
     */
    long[] column(Name name, Repeat from);

    /** The same, rising and each once. */
    long[] sortedColumn(Name name, Repeat from);
  }

  /** Whether a row with these values can come next. */
  default boolean admits(RuleUse use, long[] values) {
    return true;
  }

  default void add(RuleUse use, long[] values) {}

  /** A number like this one that it would admit. Earlier attempts were refused by other rules. */
  default long repair(long value, HeldRange range, int attempt, SeededRandom random) {
    return value;
  }

  /** Likewise a word, which may be of another length. */
  default String repair(String word, int attempt, SeededRandom random) {
    return word;
  }

  /** What is wrong with the rows as a whole, once they have ended. */
  default Optional<String> flaw() {
    return Optional.empty();
  }

  /** What it leaves to the next number, with so many rows to come after it. */
  default HeldRange narrow(HeldRange range, long rowsAfter) {
    return range;
  }
}
