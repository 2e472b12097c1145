package cartons.generator.family;

/** Every fourth day spills into the three before it, which have cartons of their own. */
final class PartlyFilledDay extends Family {
  PartlyFilledDay() {
    super("partly-filled-day", "moves fridge cartons only to empty days, or overfills one");
  }

  @Override
  void fill(InstanceBuilder builder) {
    builder.plantSome(day -> builder.oneIn(2) ? day | 3 : day);
  }
}
