package cartons.generator.family;

/** The fridge fills every day that the shop's cartons could use, but for the very last carton's. */
final class LastIndex extends Family {
  LastIndex() {
    super("last-index", "drops the last number of the input, or cannot print index m");
  }

  @Override
  void fill(Draft draft) {
    int firstFree = draft.dayOf(draft.n);
    draft.setFridge(draft::dayOf);
    draft.setShop(i -> i == draft.m - 1 ? firstFree : draft.between(0, firstFree - 1));
    draft.keepOrder();
  }
}
