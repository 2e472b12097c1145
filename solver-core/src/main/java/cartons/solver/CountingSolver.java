package cartons.solver;

import cartons.model.Answer;
import cartons.model.Instance;
import cartons.model.Solver;
import java.util.Optional;

/**
 * The default solver: O(n + m) time, no sort, at most 4 bytes a day for each of two tallies.
 *
 * <p>Nothing is wasted exactly when at most k(d + 1) cartons expire by each day d. So each day
 * limits the purchase (see {@link Bottleneck}), and buying that many of the latest-expiring cartons
 * meets the smallest limit. From some day on there is room for every carton, so later expiries are
 * counted as that day, the horizon. That also keeps k(d + 1) below 2^23.
 */
public final class CountingSolver implements Solver {

  /** The solver has no state and is safe to share between threads. */
  public CountingSolver() {}

  @Override
  public Answer solve(Instance instance) {
    int[] shopByDay = shopByDay(instance);
    Bottleneck tightest = tightest(instance, shopByDay);
    if (tightest.forcesWaste()) {
      return Answer.IMPOSSIBLE;
    }
    return latest(instance, shopByDay, (int) Math.min(tightest.limit(), instance.shopSize()));
  }

  /** The day that proves the answer, or nothing if the whole shop can be bought. */
  public Optional<Bottleneck> bottleneck(Instance instance) {
    return Optional.of(tightest(instance, shopByDay(instance)))
        .filter(day -> day.forcesWaste() || day.limit() < instance.shopSize());
  }

  /**
   * No day from (n + m) / k on is overloaded, so only the cartons due before it can overload one.
   * At k = 1, where the tally is longest, counting those first costs less than its fresh memory.
   */
  private static int horizon(Instance instance) {
    int roomForAll = instance.cartons() / instance.perDay();
    if (instance.perDay() > 1) {
      return roomForAll;
    }
    int due = 0;
    for (int i = 0, size = instance.shopSize(); i < size; i++) {
      due += (instance.shopExpiry(i) - roomForAll) >>> 31;
    }
    for (int i = 0, size = instance.fridgeSize(); i < size; i++) {
      due += (instance.fridgeExpiry(i) - roomForAll) >>> 31;
    }
    return due + 1;
  }

  private static int[] shopByDay(Instance instance) {
    int horizon = horizon(instance);
    int[] byDay = new int[horizon + 1];
    for (int i = 0, size = instance.shopSize(); i < size; i++) {
      byDay[Math.min(instance.shopExpiry(i), horizon)]++;
    }
    return byDay;
  }

  private static int[] fridgeByDay(Instance instance, int horizon) {
    int[] byDay = new int[horizon + 1];
    for (int i = 0, size = instance.fridgeSize(); i < size; i++) {
      byDay[Math.min(instance.fridgeExpiry(i), horizon)]++;
    }
    return byDay;
  }

  /** The first day that the fridge overloads, or else the first day with the smallest limit. */
  private static Bottleneck tightest(Instance instance, int[] shopByDay) {
    int[] fridgeByDay = fridgeByDay(instance, shopByDay.length - 1);
    int perDay = instance.perDay();
    int room = 0;
    int shopLater = instance.shopSize();
    int bestDay = 0;
    int bestRoom = 0;
    int bestLimit = Integer.MAX_VALUE;
    for (int day = 0; day < shopByDay.length - 1 && room >= 0; day++) {
      room += perDay - fridgeByDay[day];
      shopLater -= shopByDay[day];
      if (room < 0 || room + shopLater < bestLimit) {
        bestDay = day;
        bestRoom = room;
        bestLimit = room + shopLater;
      }
    }
    int capacity = perDay * (bestDay + 1);
    return new Bottleneck(bestDay, capacity, capacity - bestRoom, bestLimit - bestRoom);
  }

  /** Buys every carton that expires after a cut-off day, and a quota of those on it. */
  private static Answer latest(Instance instance, int[] shopByDay, int count) {
    int horizon = shopByDay.length - 1;
    int cutoff = horizon;
    int quota = count;
    while (quota > shopByDay[cutoff]) {
      quota -= shopByDay[cutoff--];
    }
    Answer.Builder answer = new Answer.Builder(count);
    for (int i = 0, bought = 0; bought < count; i++) {
      int day = Math.min(instance.shopExpiry(i), horizon);
      answer.set(bought, i + 1);
      bought += (cutoff - 1 - day) >>> 31; // 1 if day >= cutoff, with no branch to mispredict
      if (day == cutoff && --quota == 0) {
        cutoff++;
      }
    }
    return answer.build();
  }
}
