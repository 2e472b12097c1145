package cartons.format.draw;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.bounds.BoundedFormat;
import cartons.format.model.Name;
import cartons.format.model.Part;
import cartons.format.model.Repeat;
import cartons.format.model.Rule;
import cartons.format.number.HeldRange;
import cartons.format.number.SeededRandom;
import cartons.format.walk.CurrentValues;
import cartons.format.walk.ValueSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Draws the values of one case, in one {@link CaseRecipe}. */
@API(status = INTERNAL)
public final class RandomSource implements ValueSource {
  private final BoundedFormat format;
  private final CaseRecipe recipe;
  public final SeededRandom random;
  private final NumberDrawer numbers;
  public final WordDrawer words;

  /** By the ids of names. */
  private final NumberDistribution[] distributions;

  private final long[] steps;
  private final boolean[] countsTests;
  private final ColumnPlans plans;
  private final Map<Name, RisingOrFallingRows> slopes = new HashMap<>();

  /** The choices that this case uses, each as often as it should be drawn. */
  private final Map<Repeat, List<Integer>> choices = new HashMap<>();

  /** The present row of each repeat, and its count, by the id of its position. */
  private final int[] rows;

  private final int[] counts;

  private final boolean evenly;
  private final @Nullable Name smallSize;
  private int retrying = -1;
  private long spare = 300;

  RandomSource(BoundedFormat format, CaseRecipe recipe, SeededRandom random, boolean careful) {
    this.format = format;
    this.recipe = recipe;
    this.random = random;
    numbers = new NumberDrawer(random, recipe.width());
    words =
        new WordDrawer(
            random,
            recipe.largest()
                && recipe.distribution() == NumberDistribution.UNIFORM
                && recipe.order() == CaseRecipe.ListOrder.RANDOM);
    int names = format.names().size();
    distributions = new NumberDistribution[names];
    steps = new long[names];
    countsTests = new boolean[names];
    plans = new ColumnPlans(format, recipe, random, careful);
    rows = new int[names];
    counts = new int[names];
    int decimals = recipe.largest() ? 18 : random.among(List.of(0, 0, 1, 2, 18, 18));
    for (Name name : format.names()) {
      distributions[name.id] = distribution(name);
      RisingOrFallingRows.of(name, format).ifPresent(slope -> slopes.put(name, slope));
      steps[name.id] = (long) Math.pow(10, Math.max(0, name.decimals() - decimals));
    }
    format.repeats().keySet().stream()
        .filter(
            repeat -> holdsTests(repeat) && (!careful || format.parsed().tests().contains(repeat)))
        .flatMap(repeat -> repeat.count.names())
        .forEach(count -> countsTests[count.id] = !isPointedInto(count));
    evenly =
        recipe.largest() ? recipe.distribution() == NumberDistribution.UNIFORM : random.percent(75);
    List<Name> sizes =
        format.names().stream()
            .filter(name -> format.isSize(name) && name.isValue() && !countsTests[name.id])
            .toList();
    // Where sizes compete, as under n * m <= 10^6, the first must not always win.
    smallSize =
        recipe.largest() && recipe.alike() < 100 && sizes.size() > 1 ? random.among(sizes) : null;
  }

  private boolean isPointedInto(Name size) {
    return format.names().stream()
        .anyMatch(name -> name.isValue() && format.of(name).pointsInto().contains(size));
  }

  private NumberDistribution distribution(Name name) {
    boolean index =
        format.of(name).pointsInto().stream().anyMatch(format::isSize)
            || !name.type.members().isEmpty();
    if (index && !recipe.largest() && random.percent(60)) {
      return NumberDistribution.UNIFORM;
    }
    return random.percent(recipe.alike())
        ? recipe.distribution()
        : random.among(NumberDistribution.DRAWN);
  }

  /** Whether each row has sizes of its own that a total bounds, or has several lines and a size. */
  private boolean holdsTests(Repeat repeat) {
    List<Part> parts = format.of(repeat).body().get(0);
    boolean sized = parts.stream().anyMatch(format::isSize);
    boolean lines = parts.stream().filter(part -> !(part instanceof Name)).count() > 2;
    return (sized && lines)
        || format.of(repeat).totals().stream()
            .anyMatch(
                total ->
                    total.terms().get(0).counted().isEmpty()
                        && format.isSize(total.terms().get(0).last()));
  }

  @Override
  public boolean sharesTotals() {
    return evenly;
  }

  @Override
  public void enter(Repeat repeat, int count) {
    counts[repeat.position.id] = count;
    if (repeat.isChoice()) {
      List<Integer> used = new ArrayList<>();
      boolean all = random.percent(50) || (recipe.largest() && recipe.alike() == 100);
      for (int choice = 0; choice < format.of(repeat).body().size(); choice++) {
        used.addAll(Collections.nCopies(all ? 1 : random.among(List.of(0, 1, 1, 5)), choice));
      }
      choices.put(
          repeat, used.isEmpty() ? List.of(random.below(format.of(repeat).body().size())) : used);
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
          format.of(repeat).body().get(0).stream().noneMatch(Repeat.class::isInstance)
              || !recipe.largest();
      return spare < 0 || repeat.parent == null || attempt > (simple ? 20 + 4 * index : 1)
          ? -1
          : random.below(format.of(repeat).body().size());
    }
    spare += index > 0 && retrying < 0 ? 2 : 0;
    retrying = repeat.depth <= retrying ? -1 : retrying;
    return repeat.isChoice() ? random.among(requireNonNull(choices.get(repeat))) : 0;
  }

  @Override
  public long number(Name name, HeldRange range, CurrentValues known) {
    int row = rows[name.repeat.position.id];
    int count = counts[name.repeat.position.id];
    NumberDistribution usual = distributions[name.id];
    if (row == 0 && retrying < 0 && !format.isSize(name)) {
      plans.plan(name, count, known, within -> draw(name, usual, within));
    }
    long[] plan = plans.of(name);
    long value;
    if (format.isSize(name)) {
      value = size(name, range);
    } else if (slopes.containsKey(name)) {
      value = draw(name, usual, slopes.get(name).share(range, row, count));
    } else if (retrying >= 0) {
      boolean plain = random.percent(50);
      value = draw(name, plain ? NumberDistribution.UNIFORM : NumberDistribution.MIXED, range);
    } else {
      value = plan != null && row < plan.length ? plan[row] : draw(name, usual, range);
    }
    numbers.remember(value / steps[name.id]);
    return value;
  }

  private long size(Name name, HeldRange range) {
    HeldRange allowed = range.around(range.low(), recipe.size());
    if (recipe.largest()) {
      long root = allowed.clamp((long) Math.sqrt((double) allowed.high()));
      return countsTests[name.id] && !recipe.manyTests()
          ? allowed.clamp(1)
          : name.equals(smallSize) ? root : range.clamp(recipe.size());
    }
    if (format.parsed().mayBeZero().contains(name) && random.percent(8)) {
      return 0;
    }
    if (countsTests[name.id] && random.percent(50)) {
      return random.in(range.around(range.clamp(1), 2));
    }
    long drawn = random.in(allowed);
    return random.percent(2) ? 1 : random.percent(50) ? Math.max(drawn, random.in(allowed)) : drawn;
  }

  private long draw(Name name, NumberDistribution distribution, HeldRange range) {
    List<Long> members = name.type.members();
    if (!members.isEmpty()) {
      return members.get((int) numbers.draw(distribution, new HeldRange(0, members.size() - 1)));
    }
    long step = steps[name.id];
    HeldRange coarse =
        step == 1
            ? range
            : new HeldRange(-Math.floorDiv(-range.low(), step), Math.floorDiv(range.high(), step));
    return coarse.isEmpty()
        ? numbers.draw(distribution, range)
        : step * numbers.draw(distribution, coarse);
  }

  @Override
  public String word(Name name, int length) {
    if (length == 0) {
      return "";
    }
    String word =
        (retrying >= 0 ? new WordDrawer(random, true) : words).draw(name.type.alphabet(), length);
    int position = name.repeat.position.id;
    boolean falling = format.of(name).builds(Rule.Construction.FALLING);
    return falling || format.of(name).builds(Rule.Construction.RISING)
        ? WordDrawer.ranked(
            word,
            name.type.alphabet(),
            falling ? counts[position] - 1 - rows[position] : rows[position],
            counts[position])
        : word;
  }
}
