package cartons.generator.family;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import cartons.model.Instance;
import java.util.Map;
import java.util.function.Consumer;

/** A way to make inputs that expose one mistake. {@link Families} has them all. */
public class Family {
  private static final Map<String, String[]> ROWS =
      BundledTable.rows(Family.class, "families.txt").collect(toMap(row -> row[0], row -> row));

  private final String name;
  private final String mistake;
  private final Size defaultSize;
  private final Consumer<InstanceBuilder> trap;

  Family(String name, Consumer<InstanceBuilder> trap) {
    String[] row = requireNonNull(ROWS.get(name), name);
    int[] size = BundledTable.numbers(row[1]);
    this.name = name;
    this.mistake = row[2];
    this.defaultSize = new Size(size[0], size[1], size[2]);
    this.trap = trap;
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
    return defaultSize;
  }

  /**
   * A legal input of exactly this size. Where the size leaves no room for the trap, as when a
   * fridge of k cartons or fewer cannot force waste, the input is still legal but harmless.
   */
  public final Instance generate(long seed, Size size) {
    InstanceBuilder builder = new InstanceBuilder(seed, size);
    trap.accept(builder);
    return builder.finish();
  }
}
