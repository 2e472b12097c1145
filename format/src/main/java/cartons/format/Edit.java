package cartons.format;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongUnaryOperator;

/**
 * A change to an input. Whatever a changed size counts loses or gains its rows or letters at one
 * place, and every value is then brought back within the rules.
 */
final class Edit {
  /** The input to change. */
  final Values from;

  /** New values and words, by cell. */
  final Map<Integer, Long> numbers = new HashMap<>();

  final Map<Integer, String> words = new HashMap<>();

  /**
   * Where rows or letters go or come, from 0; and other places for some repeats, by their cells.
   */
  int place = Integer.MAX_VALUE;

  final Map<Integer, Integer> places = new HashMap<>();

  /** The cell of a size, and what becomes of the indices that point into what it counts. */
  int renumbered = -1;

  LongUnaryOperator renumbering = index -> index;

  Edit(Values from) {
    this.from = from;
  }

  Edit set(int cell, long value) {
    numbers.put(cell, value);
    return this;
  }

  Edit at(int row) {
    place = row;
    return this;
  }

  Edit renumbering(int sizeCell, LongUnaryOperator change) {
    renumbered = sizeCell;
    renumbering = change;
    return this;
  }

  /** The changed input. A total that a value states follows the rows, or else they follow it. */
  Optional<Values> apply() {
    return apply(Effort.unlimited());
  }

  Optional<Values> apply(Effort effort) {
    Description description = from.description;
    if (description.names.stream().anyMatch(name -> EditSource.stating(name).isPresent())) {
      Walk.unchecked(new Values(description, from.padded), new EditSource(this, true), effort);
    }
    return Walk.through(
        new Values(description, from.padded),
        new EditSource(this, false),
        Analysis.MOST_MADE,
        effort);
  }
}
