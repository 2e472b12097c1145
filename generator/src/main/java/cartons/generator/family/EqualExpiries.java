package cartons.generator.family;

import java.util.function.IntUnaryOperator;

/** All cartons share three or four expiries. */
final class EqualExpiries extends Family {
  EqualExpiries() {
    super("equal-expiries", "loses cartons with equal expiries, or sorts them slowly");
  }

  @Override
  void fill(Draft draft) {
    int step = draft.lastDay() / 4 + 1;
    IntUnaryOperator roundUp = day -> day / step * step + step - 1;
    draft.plantSome(day -> day);
    draft.setFridge(i -> roundUp.applyAsInt(draft.fridge[i]));
    draft.setShop(i -> roundUp.applyAsInt(draft.shop[i]));
  }
}
