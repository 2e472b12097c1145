package cartons.generator.family;

/** Most of the shop expires on one day, which has room for only some of those cartons. */
final class TiesAtCutoff extends Family {
  TiesAtCutoff() {
    super("ties-at-cutoff", "buys all or none of the cartons that share the cut-off expiry");
  }

  @Override
  void fill(Draft draft) {
    int day = draft.dayOf(draft.n - 1 + draft.m / 3);
    draft.setFridge(slot -> draft.between(draft.dayOf(slot), day));
    draft.setShop(i -> i % 4 == 3 ? day + draft.between(-2, 2) : day);
  }
}
