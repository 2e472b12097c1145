package cartons.harness.engine;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Case;
import cartons.harness.Outcome;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.LongStream;
import org.apiguardian.api.API;

/** The cases of a hunt, by position from 0: fixed tests and random ones. Any thread may ask. */
@API(status = INTERNAL)
public interface Cases<C extends Case> {
  /** How many random cases a checked build faces. */
  int CHECKED_RANDOM_CASES = 100;

  C at(long position);

  /**
   * The same, for a hunt; nothing if there is none to run here, as where it is illegal or has
   * passed already. A case that is slow to make may be given up once time is up.
   */
  default Optional<C> toRun(long position, BooleanSupplier timeIsUp) {
    return Optional.of(at(position));
  }

  /**
   * Hears that every case before a position has run, and returns where the next round ends. A case
   * may depend on what earlier rounds showed, and is then still the same at any number of jobs.
   */
  default long startRound(long position) {
    return Long.MAX_VALUE;
  }

  /** Hears what came of the case at a position. */
  default void ran(long position, C input, Outcome outcome) {}

  /** The position after the last fixed test. */
  default int fixed() {
    return 0;
  }

  /** A fixed test runs in a fresh process, and its time is not that of the random cases. */
  default boolean isFixed(long position) {
    return position < fixed();
  }

  /** How many positions there are. It may fall during a hunt, which then ends. */
  default long count() {
    return Long.MAX_VALUE;
  }

  /** What a warning calls it. */
  default String name(long position) {
    return "case " + (position + 1);
  }

  /** Of the first so many, the positions of those that a checked build should face. */
  default LongStream toCheck(long done) {
    return LongStream.range(0, Math.min(done, fixed() + CHECKED_RANDOM_CASES));
  }

  /** Just those at these positions. */
  default Cases<C> only(long[] positions) {
    return listed(positions.length, "", nth -> at(positions[nth]), nth -> isFixed(positions[nth]));
  }

  /** Fixed tests only, all under one name, each made when it is wanted. */
  static <C extends Case> Cases<C> of(int count, String name, IntFunction<C> maker) {
    return listed(count, name, maker, nth -> true);
  }

  private static <C extends Case> Cases<C> listed(
      int count, String name, IntFunction<C> maker, IntPredicate isFixed) {
    return new Cases<>() {
      @Override
      public C at(long position) {
        return maker.apply((int) position);
      }

      @Override
      public int fixed() {
        return count;
      }

      @Override
      public boolean isFixed(long position) {
        return isFixed.test((int) position);
      }

      @Override
      public long count() {
        return count;
      }

      @Override
      public String name(long position) {
        return name;
      }
    };
  }
}
