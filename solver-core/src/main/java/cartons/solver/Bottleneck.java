package cartons.solver;

/**
 * The day that proves an answer maximal. By the end of {@code day} at most {@code capacity} cartons
 * are drunk, and {@code fridgeDue} from the fridge must be among them. So no purchase exceeds the
 * room that is left plus the {@code shopLater} shop cartons that expire after that day.
 */
public record Bottleneck(int day, long capacity, int fridgeDue, int shopLater) {
  /** Whether the fridge alone overloads this day, which makes the answer -1. */
  public boolean forcesWaste() {
    return fridgeDue > capacity;
  }

  /** The most cartons that this day allows to be bought, unless it forces waste. */
  public long limit() {
    return capacity - fridgeDue + shopLater;
  }
}
