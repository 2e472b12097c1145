package cartons.generator.family;

import java.util.function.IntSupplier;

/** A tight instance with a third of its cartons moved to days whose low bits say "today". */
final class NarrowTypes extends Family {
  NarrowTypes() {
    super("narrow-types", "keeps only the low 8 to 23 bits of an expiry, in a type or a sort key");
  }

  @Override
  void fill(Draft draft) {
    IntSupplier round = () -> draft.oneIn(2) ? 1 << 23 : 1 << draft.between(7, 22);
    draft.plant(draft.m / 4, day -> day);
    draft.setFridge(
        i -> i >= draft.n * 2 / 3 ? Math.max(draft.fridge[i], round.getAsInt()) : draft.fridge[i]);
    draft.setShop(i -> i >= draft.m * 2 / 3 ? round.getAsInt() : draft.shop[i]);
  }
}
