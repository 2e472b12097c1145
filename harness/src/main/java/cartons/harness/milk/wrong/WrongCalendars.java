package cartons.harness.milk.wrong;

import cartons.model.Answer;
import cartons.model.Instance;
import cartons.solver.CountingSolver;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Solvers that put each carton on a day, fridge first, with a mistake in where one may go. */
final class WrongCalendars {
  /** The day for a carton, or -1 if it finds none. */
  private interface Placement {
    int day(Calendar calendar, int expiry);
  }

  private static final Placement LATEST_FREE = Calendar::latestFree;
  private static final Placement SAME_DAY =
      (days, expiry) -> days.latestFree(expiry) == expiry ? expiry : -1;

  private WrongCalendars() {}

  static List<WrongSolver> all() {
    return List.of(
        refusing("crowded-day", SAME_DAY),
        refusing(
            "spills-one-day",
            (days, expiry) -> days.latestFree(expiry) >= expiry - 1 ? days.latestFree(expiry) : -1),
        placing("ignores-spill", (days, expiry) -> expiry, LATEST_FREE),
        placing("no-carry", LATEST_FREE, SAME_DAY),
        placing(
            "earliest-slot",
            LATEST_FREE,
            (days, expiry) -> days.earliestFree() <= expiry ? days.earliestFree() : -1),
        placing("fridge-goes-first", (days, expiry) -> days.earliestFree(), LATEST_FREE),
        placing(
            "skips-today",
            LATEST_FREE,
            (days, expiry) -> days.latestFree(expiry) == 0 ? -1 : days.latestFree(expiry)));
  }

  /** Right, but for a -1 when some fridge carton, taken latest first, finds no day. */
  private static WrongSolver refusing(String name, Placement fridge) {
    return new WrongSolver(
        name,
        in ->
            bookFridge(new Calendar(in), fridge, in)
                ? new CountingSolver().solve(in)
                : Answer.IMPOSSIBLE);
  }

  private static WrongSolver placing(String name, Placement fridge, Placement shop) {
    return new WrongSolver(
        name,
        in -> {
          Calendar calendar = new Calendar(in);
          if (new CountingSolver().solve(in).isImpossible() || !bookFridge(calendar, fridge, in)) {
            return Answer.IMPOSSIBLE;
          }
          return Answer.buying(
              IntStream.rangeClosed(1, in.shopSize())
                  .filter(index -> calendar.book(shop, in.shopExpiry(index - 1)))
                  .toArray());
        });
  }

  private static boolean bookFridge(Calendar calendar, Placement placement, Instance in) {
    int[] fridge = in.fridgeExpiries();
    Arrays.sort(fridge);
    int left = fridge.length;
    while (left > 0 && calendar.book(placement, fridge[left - 1])) {
      left--;
    }
    return left == 0;
  }

  private static final class Calendar {
    private final int perDay;
    private final Map<Integer, Integer> booked = new HashMap<>();

    /** From each full day to an earlier one, with no free day between them. */
    private final Map<Integer, Integer> earlier = new HashMap<>();

    private int earliest;

    Calendar(Instance in) {
      perDay = in.perDay();
    }

    int latestFree(int expiry) {
      int day = expiry;
      for (Integer before; (before = earlier.get(day)) != null; ) {
        int further = earlier.getOrDefault(before, before);
        earlier.put(day, further);
        day = further;
      }
      return day;
    }

    int earliestFree() {
      while (earlier.containsKey(earliest)) {
        earliest++;
      }
      return earliest;
    }

    boolean book(Placement placement, int expiry) {
      int day = placement.day(this, expiry);
      if (day >= 0 && booked.merge(day, 1, Integer::sum) == perDay) {
        earlier.put(day, day - 1);
      }
      return day >= 0;
    }
  }
}
