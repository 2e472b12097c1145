package cartons.format.edit;

import cartons.format.input.InputValues;
import cartons.format.model.Name;
import cartons.format.number.HeldRange;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;

/** Passes that bring numbers nearer zero, and letters nearer the start of their alphabet. */
final class Simplifications {
  /** Passes that cost a search for each value, or each pair, stop at this many. */
  private static final int FEW = 12;

  private Simplifications() {}

  static int[] plain(InputValues input) {
    return input.numbers().filter(cell -> !input.format.isSize(input.part(cell))).toArray();
  }

  static Optional<InputValues> mapped(InputValues whole, int[] cells, LongUnaryOperator change) {
    Edit edit = new Edit(whole);
    IntStream.of(cells).forEach(cell -> edit.set(cell, change.applyAsLong(whole.value(cell))));
    return edit.apply();
  }

  /** Lowers all the numbers at once, and then those of each name, in ways that keep their order. */
  static void together(Proposals proposals) {
    together(proposals, Simplifications::plain);
    for (Name name : proposals.best().format.names()) {
      if (name.isValue()
          && !name.isWord()
          && !proposals.best().format.isSize(name)
          && name.repeat.parent != null) {
        together(proposals, input -> input.cells(name::equals).toArray());
        proposals.offerFirst(1, only -> sorted(proposals.best(), name));
      }
    }
  }

  private static void together(Proposals proposals, Function<InputValues, int[]> chosen) {
    InputValues whole = proposals.best();
    int[] cells = chosen.apply(whole);
    if (cells.length < 2) {
      return;
    }
    long unit = ((Name) whole.part(cells[cells.length - 1])).unit();
    long[] levels =
        IntStream.of(cells).mapToLong(cell -> whole.value(cell)).sorted().distinct().toArray();
    int zero = Arrays.binarySearch(levels, 0);
    LongUnaryOperator rank =
        value ->
            Arrays.binarySearch(levels, value)
                - (long) (zero >= 0 ? zero : -zero - (value > 0 ? 2 : 1));
    List<LongUnaryOperator> changes =
        List.of(
            value -> 0,
            value -> unit * rank.applyAsLong(value),
            value -> value / unit * unit,
            value -> value / 1000,
            value -> value / 2);
    if (proposals.offerFirst(changes.size(), nth -> mapped(whole, cells, changes.get(nth))) < 0) {
      long nearest = Math.max(0, levels[0]) + Math.min(0, levels[levels.length - 1]);
      proposals.lower(
          HeldRange.distance(nearest),
          to -> mapped(whole, cells, value -> value - nearest + Long.signum(nearest) * to));
    }
  }

  private static Optional<InputValues> sorted(InputValues whole, Name name) {
    int[] cells = whole.cells(name::equals).toArray();
    long[] values = IntStream.of(cells).mapToLong(cell -> whole.value(cell)).sorted().toArray();
    Edit edit = new Edit(whole);
    IntStream.range(0, cells.length).forEach(nth -> edit.set(cells[nth], values[nth]));
    return edit.apply();
  }

  /** Lowers the numbers that are equal, as one. */
  static void equalOnes(Proposals proposals) {
    for (int nth = 0;
        nth < Math.min(plain(proposals.best()).length, FEW * FEW) && proposals.isOpen();
        nth++) {
      InputValues whole = proposals.best();
      int[] all = plain(whole);
      long value = whole.value(all[nth]);
      int[] equal = IntStream.of(all).filter(cell -> whole.value(cell) == value).toArray();
      if (equal.length > 1 && equal[0] == all[nth]) {
        lower(proposals, equal);
      }
    }
  }

  /** Lowers each number by itself. */
  static void alone(Proposals proposals) {
    for (int cell = 0; cell < proposals.best().size && proposals.isOpen(); cell++) {
      if (proposals.best().part(cell) instanceof Name name
          && name.isValue()
          && name.length == null
          && !proposals.best().format.isSize(name)) {
        lower(proposals, new int[] {cell});
      }
    }
  }

  /** A real is lowered in whole units first. */
  private static void lower(Proposals proposals, int[] cells) {
    InputValues whole = proposals.best();
    long value = whole.value(cells[0]);
    Name name = (Name) whole.part(cells[0]);
    long least =
        HeldRange.distance(HeldRange.of(whole.format.range(name), name.decimals()).clamp(0));
    for (long unit = name.unit(); unit > 0 && whole.equals(proposals.best()); unit /= 10) {
      long step = unit;
      long floor = least / step;
      long steps = HeldRange.distance(value) / step - floor + (value % step == 0 ? 0 : 2);
      proposals.lower(
          steps, to -> mapped(whole, cells, any -> Long.signum(value) * (floor + to) * step));
      unit = value % step == 0 ? 0 : unit;
    }
    if (value < 0 && whole.equals(proposals.best())) {
      proposals.offerFirst(1, only -> mapped(whole, cells, HeldRange::distance));
    }
  }

  /** Lowers two numbers at once: by the same amount, or by the same factor. */
  static void inPairs(Proposals proposals) {
    InputValues whole = proposals.best();
    int[] cells =
        IntStream.of(plain(whole))
            .filter(
                cell ->
                    HeldRange.distance(whole.value(cell)) > 2 * ((Name) whole.part(cell)).unit())
            .toArray();
    for (int pair = 0;
        proposals.areCheap()
            && cells.length <= FEW / 2
            && pair < cells.length * cells.length
            && whole.equals(proposals.best());
        pair++) {
      int[] two = {cells[pair / cells.length], cells[pair % cells.length]};
      long smaller =
          Math.min(
              HeldRange.distance(whole.value(two[0])), HeldRange.distance(whole.value(two[1])));
      if (two[0] < two[1]
          && proposals.offerFirst(1, only -> mapped(whole, two, value -> value / 2)) < 0) {
        proposals.lower(
            smaller,
            to -> mapped(whole, two, value -> value - Long.signum(value) * (smaller - to)));
      }
    }
  }

  /** Makes words plainer: all of a letter at once, then whole words, then letter by letter. */
  static void letters(Proposals proposals) {
    InputValues whole = proposals.best();
    int[] cells = whole.cells(part -> part instanceof Name name && name.length != null).toArray();
    int[] used =
        IntStream.of(cells)
            .flatMap(cell -> whole.word(whole.value(cell)).chars())
            .distinct()
            .toArray();
    int taken =
        proposals.offerFirst(
            3 * used.length,
            nth -> {
              Edit edit = new Edit(whole);
              for (int cell : cells) {
                String alphabet = ((Name) whole.part(cell)).type.alphabet();
                char plain = alphabet.charAt(Math.min(nth % 3, alphabet.length() - 1));
                edit.setWord(
                    cell, whole.word(whole.value(cell)).replace((char) used[nth / 3], plain));
              }
              return edit.apply();
            });
    for (int nth = 0; taken < 0 && nth < cells.length && proposals.isOpen(); nth++) {
      for (int first = 0, found = 0; found >= 0; first += found + 1) {
        found = plainer(proposals, cells[nth], first);
      }
    }
  }

  private static int plainer(Proposals proposals, int cell, int first) {
    InputValues whole = proposals.best();
    if (cell >= whole.size || !(whole.part(cell) instanceof Name name) || name.length == null) {
      return -1;
    }
    String word = whole.word(whole.value(cell));
    String plainest = name.type.alphabet().substring(0, 1);
    return proposals.offerFirst(
        word.length() - first,
        nth -> {
          String changed =
              word.substring(0, first + nth) + plainest + word.substring(first + nth + 1);
          return new Edit(whole).setWord(cell, changed).apply();
        });
  }
}
