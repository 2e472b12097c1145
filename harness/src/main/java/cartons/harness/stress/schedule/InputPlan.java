package cartons.harness.stress.schedule;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.Format;
import cartons.format.cases.HuntInputs;
import cartons.format.input.InputValues;
import cartons.harness.Clock;
import cartons.harness.engine.Shard;
import cartons.harness.stress.evidence.Evidence;
import cartons.harness.stress.input.StressInput;
import cartons.harness.stress.programs.Generator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Lists the phases of a hunt. A new source of inputs is one class, and one line here. */
@API(status = INTERNAL)
public final class InputPlan {
  private static final int BEFORE_LARGE = 300;

  /** From this size on, the reference is first given a part of a large input. */
  private static final int WORTH_A_PART = 100;

  final List<Phase> phases = new ArrayList<>();
  private final List<StressInput> given;
  private InputSource small = (number, earlier, timeIsUp) -> Optional.empty();

  /** A hunt of these inputs alone, until more are added. */
  public InputPlan(List<StressInput> given) {
    this.given = given;
    InputSource inOrder = (number, earlier, timeIsUp) -> Optional.of(given.get((int) number));
    phases.add(Phase.fixed(inOrder, given.size()));
  }

  public void addGenerator(Generator generator, Optional<Format> format, long seed, Evidence seen) {
    small = new GeneratorInputs(generator, format, seed, seen);
    phases.add(Phase.small(small, 0, Integer.MAX_VALUE));
  }

  public void addFormat(Format format, HuntInputs inputs, Shard shard, Evidence seen, Clock clock) {
    List<InputValues> samples =
        given.stream()
            .filter(StressInput::isSmall)
            .flatMap(each -> each.values().stream())
            .toList();
    InputSource drawn = new DrawnInputs(inputs, samples);
    InputSource ofSamples = new MutatedInputs(inputs, samples);
    InputSource ofEarlier = new MutatedInputs(inputs, List.of());
    small =
        new SourcesInTurn(
            List.of(drawn, drawn, ofSamples, ofEarlier, drawn, ofEarlier), inputs.seed, seen);
    TrialInputs trials = new TrialInputs(inputs, clock);
    InputSource part =
        (number, earlier, timeIsUp) -> trials.make(inputs.largeKinds.get(0), timeIsUp);
    InputSource slowest = new SlowestTrials(inputs, shard.count() == 1);

    phases.add(Phase.small(small, 0, BEFORE_LARGE));
    phases.add(Phase.fixed(part, inputs.trialSize >= WORTH_A_PART ? 1 : 0));
    phases.add(Phase.fixed(new LargestInputs(format, inputs, seen), inputs.largeKinds.size()));
    phases.add(Phase.fixed(trials, trials.count()));
    phases.add(new Phase(slowest, 0, SlowestTrials.COUNT, true, false));
    phases.add(Phase.small(small, BEFORE_LARGE, Integer.MAX_VALUE));
  }

  /** Those of the first so many small inputs that depend on no others, made as they are wanted. */
  public Stream<StressInput> firstSmall(int count, BooleanSupplier timeIsUp) {
    return IntStream.range(0, count)
        .takeWhile(number -> !timeIsUp.getAsBoolean())
        .boxed()
        .flatMap(number -> small.make(number, EarlierRounds.NONE, timeIsUp).stream());
  }
}
