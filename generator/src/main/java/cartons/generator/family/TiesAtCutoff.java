package cartons.generator.family;

/** Most of the shop expires on one day, which has room for only some of those cartons. */
final class TiesAtCutoff extends Family {
  TiesAtCutoff() {
    super("ties-at-cutoff", "buys all or none of the cartons that share the cut-off expiry");
  }

  @Override
  void fill(InstanceBuilder builder) {
    int day = builder.dayOf(builder.n - 1 + builder.m / 3);
    builder.setFridge(slot -> builder.between(builder.dayOf(slot), day));
    builder.setShop(i -> i % 4 == 3 ? day + builder.between(-2, 2) : day);
  }
}
