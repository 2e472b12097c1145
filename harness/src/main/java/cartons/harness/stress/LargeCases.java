package cartons.harness.stress;

import cartons.format.Format;
import cartons.format.edit.Rescaling;
import cartons.format.hunt.HuntInputs;
import cartons.format.hunt.LargeKind;
import cartons.format.input.InputValues;
import cartons.format.number.SeededRandom;
import cartons.harness.stress.judging.StressCase;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The large cases of a hunt, counted from 0. First come the kinds that always run. Then many more
 * kinds are tried at a small share of the size, and the slowest of those run at full size.
 */
final class LargeCases {
  private static final int REPEATED = 12;
  private static final int CHOSEN = 3;

  /** A trial is slow if it takes so many times as long as the quicker ones, and this much more. */
  private static final double SLOW_FACTOR = 1.5;

  private static final double NOISE_SECONDS = 0.01;

  /** No trial starts later than this after the first, so that slow programs still end soon. */
  private static final double TRIAL_SECONDS = 5;

  /** Why some of the largest inputs were smaller than the format allows. */
  final Set<String> shortfalls = new ConcurrentSkipListSet<>();

  private final Format format;
  private final HuntInputs inputs;
  private final Function<Optional<InputValues>, StressCase> caseOf;

  /** The seconds that the solution took on each trial, by its number. */
  private final Map<Long, Double> trials = new ConcurrentSkipListMap<>();

  private final Set<Long> late = ConcurrentHashMap.newKeySet();
  private @Nullable BooleanSupplier trialsAreOver;
  private volatile List<LargeKind> trialKinds = List.of();

  /**
   * If all the usual kinds were refused, the legal trials run at full size however quick they were.
   */
  private volatile boolean anyLargeRan;

  LargeCases(Format format, HuntInputs inputs, Function<Optional<InputValues>, StressCase> caseOf) {
    this.format = format;
    this.inputs = inputs;
    this.caseOf = caseOf;
  }

  /** Every second trial is an earlier case with its rows repeated, as long as there are any. */
  void planTrials(InputPool pool, long before, SeededRandom random) {
    List<LargeKind> kinds = new ArrayList<>(inputs.trialKinds);
    List<LargeKind> repeated =
        IntStream.range(0, inputs.trialKinds.isEmpty() ? 0 : REPEATED)
            .mapToObj(any -> pool.pick(before, random))
            .flatMap(Optional::stream)
            .map(small -> LargeKind.repeating(small, random))
            .filter(
                kind ->
                    inputs.largest(kind, Math.min(inputs.trialSize, 500), () -> false).isPresent())
            .toList();
    IntStream.range(0, repeated.size()).forEach(nth -> kinds.add(2 * nth + 1, repeated.get(nth)));
    trialKinds = kinds;
  }

  /** The number of the first case that depends on the trials. */
  int firstChosen() {
    return inputs.largeKinds.size()
        + (inputs.trialKinds.isEmpty() ? 0 : inputs.trialKinds.size() + REPEATED);
  }

  int count() {
    return firstChosen() + (inputs.trialKinds.isEmpty() ? 0 : CHOSEN);
  }

  /** Whether measured times decide what case has this number. */
  boolean restsOnTimes(long nth) {
    return nth >= inputs.largeKinds.size() && nth < count();
  }

  boolean isTrial(long nth) {
    return nth >= inputs.largeKinds.size() && nth < firstChosen();
  }

  void timed(long nth, double seconds) {
    if (isTrial(nth) && kind(nth).isPresent() && seconds > 0) {
      trials.putIfAbsent(nth, seconds);
    } else if (nth >= 0 && nth < inputs.largeKinds.size() && seconds > 0) {
      anyLargeRan = true;
    }
  }

  /** Nothing for any other number, or where too few trials were slow. */
  Optional<LargeKind> kind(long nth) {
    if (nth < 0 || nth >= count() || late.contains(nth)) {
      return Optional.empty();
    }
    if (nth < firstChosen()) {
      return Stream.concat(inputs.largeKinds.stream(), trialKinds.stream()).skip(nth).findFirst();
    }
    double usual =
        trials.values().stream().sorted().skip(trials.size() / 4).findFirst().orElse(0.0);
    return trials.entrySet().stream()
        .filter(trial -> !anyLargeRan || trial.getValue() > SLOW_FACTOR * usual + NOISE_SECONDS)
        .sorted(Map.Entry.<Long, Double>comparingByValue().reversed())
        .skip(nth - firstChosen())
        .findFirst()
        .flatMap(trial -> kind(trial.getKey()));
  }

  private synchronized boolean isLate() {
    trialsAreOver = trialsAreOver == null ? StressCases.after(TRIAL_SECONDS) : trialsAreOver;
    return trialsAreOver.getAsBoolean();
  }

  Optional<StressCase> make(long nth, BooleanSupplier timeIsUp) {
    if (isTrial(nth) && isLate()) {
      late.add(nth);
    }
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
