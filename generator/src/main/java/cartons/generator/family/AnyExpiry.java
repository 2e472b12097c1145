package cartons.generator.family;

import static cartons.model.Instance.MAX_EXPIRY;

/** Independent expiries over the whole legal range: the longest text, and the most empty days. */
final class AnyExpiry extends Family {
  AnyExpiry() {
    super("any-expiry", "reads slowly, or walks over every day or slot for each probe");
  }

  @Override
  void fill(InstanceBuilder builder) {
    builder.setBoth(i -> builder.between(0, MAX_EXPIRY));
  }
}
