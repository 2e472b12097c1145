package cartons.generator.family;

/** Each shop carton fits when its day comes, but waves of fridge cartons then need its slot. */
final class DisplacedPurchase extends Family {
  DisplacedPurchase() {
    super("displaced-purchase", "buys for today, or gives back the wrong cartons later");
  }

  @Override
  void fill(InstanceBuilder builder) {
    int wave = builder.between(2, 3 + builder.lastDay() / 3);
    int slots = builder.n + builder.m / 2;
    builder.setFridge(
        i -> (builder.dayOf((int) ((long) i * slots / builder.n)) / wave + 1) * wave - 1);
    builder.setShop(i -> builder.dayOf((int) ((long) i * slots / builder.m)));
  }
}
