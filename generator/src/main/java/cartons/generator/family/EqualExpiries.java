package cartons.generator.family;

import java.util.function.IntUnaryOperator;

/** All cartons share three or four expiries. */
final class EqualExpiries extends Family {
  EqualExpiries() {
    super("equal-expiries", "loses cartons with equal expiries, or sorts them slowly");
  }

  @Override
  void fill(InstanceBuilder builder) {
    int step = builder.lastDay() / 4 + 1;
    IntUnaryOperator roundUp = day -> day / step * step + step - 1;
    builder.plantSome(day -> day);
    builder.setFridge(i -> roundUp.applyAsInt(builder.fridge[i]));
    builder.setShop(i -> roundUp.applyAsInt(builder.shop[i]));
  }
}
