package cartons.harness.milk;

import cartons.harness.engine.ShrinkFilter;
import java.util.Arrays;

/** Passes that make numbers smaller. */
final class Lowerings {
  /** Gaps between days are closed one by one only when there are this few. */
  private static final int FEW_DAYS = 32;

  private Lowerings() {}

  /** Lowers k alone, then against later expiries, which keeps an overflow of k(d + 1) alive. */
  static void perDay(ShrinkFilter<MilkCase> filter) {
    MilkCase before = filter.best();
    filter.lower(before.perDay() - 1, value -> before.withPerDay((int) value + 1));
    MilkCase after = filter.best();
    filter.lower(
        after.perDay() - 1,
        value -> after.withPerDay((int) value + 1).withCapacityOf(after.perDay()));
  }

  /** Lowers many expiries at once, in ways that keep their order. */
  static void together(ShrinkFilter<MilkCase> filter) {
    filter.offer(filter.best().sorted());
    int[] days = filter.best().days();
    if (filter.offer(filter.best().map(day -> Arrays.binarySearch(days, day)))) {
      return;
    }
    MilkCase whole = filter.best();
    filter.lower(days[days.length - 1], cap -> whole.map(day -> Math.min(day, (int) cap)));
    for (int rank = 0;
        rank < filter.best().days().length && (rank == 0 || days.length <= FEW_DAYS);
        rank++) {
      MilkCase current = filter.best();
      int from = current.days()[rank];
      filter.lower(from, to -> current.map(day -> day < from ? day : day - from + (int) to));
    }
  }

  /** Lowers each expiry by itself; of a run of equal ones, only the first. */
  static void alone(ShrinkFilter<MilkCase> filter) {
    for (int at = 0; at < filter.best().size() && filter.isOpen(); at++) {
      MilkCase current = filter.best();
      int position = at;
      if (current.fromStart(at) == 0 || current.expiry(at) != current.expiry(at - 1)) {
        filter.lower(
            current.expiry(at),
            value -> current.set(i -> i == position ? (int) value : current.expiry(i)));
      }
    }
  }
}
