package cartons.format.edit;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.input.InputMeasures;
import cartons.format.input.InputValues;
import cartons.format.model.Name;
import cartons.format.number.HeldRange;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/** Like inputs with lower numbers or sizes, on which to see what a program's time hangs on. */
@API(status = INTERNAL)
public final class Rescaling {
  private Rescaling() {}

  /** The like input with its numbers in proportion, and this for the largest. */
  public static Optional<InputValues> withLargest(InputValues input, long largest) {
    double factor = (double) largest / (double) Math.max(1, InputMeasures.of(input).largestValue());
    return Simplifications.mapped(
        input,
        Simplifications.plain(input),
        value -> HeldRange.distance(value) <= 10 ? value : Math.round((double) value * factor));
  }

  /** The start of an input, with no count or length above {@code size}. */
  public static Optional<InputValues> cutTo(InputValues input, long size) {
    return cutTo(input, size, Integer.MAX_VALUE);
  }

  /** The same, where rows and letters go from {@code place} on; 0 keeps the end. */
  static Optional<InputValues> cutTo(InputValues input, long size, int place) {
    Edit edit = new Edit(input).at(place);
    input
        .cells(input.format::isSize)
        .forEach(cell -> edit.set(cell, Math.min(input.value(cell), size)));
    return edit.apply();
  }

  /**
   * Gives each lone number that a size bounds, such as the k of {@code k <= n}, the share of that
   * size which it has in {@code model}.
   */
  public static Optional<InputValues> inProportion(InputValues input, InputValues model) {
    double factor =
        InputMeasures.of(input).longestList()
            / Math.max(1.0, InputMeasures.of(model).longestList());
    Edit edit = new Edit(input);
    for (Name name : input.format.names()) {
      if (!input.format.isSize(name)
          && input.format.of(name).pointsInto().stream().anyMatch(input.format::isSize)) {
        int[] own = input.cells(name::equals).limit(2).toArray();
        int[] its = model.cells(name::equals).limit(2).toArray();
        if (own.length == 1 && its.length == 1) {
          edit.set(own[0], Math.round((double) model.value(its[0]) * factor));
        }
      }
    }
    return edit.numbers.isEmpty() ? Optional.of(input) : edit.apply();
  }

  /** Folds the numbers of some names, known by their labels, to at most so far from zero. */
  public static Optional<InputValues> within(InputValues input, Map<String, Long> most) {
    Edit edit = new Edit(input);
    for (Name name : input.format.names()) {
      long limit = most.getOrDefault(InputMeasures.label(input.format, name), 0L) * name.unit();
      if (limit > 0) {
        input
            .cells(name::equals)
            .filter(cell -> HeldRange.distance(input.value(cell)) > limit)
            .forEach(cell -> edit.set(cell, (input.value(cell) - 1) % limit + 1));
      }
    }
    return edit.numbers.isEmpty() ? Optional.of(input) : edit.apply();
  }
}
