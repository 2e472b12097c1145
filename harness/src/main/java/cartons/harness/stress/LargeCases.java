package cartons.harness.stress;

import cartons.format.Format;
import cartons.format.edit.Rescaling;
import cartons.format.hunt.HuntInputs;
import cartons.format.hunt.LargeKind;
import cartons.format.input.InputValues;
import cartons.harness.stress.judging.StressCase;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The large cases of a hunt, counted from 0. First come the kinds that always run. Then many more
 * kinds are tried at a small share of the size, and the slowest of those run at full size.
 */
final class LargeCases {
  private static final int CHOSEN = 3;

  /** A trial is slow if it takes so many times as long as the quicker ones, and this much more. */
  private static final double SLOW_FACTOR = 1.5;

  private static final double NOISE_SECONDS = 0.01;

  /** Why some of the largest inputs were smaller than the format allows. */
  final Set<String> shortfalls = new ConcurrentSkipListSet<>();

  private final Format format;
  private final HuntInputs inputs;
  private final Function<Optional<InputValues>, StressCase> caseOf;

  /** The seconds that the solution took on each trial, by its number. */
  private final Map<Long, Double> trials = new ConcurrentSkipListMap<>();

  LargeCases(Format format, HuntInputs inputs, Function<Optional<InputValues>, StressCase> caseOf) {
    this.format = format;
    this.inputs = inputs;
    this.caseOf = caseOf;
  }

  /** The number of the first case that depends on the trials. */
  int firstChosen() {
    return inputs.largeKinds.size() + inputs.trialKinds.size();
  }

  int count() {
    return firstChosen() + (inputs.trialKinds.isEmpty() ? 0 : CHOSEN);
  }

  boolean isTrial(long nth) {
    return nth >= inputs.largeKinds.size() && nth < firstChosen();
  }

  void timed(long nth, double seconds) {
    if (isTrial(nth) && seconds > 0) {
      trials.putIfAbsent(nth, seconds);
    }
  }

  /** Nothing for any other number, or where too few trials were slow. */
  Optional<LargeKind> kind(long nth) {
    if (nth < 0 || nth >= count()) {
      return Optional.empty();
    }
    if (nth < firstChosen()) {
      return Stream.concat(inputs.largeKinds.stream(), inputs.trialKinds.stream())
          .skip(nth)
          .findFirst();
    }
    double usual =
        trials.values().stream().sorted().skip(trials.size() / 4).findFirst().orElse(0.0);
    return trials.entrySet().stream()
        .filter(trial -> trial.getValue() > SLOW_FACTOR * usual + NOISE_SECONDS)
        .sorted(Map.Entry.<Long, Double>comparingByValue().reversed())
        .skip(nth - firstChosen())
        .findFirst()
        .flatMap(trial -> kind(trial.getKey()));
  }

  Optional<StressCase> make(long nth, BooleanSupplier timeIsUp) {
    return kind(nth)
        .map(
            kind ->
                isTrial(nth)
                    ? make(kind, inputs.trialSize, timeIsUp)
                        .referenceUse(StressCase.ReferenceUse.BRIEFLY)
                    : make(kind, Integer.MAX_VALUE, timeIsUp));
  }

  private StressCase make(LargeKind kind, int most, BooleanSupplier timeIsUp) {
    Optional<InputValues> whole = inputs.largest(kind, most, timeIsUp);
    whole
        .filter(any -> kind.description.isEmpty())
        .flatMap(format::shortfall)
        .ifPresent(shortfalls::add);
    StressCase large = caseOf.apply(whole);
    large.kind = Optional.of(kind);
    large.resized =
        whole.map(
            model ->
                size ->
                    caseOf.apply(
                        inputs
                            .largest(kind, size, () -> false)
                            .map(part -> Rescaling.inProportion(part, model).orElse(part))));
    return large;
  }
}
