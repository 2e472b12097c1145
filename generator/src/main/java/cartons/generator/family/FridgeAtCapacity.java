package cartons.generator.family;

/**
 * By one day the fridge has {@code excess} more cartons due than can be drunk, and it overloads no
 * other. Seeds take the first, a middle and the last such day in turn. Much of the shop expires
 * around that day.
 */
final class FridgeAtCapacity extends Family {
  private final int excess;

  FridgeAtCapacity(String name, int excess, String mistake) {
    super(name, mistake);
    this.excess = excess;
  }

  @Override
  void fill(InstanceBuilder builder) {
    int last = Math.max(0, builder.dayOf(builder.n - excess) - 1);
    int day = builder.inTurn(0, last / 2, last);
    int due = builder.k * (day + 1) + excess;
    builder.setFridge(
        slot ->
            slot < due
                ? builder.between(Math.min(builder.dayOf(slot), day), day)
                : builder.dayOf(slot) + builder.between(1, 3));
    builder.setShop(
        i -> i % 2 == 0 ? builder.between(day - 1, day) : builder.between(0, builder.lastDay()));
  }
}
