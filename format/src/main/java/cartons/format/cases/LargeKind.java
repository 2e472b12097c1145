package cartons.format.cases;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.bounds.BoundedFormat;
import cartons.format.draw.SeededInputs;
import cartons.format.edit.Edit;
import cartons.format.input.InputValues;
import cartons.format.model.Expression;
import cartons.format.model.Name;
import cartons.format.model.Part;
import cartons.format.model.Repeat;
import cartons.format.number.SeededRandom;
import cartons.format.walk.WorkLimit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** One kind of large input in a hunt. */
@API(status = INTERNAL)
public final class LargeKind {
  private static final int FULL = Integer.MAX_VALUE;

  /** The styles of {@code gen --largest} that the other kinds start from. */
  private static final int RANDOM = 0;

  private static final int HIGHEST = 1;
  private static final int MANY_TESTS = 2;

  private static final int MIXES = 24;

  /** What is special about it. */
  public final String description;

  /** The hash table that it is aimed at, if any. */
  public final Optional<Collisions> collisions;

  /** {@code control} is like it in all but that its keys do not collide. */
  public record Collisions(String table, String remedy, LargeKind control) {}

  final Maker maker;

  /** Makes the input of one kind, with no count or length above {@code size} where that can be. */
  interface Maker {
    Optional<InputValues> make(HuntInputs inputs, int size, BooleanSupplier timeIsUp);
  }

  private LargeKind(String description, Optional<Collisions> collisions, Maker maker) {
    this.description = description;
    this.collisions = collisions;
    this.maker = maker;
  }

  private static LargeKind of(
      String description, int most, int style, Supplier<ValuePattern> pattern) {
    return new LargeKind(description, Optional.empty(), drawn(most, style, pattern));
  }

  private static Maker drawn(int most, int style, Supplier<ValuePattern> pattern) {
    return (inputs, size, timeIsUp) -> inputs.drawn(style, pattern, Math.min(size, most), timeIsUp);
  }

  /**
   * A small input whose rows or letters are repeated, which often keeps its promises and the kind
   * of its answer. Some of its sizes grow, and the others stay.
   */
  public static LargeKind repeating(InputValues small, SeededRandom random) {
    List<Part> names = small.cells(small.format::isSize).mapToObj(small::part).distinct().toList();
    int first = random.below(names.size());
    int chance = random.among(List.of(0, 50, 100));
    List<Part> growing =
        names.stream()
            .filter(name -> names.indexOf(name) == first || random.percent(chance))
            .toList();
    return new LargeKind(
        "an earlier case, repeated",
        Optional.empty(),
        (inputs, size, timeIsUp) -> {
          Edit edit = new Edit(small);
          small.cells(growing::contains).forEach(cell -> edit.set(cell, size));
          return edit.apply(new WorkLimit(WorkLimit.MOST_WASTED / 10, timeIsUp));
        });
  }

  /**
   * The styles of {@code gen --largest}, and then each other kind that this format has room for.
   */
  static List<LargeKind> allOf(BoundedFormat format) {
    List<LargeKind> kinds = new ArrayList<>();
    IntStream.range(0, SeededInputs.KINDS_OF_LARGEST)
        .forEach(
            style ->
                kinds.add(
                    of(
                        SeededInputs.describeLargest(format, style),
                        FULL,
                        style,
                        () -> ValuePattern.NONE)));
    addSizesBetween(format, kinds);
    addShapes(format, kinds);
    addHardNumbers(format, kinds);
    return List.copyOf(kinds);
  }

  /** Kinds that are too many to run at full size. A format with no size has none. */
  static List<LargeKind> mixesOf(BoundedFormat format, long seed) {
    List<LargeKind> kinds = new ArrayList<>();
    for (int nth = 0; nth < MIXES && format.names().stream().anyMatch(format::isSize); nth++) {
      int mix = nth;
      Supplier<ValuePattern> pattern = () -> new MixedColumns(format, new SeededRandom(seed, mix));
      kinds.add(of("a mix of patterns", FULL, SeededInputs.KINDS_OF_LARGEST + mix, pattern));
    }
    return List.copyOf(kinds);
  }

  /**
   * Just above these, an int no longer holds n³, n² and n(n-1)/2. Further on it may wrap round to
   * look right.
   */
  private static void addSizesBetween(BoundedFormat format, List<LargeKind> kinds) {
    for (int size : List.of(1300, 46_400, 65_600)) {
      if (format.names().stream()
          .anyMatch(name -> format.isSize(name) && high(format, name) > 1.2 * size)) {
        int style = size > 60_000 ? HIGHEST : RANDOM;
        kinds.add(
            of("a size at which a product first overflows", size, style, () -> ValuePattern.NONE));
      }
    }
  }

  private static void addShapes(BoundedFormat format, List<LargeKind> kinds) {
    if (!names(format, name -> isInGrid(format, name)).isEmpty()) {
      for (GridPattern grid : GridPattern.values()) {
        kinds.add(of("a " + grid.name().toLowerCase(Locale.ROOT), FULL, RANDOM, () -> grid));
      }
    }
    if (format.repeats().keySet().stream().anyMatch(Repeat::isChoice)) {
      ValuePattern phases =
          new ValuePattern() {
            @Override
            public int choice(Index own, int choices, int drawn) {
              return (int) ((long) own.nth() * choices / Math.max(own.count(), own.nth() + 1));
            }
          };
      kinds.add(of("queries in phases", FULL, RANDOM, () -> phases));
    }
  }

  /** Whether it is a row of letters or an element of a matrix, and not just a part of a test. */
  private static boolean isInGrid(BoundedFormat format, Name name) {
    Repeat rows = name.isWord() ? name.repeat : name.repeat.parent;
    return rows != null
        && rows.depth > 0
        && !format.parsed().tests().contains(rows)
        && !format.isSize(name)
        && (!name.isWord() || name.length != null);
  }

  private static boolean isFreeInteger(BoundedFormat format, Name name) {
    return !name.isWord()
        && name.decimals() == 0
        && !format.isSize(name)
        && name.type.members().isEmpty()
        && format.of(name).rules().isEmpty()
        && high(format, name) >= 10_000;
  }

  private static void addHardNumbers(BoundedFormat format, List<LargeKind> kinds) {
    Set<Name> free = names(format, name -> isFreeInteger(format, name));
    if (free.isEmpty()) {
      return;
    }
    boolean perTest = free.stream().allMatch(name -> format.parsed().tests().contains(name.repeat));
    int style = perTest ? MANY_TESTS : RANDOM;
    kinds.add(of("large primes", FULL, style, () -> new ListedNumbers(free, HardNumbers::primes)));
    Supplier<ValuePattern> divisors = () -> new ListedNumbers(free, HardNumbers::mostDivisors);
    kinds.add(of("numbers with many divisors", FULL, style, divisors));
    Set<Name> keys =
        free.stream()
            .filter(name -> !format.parsed().tests().contains(name.repeat))
            .filter(name -> high(format, name.repeat.count) >= 20_000)
            .collect(Collectors.toSet());
    if (!keys.isEmpty()) {
      kinds.add(
          colliding(
              "GCC's unordered_map",
              "Use std::map, or mix each key with a random number before it is hashed.",
              keys,
              HardNumbers::collidingInGcc));
      kinds.add(
          colliding(
              "CPython's dict",
              "Make each key a str, or XOR it with one random number.",
              keys,
              HardNumbers::collidingInPython));
    }
  }

  private static LargeKind colliding(
      String table, String remedy, Set<Name> keys, BiFunction<Long, Integer, long[]> list) {
    BiFunction<Long, Integer, long[]> others =
        (high, count) -> HardNumbers.spreadInOrder(list.apply(high, count), high);
    LargeKind control = of("", FULL, RANDOM, () -> new ListedNumbers(keys, others));
    return new LargeKind(
        "many different keys, and then one again and again",
        Optional.of(new Collisions(table, remedy, control)),
        drawn(FULL, RANDOM, () -> new ListedNumbers(keys, list)));
  }

  private static Set<Name> names(BoundedFormat format, Predicate<Name> wanted) {
    return format.names().stream().filter(Name::isValue).filter(wanted).collect(Collectors.toSet());
  }

  private static double high(BoundedFormat format, Expression number) {
    return number.evaluate(format::range).high().doubleValue();
  }
}
