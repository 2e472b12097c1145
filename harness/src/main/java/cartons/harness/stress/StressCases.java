package cartons.harness.stress;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.Format;
import cartons.format.draw.SeededInputs;
import cartons.format.hunt.HuntInputs;
import cartons.format.input.InputValues;
import cartons.format.model.InvalidTextException;
import cartons.harness.engine.Budget;
import cartons.harness.engine.Cases;
import cartons.harness.engine.Shard;
import cartons.harness.stress.evidence.Evidence;
import cartons.harness.stress.evidence.EvidenceJudge;
import cartons.harness.stress.evidence.Examination;
import cartons.harness.stress.evidence.Finding;
import cartons.harness.stress.evidence.PassSummary;
import cartons.harness.stress.evidence.SetUp;
import cartons.harness.stress.judging.GeneratorProgram;
import cartons.harness.stress.judging.InputExaminer;
import cartons.harness.stress.judging.PastedText;
import cartons.harness.stress.judging.StressCase;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Which cases a hunt runs: the samples; then the generator's, or else small cases, the largest, and
 * small ones without end. One small case in three is a mutated sample.
 */
@API(status = INTERNAL)
public final class StressCases implements Cases<StressCase> {
  private static final int BEFORE_LARGEST = 300;
  private static final int SEEDS_APART = 1_000_000;

  /** The kinds of largest input that a checked build faces. */
  private static final int CHECKED_KINDS = 4;

  public final Optional<Format> format;

  /** Why some of the largest inputs were smaller than the format allows. */
  public final Set<String> shortfalls = new ConcurrentSkipListSet<>();

  final InputExaminer examiner;
  private final Optional<GeneratorProgram> generator;
  private final Optional<HuntInputs> drawn;
  private final long seed;
  private final Shard shard;
  private final List<String> names = new ArrayList<>();
  private final List<StressCase> samples = new ArrayList<>();
  private final List<InputValues> toMutate = new ArrayList<>();
  private boolean endless;

  /** With neither a format nor a generator, there are only the samples. */
  public StressCases(
      Optional<Format> format,
      String referenceSource,
      Optional<GeneratorProgram> generator,
      InputExaminer examiner,
      long seed,
      Shard shard) {
    this.format = format;
    this.generator = generator;
    this.examiner = examiner;
    this.drawn = format.map(described -> described.forHunt(seed, referenceSource));
    this.seed = seed;
    this.shard = shard;
  }

  /** An input as somebody saved it, in its clean form. */
  public StressCase read(byte[] saved) throws InvalidTextException {
    return format.isPresent()
        ? new StressCase(examiner, format.get().reader().read(saved))
        : new StressCase(examiner, PastedText.clean(saved));
  }

  /** Whether the format reads it. */
  public boolean takes(byte[] saved) {
    try {
      return read(saved).size() > 0;
    } catch (InvalidTextException e) {
      return false;
    }
  }

  /**
   * Adds an input of the user's, which runs first.
   *
   * @throws IOException if the examiner refuses it, or contradicts its stored answer
   */
  public void add(String name, StressCase input, Optional<byte[]> stored) throws IOException {
    Examination examination = examiner.examine(input, true);
    judge().requireSoundSoFar();
    if (!examination.runs()) {
      throw new IOException(name + ": " + examination);
    }
    if (stored.isPresent() && examination.isAnswered()) {
      Optional<String> clash =
          examiner.outputs.contradiction(
              input, examination.answer(), PastedText.clean(stored.get()), "the sample");
      if (clash.isPresent()) {
        throw new IOException(
            examiner.outputs.words.source()
                + " contradicts the answer of "
                + name
                + ": "
                + clash.get());
      }
    } else if (stored.isPresent()) {
      examination = examiner.outputs.checkAnswer(input, PastedText.clean(stored.get()), true);
      judge().requireSoundSoFar();
    }
    input.setExamination(examination);
    names.add(name);
    samples.add(input);
    input.values().filter(any -> input.isSmall()).ifPresent(toMutate::add);
  }

  /**
   * Makes sure that there is some input, and times the reference on a simple one. Without {@code
   * more}, only the inputs that were added run.
   *
   * @throws IOException if no input meets the format's rules
   */
  public StressCases start(boolean more, Budget budget) throws IOException {
    BooleanSupplier timeIsUp = after(Math.max(1, budget.seconds()));
    endless = more && makesCases();
    if (format.isPresent() && generator.isEmpty() && samples.isEmpty()) {
      drawn.orElseThrow().requireSome(timeIsUp);
    }
    BooleanSupplier enough = after(1);
    Stream.concat(
            samples.stream(),
            LongStream.range(0, generator.isPresent() ? 3 : 20)
                .filter(any -> makesCases())
                .mapToObj(number -> made(number, number == 0 ? timeIsUp : enough)))
        .filter(input -> input.size() > 0)
        .min(
            Comparator.comparingDouble(
                input -> input.weight() * (1.0 + (double) input.largestValue())))
        .ifPresent(examiner::calibrate);
    return this;
  }

  static BooleanSupplier after(double seconds) {
    long start = System.nanoTime();
    return () -> (System.nanoTime() - start) / 1e9 > seconds;
  }

  boolean makesCases() {
    return format.isPresent() || generator.isPresent();
  }

  @Override
  public StressCase at(long position) {
    return at(position, () -> false);
  }

  @Override
  public StressCase at(long position, BooleanSupplier timeIsUp) {
    long number = shard.number(position);
    return number < samples.size()
        ? samples.get((int) number)
        : made(number - samples.size(), timeIsUp);
  }

  @Override
  public void ran(long position, StressCase input) {
    long number = shard.number(position) - samples.size();
    Evidence.Origin origin =
        number < 0
            ? Evidence.Origin.GIVEN
            : isLargest(number) ? Evidence.Origin.LARGEST : Evidence.Origin.GENERATED;
    examiner.evidence.ran(position, origin, input, input.sizes(), input.examination());
    judge().requireSoundSoFar();
  }

  /** The case of this number, the samples not counted. */
  StressCase made(long number) {
    return made(number, () -> false);
  }

  private StressCase made(long number, BooleanSupplier timeIsUp) {
    if (generator.isPresent()) {
      return generator
          .get()
          .make(
              Math.floorMod((seed - 1) * SEEDS_APART + number, Integer.MAX_VALUE) + 1L,
              format,
              examiner);
    }
    HuntInputs inputs = drawn.orElseThrow();
    if (isLargest(number)) {
      long kind = number - BEFORE_LARGEST;
      StressCase largest = caseOf(inputs.largest(kind, Integer.MAX_VALUE, timeIsUp));
      largest.values().flatMap(format.orElseThrow()::shortfall).ifPresent(shortfalls::add);
      largest.resized = Optional.of(size -> caseOf(inputs.largest(kind, size, () -> false)));
      return largest;
    }
    Supplier<Optional<InputValues>> mutated =
        () ->
            toMutate.isEmpty()
                ? Optional.empty()
                : inputs.mutated(
                    toMutate.get((int) (number / 3 % toMutate.size())), number, timeIsUp);
    return caseOf(
        (number % 3 == 2 ? mutated.get() : Optional.<InputValues>empty())
            .or(() -> inputs.small(number, toMutate, timeIsUp))
            .or(mutated));
  }

  private boolean isLargest(long number) {
    return generator.isEmpty()
        && number >= BEFORE_LARGEST
        && number < BEFORE_LARGEST + SeededInputs.KINDS_OF_LARGEST;
  }

  StressCase caseOf(Optional<InputValues> values) {
    return values
        .map(made -> new StressCase(examiner, made))
        .orElseGet(
            () ->
                StressCase.missing(
                    examiner,
                    Examination.of(
                        Examination.Kind.REFUSED, "no draw met the format's rules", "")));
  }

  @Override
  public int fixed() {
    return shard.share(
        samples.size()
            + (endless && generator.isEmpty()
                ? BEFORE_LARGEST + SeededInputs.KINDS_OF_LARGEST
                : 0));
  }

  @Override
  public boolean isFixed(long position) {
    long number = shard.number(position) - samples.size();
    return number < 0 || isLargest(number);
  }

  @Override
  public long count() {
    return endless ? Long.MAX_VALUE : fixed();
  }

  @Override
  public String name(long position) {
    long number = shard.number(position);
    return number < samples.size() ? names.get((int) number) : Cases.super.name(position);
  }

  @Override
  public LongStream toCheck(long done) {
    return IntStream.range(0, shard.share(samples.size() + BEFORE_LARGEST + CHECKED_KINDS))
        .filter(examiner.evidence::hasSeen)
        .asLongStream();
  }

  /** What weakens the pass of a hunt that found nothing. Throws if it has earned none. */
  public List<Finding> judgePass() {
    examiner.outputs.testChecker();
    return judge().judgePass();
  }

  public Evidence evidence() {
    return examiner.evidence;
  }

  public PassSummary summary() {
    return new PassSummary(setUp(), examiner.evidence);
  }

  EvidenceJudge judge() {
    return new EvidenceJudge(setUp(), examiner.evidence);
  }

  private SetUp setUp() {
    return new SetUp(
        examiner.reference.map(program -> program.name).orElse(""),
        examiner.outputs.checker.map(checker -> checker.program().name).orElse(""),
        generator.map(maker -> maker.program().name).orElse(""),
        examiner.outputs.words.tolerance().orElse(0),
        endless,
        fixed() > shard.share(samples.size() + BEFORE_LARGEST));
  }
}
