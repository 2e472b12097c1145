package cartons.format.edit;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.bounds.BoundedFormat;
import cartons.format.input.InputBuilder;
import cartons.format.input.InputValues;
import cartons.format.walk.FormatWalk;
import cartons.format.walk.WorkLimit;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import org.apiguardian.api.API;

/**
 * A change to an input. Whatever a changed size counts loses or gains its rows or letters at one
 * place, and every value is then brought back within the rules.
 */
@API(status = INTERNAL)
public final class Edit {
  /** The input to change. */
  public final InputValues from;

  /** New values and words, by cell. */
  final Map<Integer, Long> numbers = new HashMap<>();

  public final Map<Integer, String> words = new HashMap<>();

  /**
   * Where rows or letters go or come, from 0; and other places for some repeats, by their cells.
   */
  public int place = Integer.MAX_VALUE;

  final Map<Integer, Integer> places = new HashMap<>();

  /** The cell of a size, and what becomes of the indices that point into what it counts. */
  int renumbered = -1;

  LongUnaryOperator renumbering = index -> index;

  /** Whether reals are written with all of their decimals. */
  private boolean padded;

  public Edit(InputValues from) {
    this.from = from;
    padded = from.padded;
  }

  public Edit set(int cell, long value) {
    numbers.put(cell, value);
    return this;
  }

  public Edit setWord(int cell, String word) {
    words.put(cell, word);
    return this;
  }

  public Edit at(int row) {
    place = row;
    return this;
  }

  Edit renumbering(int sizeCell, LongUnaryOperator change) {
    renumbered = sizeCell;
    renumbering = change;
    return this;
  }

  /** The same input, with its reals written to the last decimal. */
  public static Optional<InputValues> withAllDecimals(InputValues input) {
    Edit edit = new Edit(input);
    edit.padded = true;
    return edit.apply();
  }

  /** The changed input. A total that a value states follows the rows, or else they follow it. */
  public Optional<InputValues> apply() {
    return apply(WorkLimit.unlimited());
  }

  public Optional<InputValues> apply(WorkLimit work) {
    BoundedFormat format = from.format;
    if (format.names().stream().anyMatch(name -> EditSource.stating(format, name).isPresent())) {
      FormatWalk.unchecked(new InputBuilder(format, padded), new EditSource(this, true), work);
    }
    return FormatWalk.through(
            new InputBuilder(format, padded),
            new EditSource(this, false),
            BoundedFormat.MOST_MADE,
            work)
        .map(InputBuilder::build);
  }
}
