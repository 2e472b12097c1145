package cartons.solver;

import cartons.model.Answer;
import cartons.model.Instance;
import cartons.model.Solver;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The contest's usual answer, in O((n + m) log(n + m)).
 *
 * <p>Swapping a bought carton for a later one never hurts, so if any x cartons can be bought, the x
 * latest can, and so can fewer. Binary search finds the largest x; a two-pointer merge tests each.
 */
final class BinarySearchSolver implements Solver {
  @Override
  public Answer solve(Instance instance) {
    int[] fridge = instance.fridgeExpiries();
    Arrays.sort(fridge);
    SortedShop shop = new SortedShop(instance);
    int fits = -1;
    int spoils = shop.size() + 1;
    while (spoils - fits > 1) {
      int count = (fits + spoils) / 2;
      if (nothingSpoils(fridge, shop, count, instance.perDay())) {
        fits = count;
      } else {
        spoils = count;
      }
    }
    return fits == -1
        ? Answer.IMPOSSIBLE
        : Answer.buying(
            IntStream.range(shop.size() - fits, shop.size()).map(shop::index).toArray());
  }

  private static boolean nothingSpoils(int[] fridge, SortedShop shop, int count, int perDay) {
    int inFridge = 0;
    int inShop = shop.size() - count;
    for (int drunk = 0; drunk < fridge.length + count; drunk++) {
      boolean fromFridge =
          inShop == shop.size()
              || (inFridge < fridge.length && fridge[inFridge] <= shop.expiry(inShop));
      int expiry = fromFridge ? fridge[inFridge++] : shop.expiry(inShop++);
      if (drunk >= (expiry + 1L) * perDay) {
        return false;
      }
    }
    return true;
  }
}
