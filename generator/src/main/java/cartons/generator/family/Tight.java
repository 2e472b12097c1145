package cartons.generator.family;

/** Feasible with little slack: most days are full, and about half the shop can be bought. */
final class Tight extends Family {
  Tight() {
    super("tight", "is off by one, chooses the wrong cartons, or takes the rows as sorted");
  }

  @Override
  void fill(InstanceBuilder builder) {
    builder.plantSome(day -> builder.oneIn(3) ? day + builder.between(1, 3) : day);
  }
}
