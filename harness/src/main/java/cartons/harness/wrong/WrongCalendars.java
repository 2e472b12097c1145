package cartons.harness.wrong;

import cartons.model.Answer;
import cartons.model.Instance;
import cartons.solver.CountingSolver;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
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
        placing(
            "crowded-day",
            "prints -1 when more than k fridge cartons share an expiry",
            SAME_DAY,
            LATEST_FREE),
        placing(
            "spills-one-day",
            "moves a fridge carton at most one day earlier",
            (days, expiry) -> days.latestFree(expiry) >= expiry - 1 ? days.latestFree(expiry) : -1,
            LATEST_FREE),
        placing(
            "ignores-spill",
            "books fridge cartons on their expiry days, and so buys too many for the days before",
            (days, expiry) -> expiry,
            LATEST_FREE),
        placing("no-carry", "drinks a bought carton only on its expiry day", LATEST_FREE, SAME_DAY),
        placing(
            "earliest-slot",
            "gives each shop carton, in input order, the earliest free day",
            LATEST_FREE,
            (days, expiry) -> days.earliestFree() <= expiry ? days.earliestFree() : -1),
        placing(
            "fridge-goes-first",
            "drinks the whole fridge before any bought carton",
            (days, expiry) -> days.earliestFree(),
            LATEST_FREE),
        placing(
            "skips-today",
            "never drinks a bought carton on day 0",
            LATEST_FREE,
            (days, expiry) -> days.latestFree(expiry) == 0 ? -1 : days.latestFree(expiry)));
  }

  private static WrongSolver placing(
      String name, String mistake, Placement fridge, Placement shop) {
    return new WrongSolver(
        name,
        mistake,
        in -> {
          Calendar calendar = new Calendar(in);
          if (new CountingSolver().solve(in).isImpossible()
              || !IntStream.of(in.fridgeExpiries())
                  .allMatch(expiry -> calendar.book(fridge, expiry))) {
            return Answer.IMPOSSIBLE;
          }
          return Answer.buying(
              IntStream.rangeClosed(1, in.shopSize())
                  .filter(index -> calendar.book(shop, in.shopExpiry(index - 1)))
                  .toArray());
        });
  }

  private static final class Calendar {
    private final int perDay;
    private final int[] booked;
    private final TreeSet<Integer> free = new TreeSet<>();

    Calendar(Instance in) {
      perDay = in.perDay();
      booked = new int[in.cartons() / perDay + 1];
      IntStream.range(0, booked.length).forEach(free::add);
    }

    int latestFree(int expiry) {
      return expiry >= booked.length ? expiry : Objects.requireNonNullElse(free.floor(expiry), -1);
    }

    int earliestFree() {
      return free.first();
    }

    boolean book(Placement placement, int expiry) {
      int day = placement.day(this, expiry);
      if (day >= 0 && day < booked.length && ++booked[day] == perDay) {
        free.remove(day);
      }
      return day >= 0;
    }
  }
}
