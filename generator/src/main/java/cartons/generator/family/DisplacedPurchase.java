package cartons.generator.family;

/** Each shop carton fits when its day comes, but waves of fridge cartons then need its slot. */
final class DisplacedPurchase extends Family {
  DisplacedPurchase() {
    super("displaced-purchase", "buys for today, or gives back the wrong cartons later");
  }

  @Override
  void fill(Draft draft) {
    int wave = draft.between(2, 3 + draft.lastDay() / 3);
    int slots = draft.n + draft.m / 2;
    draft.setFridge(i -> (draft.dayOf((int) ((long) i * slots / draft.n)) / wave + 1) * wave - 1);
    draft.setShop(i -> draft.dayOf((int) ((long) i * slots / draft.m)));
  }
}
