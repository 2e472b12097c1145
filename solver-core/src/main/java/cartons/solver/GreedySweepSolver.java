package cartons.solver;

import cartons.model.Answer;
import cartons.model.Instance;
import cartons.model.Solver;
import java.util.Arrays;

/**
 * One sweep over both sorted rows, in O((n + m) log(n + m)).
 *
 * <p>Cartons join the drinking queue in order of expiry. A shop carton that would spoil is left in
 * the shop. A fridge carton that would spoil takes the place of a bought one, and all of those
 * expire no later, so the queue stays sound; if none is left to give back, the fridge alone forces
 * waste.
 */
final class GreedySweepSolver implements Solver {
  @Override
  public Answer solve(Instance instance) {
    int[] fridge = instance.fridgeExpiries();
    Arrays.sort(fridge);
    SortedShop shop = new SortedShop(instance);
    int[] basket = new int[shop.size()];
    int bought = 0;
    int inFridge = 0;
    int inShop = 0;
    while (inFridge < fridge.length || inShop < shop.size()) {
      int nextDay = (inFridge + bought) / instance.perDay();
      if (inFridge == fridge.length
          || (inShop < shop.size() && shop.expiry(inShop) < fridge[inFridge])) {
        if (shop.expiry(inShop) >= nextDay) {
          basket[bought++] = shop.index(inShop);
        }
        inShop++;
      } else if (fridge[inFridge++] < nextDay) {
        if (bought == 0) {
          return Answer.IMPOSSIBLE;
        }
        bought--;
      }
    }
    return Answer.buying(Arrays.copyOf(basket, bought));
  }
}
