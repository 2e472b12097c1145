package cartons.solver;

import cartons.model.Answer;
import cartons.model.Instance;
import cartons.model.Solver;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Unit-time scheduling with no sort, in O((n + m) log(n + m)) at worst and near-linear in practice.
 *
 * <p>Each carton, the fridge's first, takes the latest day with room on or before its expiry. If
 * there is none, a prefix of days is full of cartons that cannot move later, so it truly does not
 * fit. The purchases that fit form a matroid, so taking whatever fits, in any order, is optimal.
 */
final class UnionFindSolver implements Solver {
  @Override
  public Answer solve(Instance instance) {
    DayTable diary = new DayTable(instance.cartons() / instance.perDay() + 1, instance.perDay());
    for (int i = 0; i < instance.fridgeSize(); i++) {
      if (!diary.place(instance.fridgeExpiry(i))) {
        return Answer.IMPOSSIBLE;
      }
    }
    int[] basket = new int[instance.shopSize()];
    int bought = 0;
    for (int i = 0; i < basket.length; i++) {
      if (diary.place(instance.shopExpiry(i))) {
        basket[bought++] = i + 1;
      }
    }
    return Answer.buying(Arrays.copyOf(basket, bought));
  }

  /** Page d + 1 is day d, and a full page points to an earlier one. Page 0 means no room. */
  private static final class DayTable {
    private final int[] earlier;
    private final int[] planned;
    private final int perDay;

    DayTable(int days, int perDay) {
      this.earlier = IntStream.rangeClosed(0, days).toArray();
      this.planned = new int[days + 1];
      this.perDay = perDay;
    }

    boolean place(int expiry) {
      int page = Math.min(expiry + 1, earlier.length - 1);
      while (earlier[page] != page) {
        earlier[page] = earlier[earlier[page]];
        page = earlier[page];
      }
      if (page == 0) {
        return false;
      }
      if (++planned[page] == perDay) {
        earlier[page] = page - 1;
      }
      return true;
    }
  }
}
