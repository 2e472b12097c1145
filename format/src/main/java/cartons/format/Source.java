package cartons.format;

import java.util.function.Supplier;

/** Where a {@link Walk} gets its values. */
interface Source {
  /**
   * Whether its values must be taken as they are. Otherwise they are wishes, which may be mended.
   */
  default boolean isExact() {
    return false;
  }

  /** Whether rows should share a total about evenly. */
  default boolean sharesTotals() {
    return false;
  }

  default void enter(Repeat repeat, int count) {}

  /** Starts a row, or starts it again after it failed. Returns its choice, or -1 to give up. */
  int row(Repeat repeat, int index, int attempt);

  default void leave(Repeat repeat) {}

  /** A value that should be in {@code range}. */
  long number(Name name, Range range, Walk walk);

  String word(Name name, int length);

  /** Steps over a fixed word or a line end, and says whether it was there. */
  default boolean expect(Part part) {
    return true;
  }

  /** Whether all that it has given so far was well formed. */
  default boolean isSound() {
    return true;
  }

  /** Hears why the last value was refused. */
  default void refused(Supplier<String> why) {}

  /** Hears a total that a repeat came to. */
  default void totalled(Name total, long value) {}
}
