package cartons.generator.family;

import static cartons.model.Instance.MAX_EXPIRY;

/** A tight instance in which a quarter of each row, and at least one carton, lasts until 10^7. */
final class LateExpiry extends Family {
  LateExpiry() {
    super("late-expiry", "sizes arrays or loops for fewer than 10^7 + 1 days");
  }

  @Override
  void fill(Draft draft) {
    draft.plant(draft.m / 4, day -> day);
    draft.setFridge(i -> i >= draft.n * 3 / 4 ? MAX_EXPIRY : draft.fridge[i]);
    draft.setShop(i -> i >= draft.m * 3 / 4 ? MAX_EXPIRY : draft.shop[i]);
  }
}
