package cartons.generator.family;

/** The whole fridge expires on one day, so most of it must be drunk many days early. */
final class CrowdedDay extends Family {
  CrowdedDay() {
    super("crowded-day", "prints -1 when more than k fridge cartons share an expiry");
  }

  @Override
  void fill(Draft draft) {
    int day = draft.dayOf(draft.n - 1 + draft.between(0, draft.m / 3));
    draft.setFridge(i -> day);
    draft.setShop(i -> draft.between(0, day + 1));
  }
}
