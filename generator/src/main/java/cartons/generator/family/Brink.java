package cartons.generator.family;

/**
 * By one day the fridge has {@code excess} more cartons due than can be drunk, and it overloads no
 * other. Seeds take the first, a middle and the last such day in turn. Much of the shop expires
 * around that day.
 */
final class Brink extends Family {
  private final int excess;

  Brink(String name, int excess, String mistake) {
    super(name, mistake);
    this.excess = excess;
  }

  @Override
  void fill(Draft draft) {
    int last = Math.max(0, draft.dayOf(draft.n - excess) - 1);
    int day = draft.inTurn(0, last / 2, last);
    int due = draft.k * (day + 1) + excess;
    draft.setFridge(
        slot ->
            slot < due
                ? draft.between(Math.min(draft.dayOf(slot), day), day)
                : draft.dayOf(slot) + draft.between(1, 3));
    draft.setShop(
        i -> i % 2 == 0 ? draft.between(day - 1, day) : draft.between(0, draft.lastDay()));
  }
}
