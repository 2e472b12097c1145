package cartons.format;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Small random changes to a legal input, which often keep a promise that no rule states. */
final class Mutations {
  private Mutations() {}

  static Optional<Values> of(Values sample, Dice dice, Effort effort) {
    Optional<Values> changed = Optional.of(sample);
    Numbers numbers = new Numbers(dice, -1);
    for (int left = 1 + dice.below(dice.percent(60) ? 2 : 8);
        left > 0 && !effort.isOver();
        left--) {
      Values before = changed.orElse(sample);
      changed = once(before, numbers, dice).apply(effort).or(() -> Optional.of(before));
    }
    return changed.filter(
        values -> !effort.isOver() && !Arrays.equals(values.bytes(), sample.bytes()));
  }

  private static Edit once(Values input, Numbers numbers, Dice dice) {
    Edit edit = new Edit(input).at(dice.below(input.measures().longest() + 1));
    int[] all =
        input
            .cells(
                part ->
                    part instanceof Name name
                        && (name.kind == Name.Kind.VALUE || name.kind == Name.Kind.LENGTH))
            .toArray();
    if (all.length == 0) {
      return edit;
    }
    int cell = all[dice.below(all.length)];
    Name name = (Name) input.parts[cell];
    long value = input.cells[cell];
    int[] alike = input.cells(name::equals).toArray();
    int other = alike[dice.below(alike.length)];
    if (name.length != null) {
      return ofWord(edit, cell, other, dice);
    }
    if (name.isSize) {
      return edit.set(cell, dice.percent(20) ? 2 * value : value + dice.below(5) - 2);
    }
    Range range = Range.of(name.range, name.decimals());
    IntStream.of(all).limit(12).forEach(each -> numbers.remember(input.cells[each]));
    long factor =
        dice.among(
            List.of(
                2L,
                3L,
                10L,
                1000L,
                Math.max(
                    1,
                    range.high()
                        / Math.max(1, input.measures().largestValue())
                        / Values.unit(name))));
    switch (dice.below(8)) {
      case 0, 1 ->
          edit.set(
              cell,
              Range.sum(
                  value, (2L * dice.below(2) - 1) * (dice.percent(70) ? Values.unit(name) : 1)));
      case 2 -> edit.set(cell, input.cells[other]).set(other, value);
      case 3 -> edit.set(cell, input.cells[other]);
      case 4 ->
          input
              .numbers()
              .filter(
                  each ->
                      input.parts[each] instanceof Name same
                          && !same.isSize
                          && same.range.sameAs(name.range))
              .forEach(each -> edit.set(each, input.cells[each] * factor));
      case 5 ->
          edit.set(cell, dice.in(range.around(range.clamp(value), Values.distance(value) / 2 + 2)));
      default -> edit.set(cell, numbers.draw(Style.MIXED, range));
    }
    return edit;
  }

  private static Edit ofWord(Edit edit, int cell, int other, Dice dice) {
    Values input = edit.from;
    String word = input.word(input.cells[cell]);
    String another = input.word(input.cells[other]);
    String alphabet = ((Name) input.parts[cell]).declared.alphabet();
    int way = dice.below(4);
    edit.words.put(
        cell,
        way == 0
            ? another
            : way == 1
                ? new StringBuilder(word).reverse().toString()
                : Mending.changed(word, way == 2 ? another : alphabet, dice));
    return edit.set(cell - 1, way == 0 ? another.length() : word.length());
  }
}
