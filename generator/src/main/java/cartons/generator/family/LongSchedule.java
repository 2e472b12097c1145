package cartons.generator.family;

import static cartons.model.Instance.MAX_EXPIRY;

/** Everything lasts until the last legal days and is bought: the longest schedule and output. */
final class LongSchedule extends Family {
  LongSchedule() {
    super("long-schedule", "stops after 10^6 days, prints slowly, or walks back day by day");
  }

  @Override
  void fill(InstanceBuilder builder) {
    builder.setBoth(i -> MAX_EXPIRY - builder.between(0, 1));
  }
}
