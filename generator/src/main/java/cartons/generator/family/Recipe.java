package cartons.generator.family;

import cartons.model.Instance;
import java.util.function.Supplier;

/** A family, a seed and a size: all that it takes to make one input again, or a smaller like it. */
public record Recipe(Family family, long seed, Size size) implements Supplier<Instance> {
  @Override
  public Instance get() {
    return family.generate(seed, size);
  }

  public Recipe resized(Size other) {
    return new Recipe(family, seed, other);
  }
}
