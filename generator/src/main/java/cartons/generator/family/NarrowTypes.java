package cartons.generator.family;

import java.util.function.IntSupplier;

/** A tight instance with a third of its cartons moved to days whose low bits say "today". */
final class NarrowTypes extends Family {
  NarrowTypes() {
    super("narrow-types", "keeps only the low 8 to 23 bits of an expiry, in a type or a sort key");
  }

  @Override
  void fill(InstanceBuilder builder) {
    IntSupplier round = () -> builder.oneIn(2) ? 1 << 23 : 1 << builder.between(7, 22);
    builder.plant(builder.m / 4, day -> day);
    builder.setFridge(
        i ->
            i >= builder.n * 2 / 3
                ? Math.max(builder.fridge[i], round.getAsInt())
                : builder.fridge[i]);
    builder.setShop(i -> i >= builder.m * 2 / 3 ? round.getAsInt() : builder.shop[i]);
  }
}
