package cartons.harness.shrink;

import java.util.Arrays;

/** Passes that make numbers smaller. */
final class Lowerings {
  /** Gaps between days are closed one by one only when there are this few. */
  private static final int FEW_DAYS = 32;

  private Lowerings() {}

  /** Lowers k alone, then against later expiries, which keeps an overflow of k(d + 1) alive. */
  static void perDay(Gate gate) {
    Sketch before = gate.best();
    gate.lower(before.perDay() - 1, value -> before.withPerDay(value + 1));
    Sketch after = gate.best();
    gate.lower(
        after.perDay() - 1, value -> after.withPerDay(value + 1).withCapacityOf(after.perDay()));
  }

  /** Lowers many expiries at once, in ways that keep their order. */
  static void together(Gate gate) {
    gate.offer(gate.best().sorted());
    int[] days = gate.best().days();
    if (gate.offer(gate.best().map(day -> Arrays.binarySearch(days, day)))) {
      return;
    }
    Sketch whole = gate.best();
    gate.lower(days[days.length - 1], cap -> whole.map(day -> Math.min(day, cap)));
    for (int rank = 0;
        rank < gate.best().days().length && (rank == 0 || days.length <= FEW_DAYS);
        rank++) {
      Sketch current = gate.best();
      int from = current.days()[rank];
      gate.lower(from, to -> current.map(day -> day < from ? day : day - from + to));
    }
  }

  /** Lowers each expiry by itself; of a run of equal ones, only the first. */
  static void alone(Gate gate) {
    for (int at = 0; at < gate.best().size() && gate.isOpen(); at++) {
      Sketch current = gate.best();
      int position = at;
      if (current.fromStart(at) == 0 || current.expiry(at) != current.expiry(at - 1)) {
        gate.lower(
            current.expiry(at),
            value -> current.set(i -> i == position ? value : current.expiry(i)));
      }
    }
  }
}
