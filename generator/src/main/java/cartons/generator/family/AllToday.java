package cartons.generator.family;

/** Everything expires on day 0, so k alone decides. */
final class AllToday extends Family {
  AllToday() {
    super("all-today", "takes expiry 0 as spoiled, or mishandles a k close to n or n+m");
  }

  @Override
  public Size defaultSize() {
    return new Size(12, 12, 23);
  }

  @Override
  void fill(InstanceBuilder builder) {
    builder.setBoth(i -> 0);
  }
}
