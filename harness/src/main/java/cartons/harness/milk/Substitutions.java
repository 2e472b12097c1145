package cartons.harness.milk;

import cartons.generator.SmallInstances;
import cartons.generator.Suite;
import cartons.harness.Case;
import cartons.harness.engine.ShrinkFilter;
import java.util.List;

/** Passes that leave an input for a smaller one from elsewhere that fails in the same way. */
final class Substitutions {
  private static final int READABLE = 8;

  private Substitutions() {}

  /** The suite's smallest tests, where most shrinking can start. */
  static void smallestTests(ShrinkFilter<MilkCase> filter) {
    filter.offerFirst(tests(READABLE));
  }

  /** The suite's small tests, unless the input is already short enough to read. */
  static void suite(ShrinkFilter<MilkCase> filter) {
    if (filter.best().size() > READABLE) {
      filter.offerFirst(tests(Case.SMALL));
    }
  }

  /** Every sorted input of up to 4 cartons, 3 days and k = 2 that has fewer cartons. */
  static void tiny(ShrinkFilter<MilkCase> filter) {
    if (!filter.runsAreCheap()) {
      return;
    }
    filter.offerFirst(
        SmallInstances.upTo(Math.min(4, filter.best().size() - 1), 2)
            .filter(instance -> instance.perDay() <= 2)
            .map(instance -> MilkCase.of(instance).sorted())
            .toList());
  }

  private static List<MilkCase> tests(int maxCartons) {
    return Suite.tests().stream()
        .filter(test -> test.cartons() <= maxCartons)
        .map(test -> MilkCase.of(test.instance()))
        .toList();
  }
}
