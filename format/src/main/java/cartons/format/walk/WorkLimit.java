package cartons.format.walk;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.model.InvalidTextException;
import cartons.format.model.Place;
import java.util.function.BooleanSupplier;
import org.apiguardian.api.API;

/**
 * Counts the work of the walks that try for one input, and says when to give up. A step is about as
 * much work as testing one number against its bounds.
 */
@API(status = INTERNAL)
public final class WorkLimit {
  /** A few seconds' worth. It is a count, so that a seed does the same on every machine. */
  public static final long MOST_WASTED = 150_000_000;

  private static final int STEPS_BETWEEN_LOOKS = 1000;

  private final long mostWasted;
  private final BooleanSupplier timeIsUp;
  private long kept;
  private long wasted;
  private long nextLook;
  private boolean late;
  private Object unmet = "";
  private Place place = Place.START;

  public WorkLimit(long mostWasted, BooleanSupplier timeIsUp) {
    this.mostWasted = mostWasted;
    this.timeIsUp = timeIsUp;
  }

  public static WorkLimit unlimited() {
    return new WorkLimit(Long.MAX_VALUE, () -> false);
  }

  void spend(long steps) {
    kept += steps;
  }

  public long mark() {
    return kept;
  }

  /** The steps since a mark went into a row that failed. */
  void wasteSince(long mark) {
    wasted += kept - mark;
    kept = mark;
  }

  public boolean isOver() {
    if (!late && kept + wasted >= nextLook) {
      nextLook = kept + wasted + STEPS_BETWEEN_LOOKS;
      late = timeIsUp.getAsBoolean();
    }
    return late || wasted > mostWasted;
  }

  /** Notes the rule that last stood in the way. */
  void blame(Object rule, Place where) {
    unmet = rule;
    place = where;
  }

  public InvalidTextException failure() {
    return place.error(
        "found no input that meets "
            + (unmet.equals("") ? "all the rules" : unmet + " along with the other rules")
            + (late
                ? " in the time given"
                : "; check it, or use a --generator that builds such inputs"));
  }
}
