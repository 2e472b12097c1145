package cartons.generator.family;

import static cartons.model.Instance.MAX_EXPIRY;

/** Everything expires today, but for the last carton of each row, which lasts until 10^7. */
final class OneLate extends Family {
  OneLate() {
    super("one-late", "loses a lone carton on the last legal day, or packs expiry and index badly");
  }

  @Override
  public Size defaultSize() {
    return new Size(12, 12, 21);
  }

  @Override
  void fill(InstanceBuilder builder) {
    builder.setFridge(i -> i == builder.n - 1 ? MAX_EXPIRY : 0);
    builder.setShop(i -> i == builder.m - 1 ? MAX_EXPIRY : 0);
    builder.keepOrder();
  }
}
