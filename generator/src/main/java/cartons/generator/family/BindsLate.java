package cartons.generator.family;

/** Early days have room to spare; the last full day has one shop carton too many. */
final class BindsLate extends Family {
  BindsLate() {
    super("binds-late", "takes every late expiry as never, so misses a day past 10^6 that binds");
  }

  @Override
  void fill(InstanceBuilder builder) {
    builder.plant(builder.m - 1, day -> builder.between(day, builder.lastDay()));
  }
}
