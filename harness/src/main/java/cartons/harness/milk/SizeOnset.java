package cartons.harness.milk;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.generator.family.Recipe;
import cartons.generator.family.Size;
import cartons.harness.Outcome;
import cartons.harness.engine.Remark;
import cartons.harness.engine.Screening;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * The size at which a failure starts, within the family and seed that showed it.
 *
 * @param failing the smallest input found that fails in the same way
 * @param passing the sizes just below it that were seen not to, in any of n, m and k
 */
@API(status = INTERNAL)
public record SizeOnset(Recipe failing, Outcome outcome, List<Size> passing) implements Remark {
  /** A way to make a size smaller, by a number that is {@code current} now. */
  private record Axis(ToIntFunction<Size> current, BiFunction<Size, Integer, Size> at) {}

  private static final Axis BOTH_ROWS =
      new Axis(SizeOnset::longerRow, (size, longer) -> scaled(size, longer, false));
  private static final Axis ALL =
      new Axis(SizeOnset::longerRow, (size, longer) -> scaled(size, longer, true));
  private static final List<Axis> EACH =
      List.of(
          new Axis(Size::shop, (size, m) -> legal(size.fridge(), m, size.perDay())),
          new Axis(Size::fridge, (size, n) -> legal(n, size.shop(), size.perDay())),
          new Axis(Size::perDay, (size, k) -> legal(size.fridge(), size.shop(), k)));

  /** The first round stops within this ratio. The second goes on to the unit, while time lasts. */
  private static final double ROUGHLY = 1.1;

  static SizeOnset search(Screening program, Recipe start, Outcome failure, double seconds) {
    Search search = new Search(program, start, failure, seconds);
    Stream.concat(Stream.of(BOTH_ROWS, ALL), EACH.stream())
        .forEach(axis -> search.lower(axis, ROUGHLY));
    EACH.forEach(axis -> search.lower(axis, 1));
    return search.result();
  }

  @Override
  public String text() {
    Size size = failing.size();
    String passes =
        passing.stream()
            .map(
                other ->
                    other.fridge() != size.fridge()
                        ? String.format(Locale.ROOT, "n = %,d", other.fridge())
                        : other.shop() != size.shop()
                            ? String.format(Locale.ROOT, "m = %,d", other.shop())
                            : String.format(Locale.ROOT, "k = %,d", other.perDay()))
            .collect(joining(", and with "));
    return String.format(
            Locale.ROOT,
            "In the family %s it starts at about n = %,d, m = %,d, k = %,d.",
            failing.family().name(),
            size.fridge(),
            size.shop(),
            size.perDay())
        + (passes.isEmpty() ? "" : " It passes with " + passes + ".");
  }

  @Override
  public List<String> command() {
    return MilkCases.command(failing);
  }

  static int longerRow(Size size) {
    return Math.max(size.fridge(), size.shop());
  }

  /** The same shape, with so many cartons in its longer row. */
  static Size scaled(Size size, int longer, boolean perDayToo) {
    IntUnaryOperator scale = value -> (int) ((long) value * longer / longerRow(size));
    return legal(
        scale.applyAsInt(size.fridge()),
        scale.applyAsInt(size.shop()),
        perDayToo ? scale.applyAsInt(size.perDay()) : size.perDay());
  }

  private static Size legal(int fridge, int shop, int perDay) {
    int n = Math.max(1, fridge);
    int m = Math.max(1, shop);
    return new Size(n, m, Math.max(1, Math.min(perDay, n + m)));
  }

  private static final class Search {
    private final Screening program;
    private final long deadline;
    private final Set<Size> passed = new HashSet<>();
    private Recipe best;
    private Outcome outcome;

    Search(Screening program, Recipe start, Outcome failure, double seconds) {
      this.program = program;
      this.deadline = System.nanoTime() + (long) (seconds * 1e9);
      this.best = start;
      this.outcome = failure;
    }

    /** Bisects by ratio, so that most runs are on small inputs. */
    void lower(Axis axis, double ratio) {
      Size from = best.size();
      int high = axis.current().applyAsInt(from);
      if (high == 1 || fails(axis.at().apply(from, 1))) {
        return;
      }
      int next = Math.max(1, Math.min(high - 1, (int) (high / ratio)));
      if (!fails(axis.at().apply(from, next))) {
        return;
      }
      high = next;
      int low = ratio == 1 ? Math.max(1, (int) (high / ROUGHLY / ROUGHLY)) : 1;
      while (high > low * ratio && high - low > 1 && inTime()) {
        int middle = Math.max(low + 1, (int) Math.sqrt((double) low * high));
        if (fails(axis.at().apply(from, middle))) {
          high = middle;
        } else {
          low = middle;
        }
      }
    }

    private boolean fails(Size size) {
      if (!inTime() || passed.contains(size)) {
        return false;
      }
      Outcome result = program.decide(MilkCase.of(best.resized(size).get()));
      if (result.status() == outcome.status()) {
        best = best.resized(size);
        outcome = result;
      } else if (!result.failed()) {
        passed.add(size);
      }
      return result.status() == outcome.status();
    }

    private boolean inTime() {
      return System.nanoTime() - deadline < 0;
    }

    /** For each axis, the nearest size seen to pass that differs along that axis alone. */
    SizeOnset result() {
      Size size = best.size();
      List<Size> passing = new ArrayList<>();
      for (Axis axis : EACH) {
        ToIntFunction<Size> along = axis.current();
        passed.stream()
            .filter(other -> along.applyAsInt(other) < along.applyAsInt(size))
            .filter(other -> other.equals(axis.at().apply(size, along.applyAsInt(other))))
            .max(Comparator.comparingInt(along))
            .ifPresent(passing::add);
      }
      return new SizeOnset(best, outcome, passing);
    }
  }
}
