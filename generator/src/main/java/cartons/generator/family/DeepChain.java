package cartons.generator.family;

/**
 * The fridge fills days from the latest down, and every shop carton starts its search above them.
 */
final class DeepChain extends Family {
  DeepChain() {
    super(
        "deep-chain", "scans for a free day, uses union-find without compression, or tries each x");
  }

  @Override
  void fill(InstanceBuilder builder) {
    int top = builder.n - 1 + builder.m / 2;
    builder.setFridge(i -> builder.dayOf(top - i));
    builder.setShop(i -> builder.dayOf(top));
    builder.keepOrder();
  }
}
