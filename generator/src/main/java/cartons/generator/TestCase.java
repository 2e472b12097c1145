package cartons.generator;

import cartons.model.Instance;
import java.util.function.Supplier;

/** A named input with its one-line purpose. It is made on demand, as it may take 8 MB. */
public record TestCase(String name, String purpose, int cartons, Supplier<Instance> source) {
  /** Makes the input afresh. */
  public Instance instance() {
    return source.get();
  }
}
