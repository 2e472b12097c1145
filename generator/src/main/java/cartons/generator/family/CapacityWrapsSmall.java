package cartons.generator.family;

import static cartons.model.Instance.MAX_EXPIRY;

/**
 * All cartons expire where k(d + 1) has just passed 2^32, so that what is left of it is below k;
 * odd seeds do the same for kd. Needs k ≥ 430.
 */
final class CapacityWrapsSmall extends Family {
  CapacityWrapsSmall() {
    super(
        "capacity-wraps-small",
        "computes k(d+1) in 32 bits, signed or not, where it wraps to near 0");
  }

  @Override
  public Size defaultSize() {
    return new Size(300, 300, 500);
  }

  @Override
  void fill(InstanceBuilder builder) {
    int day = (int) Math.min(0xFFFF_FFFFL / builder.k, MAX_EXPIRY) + builder.inTurn(0, 1);
    builder.setBoth(i -> day);
  }
}
