package cartons.format.cases;

import cartons.format.draw.NumberDistribution;
import cartons.format.draw.NumberDrawer;
import cartons.format.edit.Edit;
import cartons.format.input.InputMeasures;
import cartons.format.input.InputValues;
import cartons.format.model.Name;
import cartons.format.model.Part;
import cartons.format.number.HeldRange;
import cartons.format.number.Interval;
import cartons.format.number.SeededRandom;
import cartons.format.walk.WorkLimit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Small random changes to a legal input, which often keep a promise that no rule states. */
record Mutations(SeededRandom random, NumberDrawer numbers) {

  static Optional<InputValues> of(InputValues sample, SeededRandom random, WorkLimit work) {
    Optional<InputValues> changed = Optional.of(sample);
    Mutations mutations = new Mutations(random, new NumberDrawer(random, -1));
    for (int left = 1 + random.below(random.percent(60) ? 2 : 8);
        left > 0 && !work.isOver();
        left--) {
      InputValues before = changed.orElse(sample);
      changed = mutations.once(before).apply(work).or(() -> Optional.of(before));
    }
    return changed.filter(
        values -> !work.isOver() && !Arrays.equals(values.bytes(), sample.bytes()));
  }

  private Edit once(InputValues input) {
    Edit edit = new Edit(input).at(random.below(InputMeasures.of(input).longestList() + 1));
    int[] all = input.cells(part -> part instanceof Name name && name.isValueOrLength()).toArray();
    if (all.length == 0) {
      return edit;
    }
    int cell = anyCell(input, all);
    Name name = (Name) input.part(cell);
    long value = input.value(cell);
    int[] alike = input.cells(name::equals).toArray();
    int other = alike[random.below(alike.length)];
    int source = all[random.below(all.length)];
    if (!input.format.isSize(name) && random.percent(25)) {
      return fromAnotherPart(edit, cell, source);
    }
    if (name.length != null) {
      return ofWord(edit, cell, other);
    }
    if (input.format.isSize(name)) {
      return edit.set(cell, random.percent(20) ? 2 * value : value + random.below(5) - 2);
    }
    return ofNumber(edit, cell, other, all);
  }

  /** Half of the time, each name is as likely as another, however few cells it has. */
  private int anyCell(InputValues input, int[] all) {
    if (random.percent(50)) {
      return all[random.below(all.length)];
    }
    Part name = random.among(IntStream.of(all).mapToObj(input::part).distinct().toList());
    return random.among(input.cells(name::equals).boxed().toList());
  }

  /**
   * A word or a list becomes a rearrangement of the one at {@code source}. A number becomes a total
   * of that list, so that a bound such as a knapsack's is met exactly.
   */
  private Edit fromAnotherPart(Edit edit, int cell, int source) {
    InputValues input = edit.from;
    Name name = (Name) input.part(cell);
    boolean alike =
        input.part(source) instanceof Name other
            && !input.format.isSize(other)
            && other.type.equals(name.type);
    if (name.length != null) {
      String word = input.word(input.value(alike ? source : cell));
      char letter = name.type.alphabet().charAt(random.below(name.type.alphabet().length()));
      return edit.set(cell - 1, word.length())
          .setWord(cell, word.isEmpty() ? word : RelatedParts.varied(word, letter, random));
    }
    int[] own = listAt(input, cell);
    List<Long> others =
        IntStream.of(alike ? listAt(input, source) : own).mapToObj(input::value).toList();
    if (own.length > 1 && own.length == others.size()) {
      List<Long> varied = RelatedParts.varied(others, input.value(cell), random);
      IntStream.range(0, own.length).forEach(nth -> edit.set(own[nth], varied.get(nth)));
      return edit;
    }
    int chance = random.among(List.of(50, 100, 100));
    int first = random.percent(50) ? others.size() : 1 + random.below(others.size());
    return edit.set(
        cell,
        others.stream()
            .limit(first)
            .filter(any -> random.percent(chance))
            .reduce(0L, HeldRange::sum));
  }

  /** The cells of one name, in the list or the repeat that holds a cell of it. */
  private static int[] listAt(InputValues input, int cell) {
    Name name = (Name) input.part(cell);
    IntPredicate inside = each -> each < input.size && !name.repeat.equals(input.part(each));
    return IntStream.concat(
            IntStream.iterate(cell, inside, each -> each - 1),
            IntStream.iterate(cell + 1, inside, each -> each + 1))
        .filter(each -> name.equals(input.part(each)))
        .sorted()
        .toArray();
  }

  private Edit ofNumber(Edit edit, int cell, int other, int[] all) {
    InputValues input = edit.from;
    Name name = (Name) input.part(cell);
    long value = input.value(cell);
    Interval bounds = input.format.range(name);
    HeldRange range = HeldRange.of(bounds, name.decimals());
    IntStream.of(all).limit(12).forEach(each -> numbers.remember(input.value(each)));
    long room = range.high() / Math.max(1, InputMeasures.of(input).largestValue()) / name.unit();
    long factor = random.among(List.of(2L, 3L, 10L, 1000L, Math.max(1, room)));
    switch (random.below(8)) {
      case 0, 1 -> {
        long step = (2L * random.below(2) - 1) * (random.percent(70) ? name.unit() : 1);
        edit.set(cell, HeldRange.sum(value, step));
      }
      case 2 -> edit.set(cell, input.value(other)).set(other, value);
      case 3 -> edit.set(cell, input.value(other));
      case 4 ->
          input
              .numbers()
              .filter(each -> !input.format.isSize(input.part(each)))
              .filter(each -> input.format.range((Name) input.part(each)).sameAs(bounds))
              .forEach(each -> edit.set(each, input.value(each) * factor));
      case 5 ->
          edit.set(
              cell, random.in(range.around(range.clamp(value), HeldRange.distance(value) / 2 + 2)));
      default -> edit.set(cell, numbers.draw(NumberDistribution.MIXED, range));
    }
    return edit;
  }

  private Edit ofWord(Edit edit, int cell, int other) {
    InputValues input = edit.from;
    String word = input.word(input.value(cell));
    String another = input.word(input.value(other));
    String alphabet = ((Name) input.part(cell)).type.alphabet();
    String changed =
        switch (random.below(4)) {
          case 0 -> another;
          case 1 -> new StringBuilder(word).reverse().toString();
          case 2 -> random.changeLetter(word, another);
          default -> random.changeLetter(word, alphabet);
        };
    return edit.setWord(cell, changed).set(cell - 1, changed.length());
  }
}
