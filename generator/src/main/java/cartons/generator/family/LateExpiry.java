package cartons.generator.family;

import static cartons.model.Instance.MAX_EXPIRY;

/** A tight instance in which a quarter of each row, and at least one carton, lasts until 10^7. */
final class LateExpiry extends Family {
  LateExpiry() {
    super("late-expiry", "sizes arrays or loops for fewer than 10^7 + 1 days");
  }

  @Override
  void fill(InstanceBuilder builder) {
    builder.plant(builder.m / 4, day -> day);
    builder.setFridge(i -> i >= builder.n * 3 / 4 ? MAX_EXPIRY : builder.fridge[i]);
    builder.setShop(i -> i >= builder.m * 3 / 4 ? MAX_EXPIRY : builder.shop[i]);
  }
}
