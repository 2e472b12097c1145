package cartons.format;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Draws the values of one case, in one {@link Manner}. */
final class RandomSource implements Source {
  private final Manner manner;
  private final Dice dice;
  private final Numbers numbers;
  final Words words;

  /** By the ids of names. */
  private final Style[] styles;

  private final long[] steps;
  private final boolean[] countsTests;
  private final Plans plans;

  /** The choices that this case uses, each as often as it should be drawn. */
  private final Map<Repeat, List<Integer>> choices = new HashMap<>();

  /** The present row of each repeat, and its count, by the id of its position. */
  private final int[] rows;

  private final int[] counts;

  private final boolean evenly;
  private final @Nullable Name smallSize;
  private int retrying = -1;
  private long spare = 300;

  RandomSource(Description description, Manner manner, Dice dice) {
    this.manner = manner;
    this.dice = dice;
    numbers = new Numbers(dice, manner.width());
    words =
        new Words(
            dice,
            manner.largest()
                && manner.style() == Style.UNIFORM
                && manner.order() == Manner.Order.RANDOM);
    int names = description.names.size();
    styles = new Style[names];
    steps = new long[names];
    countsTests = new boolean[names];
    plans = new Plans(names, manner, dice);
    rows = new int[names];
    counts = new int[names];
    int decimals = manner.largest() ? 18 : dice.among(List.of(0, 0, 1, 2, 18, 18));
    for (Name name : description.names) {
      styles[name.id] = style(name);
      steps[name.id] = (long) Math.pow(10, Math.max(0, name.decimals() - decimals));
    }
    description.repeats.stream()
        .filter(RandomSource::holdsTests)
        .forEach(
            repeat ->
                repeat
                    .count
                    .names()
                    .forEach(
                        count ->
                            countsTests[count.id] =
                                description.names.stream()
                                    .noneMatch(
                                        name ->
                                            name.kind == Name.Kind.VALUE
                                                && name.pointsInto.contains(count))));
    evenly = manner.largest() ? manner.style() == Style.UNIFORM : dice.percent(75);
    List<Name> sizes =
        description.names.stream()
            .filter(name -> name.isSize && name.kind == Name.Kind.VALUE && !countsTests[name.id])
            .toList();
    // Where sizes compete, as under n * m <= 10^6, the first must not always win.
    smallSize =
        manner.largest() && manner.alike() < 100 && sizes.size() > 1 ? dice.among(sizes) : null;
  }

  private Style style(Name name) {
    boolean index =
        name.pointsInto.stream().anyMatch(size -> size.isSize)
            || !name.declared.members().isEmpty();
    if (index && !manner.largest() && dice.percent(60)) {
      return Style.UNIFORM;
    }
    return dice.percent(manner.alike()) ? manner.style() : dice.among(Style.DRAWN);
  }

  /** Whether each row has sizes of its own that a total bounds, or has several lines and a size. */
  private static boolean holdsTests(Repeat repeat) {
    List<Part> parts = repeat.choices.get(0);
    boolean sized = parts.stream().anyMatch(part -> part instanceof Name name && name.isSize);
    boolean lines = parts.stream().filter(part -> !(part instanceof Name)).count() > 2;
    return (sized && lines)
        || repeat.totals.stream()
            .anyMatch(
                total ->
                    total.terms().get(0).counted().isEmpty() && total.terms().get(0).last().isSize);
  }

  @Override
  public boolean sharesTotals() {
    return evenly;
  }

  @Override
  public void enter(Repeat repeat, int count) {
    counts[repeat.position.id] = count;
    if (repeat.isChoice) {
      List<Integer> used = new ArrayList<>();
      boolean all = dice.percent(50) || (manner.largest() && manner.alike() == 100);
      for (int choice = 0; choice < repeat.choices.size(); choice++) {
        used.addAll(Collections.nCopies(all ? 1 : dice.among(List.of(0, 1, 1, 5)), choice));
      }
      choices.put(repeat, used.isEmpty() ? List.of(dice.below(repeat.choices.size())) : used);
    }
  }

  /** A row that failed is drawn again evenly, for as long as the rows that worked have earned. */
  @Override
  public int row(Repeat repeat, int index, int attempt) {
    rows[repeat.position.id] = index;
    if (attempt > 0) {
      retrying = repeat.depth;
      spare -= 1;
      boolean simple =
          repeat.choices.get(0).stream().noneMatch(Repeat.class::isInstance) || !manner.largest();
      return spare < 0 || repeat.parent == null || attempt > (simple ? 20 + 4 * index : 1)
          ? -1
          : dice.below(repeat.choices.size());
    }
    spare += index > 0 && retrying < 0 ? 2 : 0;
    retrying = repeat.depth <= retrying ? -1 : retrying;
    return repeat.isChoice ? dice.among(requireNonNull(choices.get(repeat))) : 0;
  }

  @Override
  public long number(Name name, Range range, Walk walk) {
    int row = rows[name.repeat.position.id];
    if (row == 0 && retrying < 0 && !name.isSize) {
      plans.plan(
          name,
          counts[name.repeat.position.id],
          walk.known,
          within -> draw(name, styles[name.id], within));
    }
    long[] plan = plans.of(name);
    long value;
    if (name.isSize) {
      value = size(name, range);
    } else if (retrying >= 0) {
      value = draw(name, dice.percent(50) ? Style.UNIFORM : Style.MIXED, range);
    } else {
      value = plan != null && row < plan.length ? plan[row] : draw(name, styles[name.id], range);
    }
    numbers.remember(value / steps[name.id]);
    return value;
  }

  private long size(Name name, Range range) {
    Range allowed = range.around(range.low(), manner.size());
    if (manner.largest()) {
      long root = allowed.clamp((long) Math.sqrt((double) allowed.high()));
      return countsTests[name.id] && !manner.manyTests()
          ? allowed.clamp(1)
          : name.equals(smallSize) ? root : range.clamp(manner.size());
    }
    if (countsTests[name.id] && dice.percent(50)) {
      return dice.in(range.around(range.clamp(1), 2));
    }
    long drawn = dice.in(allowed);
    return dice.percent(2) ? 1 : dice.percent(50) ? Math.max(drawn, dice.in(allowed)) : drawn;
  }

  private long draw(Name name, Style style, Range range) {
    List<Long> members = name.declared.members();
    if (!members.isEmpty()) {
      return members.get((int) numbers.draw(style, new Range(0, members.size() - 1)));
    }
    long step = steps[name.id];
    Range coarse =
        step == 1
            ? range
            : new Range(-Math.floorDiv(-range.low(), step), Math.floorDiv(range.high(), step));
    return coarse.isEmpty() ? numbers.draw(style, range) : step * numbers.draw(style, coarse);
  }

  @Override
  public String word(Name name, int length) {
    String word =
        (retrying >= 0 ? new Words(dice, true) : words).draw(name.declared.alphabet(), length);
    int position = name.repeat.position.id;
    return name.isOrdered()
        ? Words.ranked(word, name.declared.alphabet(), rows[position], counts[position])
        : word;
  }
}
