package cartons.harness.stress.input;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.cases.LargeKind;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * Where an input came from.
 *
 * @param name what the user calls it; empty if it was made here
 * @param largeKind how it was made, if it is one of the large inputs
 */
@API(status = INTERNAL)
public record Origin(Kind kind, String name, Optional<LargeKind> largeKind) {
  public static final Origin SMALL = new Origin(Kind.SMALL, "", Optional.empty());
  public static final Origin DERIVED = new Origin(Kind.DERIVED, "", Optional.empty());

  /** The part of a hunt that made it. */
  public enum Kind {
    /** One on which the solution failed in an earlier hunt. */
    KEPT,
    /** A sample, or the one input to shrink. */
    GIVEN,
    /** Drawn, mutated, or printed by a generator. */
    SMALL,
    /** At the limits, of a kind that always runs. */
    LARGEST,
    /** A large kind at a small share of its size. */
    TRIAL,
    /** At the limits, because its trial was slow. */
    SLOW_IN_TRIAL,
    /** Made from a failing input, to shrink or explain that. */
    DERIVED
  }

  /** Whether this hunt made it. */
  public boolean isMade() {
    return kind != Kind.KEPT && kind != Kind.GIVEN;
  }

  public static Origin given(String name) {
    return new Origin(Kind.GIVEN, name, Optional.empty());
  }

  public static Origin kept(String file) {
    return new Origin(Kind.KEPT, "the kept failure " + file, Optional.empty());
  }

  public static Origin large(Kind kind, LargeKind largeKind) {
    return new Origin(kind, "", Optional.of(largeKind));
  }
}
