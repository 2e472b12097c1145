package cartons.format.walk;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.model.Name;
import cartons.format.model.Part;
import cartons.format.model.Repeat;
import cartons.format.number.HeldRange;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/** Where a {@link FormatWalk} gets its values. */
@API(status = INTERNAL)
public interface ValueSource {
  /**
   * Whether its values must be taken as they are. Otherwise they are wishes, which may be repaired.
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

  /** For a text, whether the rows of a repeat whose count is not written have ended. */
  default boolean hasEnded(Repeat repeat) {
    return false;
  }

  default void leave(Repeat repeat) {}

  /** A value that should be in {@code range}. */
  long number(Name name, HeldRange range, CurrentValues known);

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
