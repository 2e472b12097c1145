package cartons.generator.family;

/** The fridge fills every day that the shop's cartons could use, but for the very last carton's. */
final class LastIndex extends Family {
  LastIndex() {
    super("last-index", "drops the last number of the input, or cannot print index m");
  }

  @Override
  void fill(InstanceBuilder builder) {
    int firstFree = builder.dayOf(builder.n);
    builder.setFridge(builder::dayOf);
    builder.setShop(i -> i == builder.m - 1 ? firstFree : builder.between(0, firstFree - 1));
    builder.keepOrder();
  }
}
