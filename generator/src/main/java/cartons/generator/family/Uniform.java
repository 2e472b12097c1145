package cartons.generator.family;

/** Independent expiries over the days that can matter. */
final class Uniform extends Family {
  Uniform() {
    super("uniform", "nothing in particular: independent expiries up to day (n+m)/k");
  }

  @Override
  void fill(InstanceBuilder builder) {
    builder.setBoth(i -> builder.between(0, builder.lastDay() + 1));
  }
}
