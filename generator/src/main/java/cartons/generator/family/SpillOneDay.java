package cartons.generator.family;

/** Cartons expire on odd days, and each such day spills into the empty one before it. */
final class SpillOneDay extends Family {
  SpillOneDay() {
    super("spill-one-day", "does not move fridge cartons to the day before");
  }

  @Override
  void fill(InstanceBuilder builder) {
    builder.plantSome(day -> day | 1);
  }
}
