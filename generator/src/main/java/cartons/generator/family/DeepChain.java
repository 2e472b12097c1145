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
  void fill(Draft draft) {
    int top = draft.n - 1 + draft.m / 2;
    draft.setFridge(i -> draft.dayOf(top - i));
    draft.setShop(i -> draft.dayOf(top));
    draft.keepOrder();
  }
}
