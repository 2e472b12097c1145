package cartons.format.draw;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.bounds.BoundedFormat;
import cartons.format.input.InputBuilder;
import cartons.format.input.InputValues;
import cartons.format.model.InvalidTextException;
import cartons.format.number.SeededRandom;
import cartons.format.walk.FormatWalk;
import cartons.format.walk.ValueSource;
import cartons.format.walk.WorkLimit;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.apiguardian.api.API;

/**
 * Draws whole inputs from a seed, and tries again where a draw breaks the rules.
 *
 * @param timeIsUp makes it give up soon after it turns true
 * @param careful whether edges always heed a comparison of their ends, and not just where they must
 * @param adapter may change or wrap the source of each draw; what {@code gen} prints has none
 */
@API(status = INTERNAL)
public record SeededInputs(
    BoundedFormat format,
    BooleanSupplier timeIsUp,
    boolean careful,
    Function<RandomSource, ValueSource> adapter) {
  /** How many different kinds of largest input there are. */
  public static final int KINDS_OF_LARGEST = CaseRecipe.KINDS_OF_LARGEST;

  private static final int ATTEMPTS = 60;

  /** What one kind of largest input is like, in a few words. */
  public static String describeLargest(BoundedFormat format, int kind) {
    boolean hasGraph =
        format.names().stream()
            .flatMap(name -> format.of(name).rules().stream())
            .anyMatch(use -> use.isOnEdges() || use.rule().spelling().word().equals("parents"));
    return CaseRecipe.describeLargest(kind, hasGraph, !format.parsed().tests().isEmpty());
  }

  /** A case of this number has sizes of up to a few dozen. */
  private static final int MIDDLING = 50;

  /** The one input that a seed names, in this release and every later one. */
  public static InputValues pinned(BoundedFormat format, long seed, boolean largest)
      throws InvalidTextException {
    SeededInputs inputs = new SeededInputs(format, () -> false, false, source -> source);
    InputValues small = inputs.any(seed, MIDDLING);
    return largest ? inputs.largest(seed, seed - 1, Integer.MAX_VALUE).orElse(small) : small;
  }

  /** Some legal input, or else the reason that none could be made. */
  public InputValues any(long seed, long number) throws InvalidTextException {
    WorkLimit work = new WorkLimit(WorkLimit.MOST_WASTED, timeIsUp);
    return LongStream.range(0, 5)
        .mapToObj(more -> small(seed, number + more, work))
        .flatMap(Optional::stream)
        .findFirst()
        .orElseThrow(work::failure);
  }

  /** Case {@code number} of a seed's endless run of cases. */
  public Optional<InputValues> small(long seed, long number) {
    return small(seed, number, new WorkLimit(WorkLimit.MOST_WASTED, timeIsUp));
  }

  private Optional<InputValues> small(long seed, long number, WorkLimit work) {
    SeededRandom random = new SeededRandom(seed, number);
    Optional<InputValues> made = Optional.empty();
    for (int attempt = 0; attempt < ATTEMPTS && made.isEmpty() && !work.isOver(); attempt++) {
      made = make(CaseRecipe.drawn(attempt < ATTEMPTS / 2 ? number : 0, random), random, work);
    }
    return made;
  }

  /** One kind of largest input, with no count or length above {@code size} where that can be. */
  public Optional<InputValues> largest(long seed, long kind, int size) {
    SeededRandom random = new SeededRandom(seed, ~kind);
    WorkLimit work = new WorkLimit(Long.MAX_VALUE, timeIsUp);
    Optional<InputValues> made = Optional.empty();
    // Some rules cannot be met by one recipe, or by chance at full size.
    for (int attempt = 0, most = size; most > 0 && made.isEmpty(); attempt++) {
      made = make(CaseRecipe.largest(attempt % 2 == 0 ? kind : 0).withSize(most), random, work);
      if (attempt == 3 && made.isEmpty() && !careful && ColumnPlans.needsCare(format)) {
        made =
            new SeededInputs(format, timeIsUp, true, adapter)
                .make(CaseRecipe.largest(kind).withSize(most), new SeededRandom(seed, kind), work);
      }
      most = attempt < 3 ? most : Math.min(most, 1 << 18) / 2;
    }
    return made;
  }

  private Optional<InputValues> make(CaseRecipe recipe, SeededRandom random, WorkLimit work) {
    ValueSource source = adapter.apply(new RandomSource(format, recipe, random, careful));
    long least =
        format.parsed().rowCost(format.parsed().whole()).evaluate(format::range).low().longValue();
    long room =
        recipe.largest()
            ? BoundedFormat.MOST_MADE
            : Math.min(BoundedFormat.MOST_MADE, 4 * least + 40L * recipe.size());
    return FormatWalk.through(
            new InputBuilder(format, random.percent(50)).drawnUnder(recipe.size()),
            source,
            room,
            work)
        .map(InputBuilder::build);
  }
}
