package cartons.harness.milk.wrong;

import static cartons.model.Instance.MAX_EXPIRY;

import cartons.model.Answer;
import cartons.model.Instance;
import cartons.solver.CountingSolver;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Solvers that go forward through the days and buy what fits, until the fridge needs the room. */
final class WrongSweeps {
  /** What a sweep does where more cartons are due than can be drunk. */
  private enum Overload {
    IS_OWED,
    IS_FORGOTTEN,
    IS_DRUNK_LATE,
    COSTS_ONE_PURCHASE,
    ENDS_IT,
    ENDS_IT_AFTER_BUYING
  }

  private final Instance in;
  private final Overload overload;
  private final int[] shop;
  private final int[] bought;
  private int offered;
  private int count;

  /**
   * Slots up to the present day that are free, and fridge cartons that are still to be drunk late.
   */
  private long spare;

  private long late;

  private WrongSweeps(Instance in, Overload overload) {
    this.in = in;
    this.overload = overload;
    shop = WrongSearches.byExpiry(in, 1);
    bought = new int[shop.length];
  }

  static List<WrongSolver> all() {
    return List.of(
        of("no-lookahead", Overload.IS_OWED),
        of("forgets-overload", Overload.IS_FORGOTTEN),
        of("drinks-late", Overload.IS_DRUNK_LATE),
        of("gives-one-back", Overload.COSTS_ONE_PURCHASE),
        of("buys-then-gives-up", Overload.ENDS_IT),
        of("shop-wins-ties", Overload.ENDS_IT_AFTER_BUYING));
  }

  private static WrongSolver of(String name, Overload overload) {
    return new WrongSolver(
        name,
        in ->
            new CountingSolver().solve(in).isImpossible()
                ? Answer.IMPOSSIBLE
                : new WrongSweeps(in, overload).sweep());
  }

  private Answer sweep() {
    int[] fridge = IntStream.of(in.fridgeExpiries()).sorted().toArray();
    for (int next = 0, last = -1; next < fridge.length || offered < shop.length; ) {
      int day =
          Math.min(
              next < fridge.length ? fridge[next] : MAX_EXPIRY,
              offered < shop.length ? in.shopExpiry(shop[offered]) : MAX_EXPIRY);
      int due = 0;
      for (; next < fridge.length && fridge[next] == day; next++) {
        due++;
      }
      drink(0, (day - last - 1L) * in.perDay());
      if (!passes(day, due)) {
        return Answer.IMPOSSIBLE;
      }
      last = day;
    }
    return Answer.buying(Arrays.copyOf(bought, count));
  }

  private boolean passes(int day, int due) {
    boolean buysFirst = overload == Overload.ENDS_IT_AFTER_BUYING;
    drink(buysFirst ? 0 : due, in.perDay());
    if (spare < 0 && overload == Overload.COSTS_ONE_PURCHASE) {
      count--;
      spare++;
    }
    spare = overload == Overload.IS_FORGOTTEN ? Math.max(0, spare) : spare;
    for (; offered < shop.length && in.shopExpiry(shop[offered]) == day; offered++) {
      if (spare > 0) {
        bought[count++] = shop[offered] + 1;
        spare--;
      }
    }
    drink(buysFirst ? due : 0, 0);
    return spare >= 0 || !(buysFirst || overload == Overload.ENDS_IT);
  }

  private void drink(int due, long slots) {
    long left = slots - due - late;
    late = overload == Overload.IS_DRUNK_LATE ? Math.max(0, -left) : 0;
    spare += left + late;
  }
}
