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
  static void suite(Gate gate) {
    if (gate.best().size() > READABLE) {
      offerUntilOneFails(
          gate,
          Suite.tests().stream()
              .filter(test -> test.cartons() <= SMALL_TEST)
              .map(TestCase::instance)
              .map(Sketch::of));
    }
  }

  /** Every sorted input of up to 4 cartons, 3 days and k = 2 that has fewer cartons. */
  static void tiny(Gate gate) {
    offerUntilOneFails(
        gate,
        SmallInstances.upTo(Math.min(4, gate.best().size() - 1), 2)
            .filter(instance -> instance.perDay() <= 2)
            .map(instance -> Sketch.of(instance).sorted()));
  }

  private static void offerUntilOneFails(Gate gate, Stream<Sketch> sketches) {
    for (Sketch sketch : sketches.toList()) {
      if (gate.offer(sketch)) {
        return;
      }
    }
  }
}
