package cartons.generator.family;

import static cartons.model.Instance.MAX_EXPIRY;

/** Everything expires on day 10^7, so the whole shop is bought. */
final class AllLastDay extends Family {
  AllLastDay() {
    super("all-last-day", "takes 10^7 as a sentinel, or stops one day before it");
  }

  @Override
  void fill(InstanceBuilder builder) {
    builder.setBoth(i -> MAX_EXPIRY);
  }
}
