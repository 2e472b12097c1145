package cartons.generator.family;

import cartons.model.Instance;

/** A way to make inputs that expose one mistake. {@link Families} has them all. */
public abstract class Family {
  private final String name;
  private final String mistake;

  Family(String name, String mistake) {
    this.name = name;
    this.mistake = mistake;
  }

  public final String name() {
    return name;
  }

  /** What a program that fails on this family has probably got wrong, as one line. */
  public final String mistake() {
    return mistake;
  }

  /** A small size at which the trap is set. */
  public Size defaultSize() {
    return new Size(12, 12, 2);
  }

  /**
   * A legal input of exactly this size. Where the size leaves no room for the trap, as when a
   * fridge of k cartons or fewer cannot force waste, the input is still legal but harmless.
   */
  public final Instance generate(long seed, Size size) {
    InstanceBuilder builder = new InstanceBuilder(seed, size);
    fill(builder);
    return builder.finish();
  }

  abstract void fill(InstanceBuilder builder);
}
