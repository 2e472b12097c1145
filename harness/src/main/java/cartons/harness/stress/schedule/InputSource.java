package cartons.harness.stress.schedule;

import cartons.harness.stress.input.StressInput;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** One way to make inputs. Any thread may ask. */
@FunctionalInterface
interface InputSource {
  /** Its input of a number, counted from 0; nothing if it has none to offer. */
  Optional<StressInput> make(long number, EarlierRounds earlier, BooleanSupplier timeIsUp);
}
