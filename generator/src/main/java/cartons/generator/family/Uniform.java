package cartons.generator.family;

/** Independent expiries over the days that can matter. */
final class Uniform extends Family {
  Uniform() {
    super("uniform", "nothing in particular: independent expiries up to day (n+m)/k");
  }

  @Override
  void fill(Draft draft) {
    draft.setBoth(i -> draft.between(0, draft.lastDay() + 1));
  }
}
