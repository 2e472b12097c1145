package cartons.generator.family;

import static cartons.model.Instance.MAX_EXPIRY;

/** Each row has cartons on the first days for which k(d + 1) passes 2^31. Needs k ≥ 215. */
final class CapacityOverflow extends Family {
  CapacityOverflow() {
    super("capacity-overflow", "computes k(d+1) in signed 32 bits, where it turns negative");
  }

  @Override
  public Size defaultSize() {
    return new Size(100, 200, 215);
  }

  @Override
  void fill(InstanceBuilder builder) {
    int day = Math.min(Integer.MAX_VALUE / builder.k, MAX_EXPIRY);
    builder.setBoth(i -> i % 8 == 0 ? day + i / 8 % 3 : i % 8 == 1 ? MAX_EXPIRY : 0);
  }
}
