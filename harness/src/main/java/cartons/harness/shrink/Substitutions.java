package cartons.harness.shrink;

import cartons.generator.SmallInstances;
import cartons.generator.Suite;
import cartons.generator.TestCase;
import java.util.stream.Stream;

/** Passes that leave a dead end for a smaller input from elsewhere that fails in the same way. */
final class Substitutions {
  private static final int READABLE = 8;
  private static final int SMALL_TEST = 1000;

  private Substitutions() {}

  /** The suite's small tests, unless the input is already short enough to read. */
  static void suite(ShrinkFilter filter) {
    if (filter.best().size() > READABLE) {
      offerUntilOneFails(
          filter,
          Suite.tests().stream()
              .filter(test -> test.cartons() <= SMALL_TEST)
              .map(TestCase::instance)
              .map(EditableInstance::of));
    }
  }

  /** Every sorted input of up to 4 cartons, 3 days and k = 2 that has fewer cartons. */
  static void tiny(ShrinkFilter filter) {
    offerUntilOneFails(
        filter,
        SmallInstances.upTo(Math.min(4, filter.best().size() - 1), 2)
            .filter(instance -> instance.perDay() <= 2)
            .map(instance -> EditableInstance.of(instance).sorted()));
  }

  private static void offerUntilOneFails(ShrinkFilter filter, Stream<EditableInstance> proposals) {
    for (EditableInstance proposal : proposals.toList()) {
      if (filter.offer(proposal)) {
        return;
      }
    }
  }
}
