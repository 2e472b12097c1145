package cartons.generator.family;

/** The whole fridge expires on one day, so most of it must be drunk many days early. */
final class CrowdedDay extends Family {
  CrowdedDay() {
    super("crowded-day", "prints -1 when more than k fridge cartons share an expiry");
  }

  @Override
  void fill(InstanceBuilder builder) {
    int day = builder.dayOf(builder.n - 1 + builder.between(0, builder.m / 3));
    builder.setFridge(i -> day);
    builder.setShop(i -> builder.between(0, day + 1));
  }
}
