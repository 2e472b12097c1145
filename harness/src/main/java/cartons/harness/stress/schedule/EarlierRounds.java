package cartons.harness.stress.schedule;

import cartons.format.cases.LargeKind;
import cartons.format.input.InputValues;
import cartons.format.number.SeededRandom;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the rounds before this one showed. It is all that an input may depend on, beside the seed.
 *
 * @param pool legal inputs, in groups that each deserve the same share of attention
 * @param quickUpTo the names that make the reference slow, each with a value up to which it is not
 * @param trials the solution's times on trials, the slowest first
 */
record EarlierRounds(
    List<List<InputValues>> pool,
    Map<String, Long> quickUpTo,
    List<Trial> trials,
    boolean anyLargestRan) {
  static final EarlierRounds NONE = new EarlierRounds(List.of(), Map.of(), List.of(), false);

  record Trial(LargeKind kind, double seconds) {}

  Optional<InputValues> pick(SeededRandom random) {
    return pool.isEmpty() ? Optional.empty() : Optional.of(random.among(random.among(pool)));
  }
}
