package cartons.harness.stress;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.Format;
import cartons.format.model.InvalidTextException;
import cartons.harness.Outcome;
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
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Which cases a hunt runs: the samples, and then those that {@link CaseMaker} makes. */
@API(status = INTERNAL)
public final class StressCases implements Cases<StressCase> {
  /** A hunt of many hours must not fill the heap, so no more passes than this are remembered. */
  private static final int MOST_REMEMBERED = 100_000;

  /** How many cases are made from what was known before the first of them. */
  private static final int ROUND = 100;

  /** The kinds of largest input that a checked build faces. */
  private static final int CHECKED_KINDS = 4;

  public final Optional<Format> format;

  final InputExaminer examiner;
  private final Optional<GeneratorProgram> generator;
  final CaseMaker maker;
  private final Shard shard;
  private final List<String> names = new ArrayList<>();
  private final List<StressCase> samples = new ArrayList<>();

  /** What became of each small input that has passed, by its fingerprint. */
  private final Map<Long, Examination> passed = new ConcurrentHashMap<>();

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
    this.maker = new CaseMaker(format, referenceSource, generator, examiner, seed);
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
    input.values().filter(any -> input.isSmall()).ifPresent(maker.samples::add);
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
    if (samples.isEmpty()) {
      maker.requireSome(timeIsUp);
    }
    BooleanSupplier enough = after(1);
    Stream.concat(
            samples.stream(),
            LongStream.range(0, generator.isPresent() ? 3 : 20)
                .filter(any -> makesCases())
                .mapToObj(number -> maker.make(number, 0, number == 0 ? timeIsUp : enough)))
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
        : maker.make(number - samples.size(), startOfRound(position), timeIsUp);
  }

  /**
   * The first large input has a round to itself, since a run with none beside it is cut off sooner.
   * The kinds that are chosen by their trials must wait for those.
   */
  @Override
  public long startRound(long position) {
    long learnt = startOfRound(position);
    if (position == learnt) {
      maker.startRound(position);
    }
    if (position == positionOfLarge(0)) {
      maker.startLarge(learnt);
    }
    return maker.large.stream()
        .flatMapToLong(large -> LongStream.of(0, 1, large.firstChosen()))
        .map(nth -> positionOfLarge((int) nth))
        .filter(end -> end > position)
        .reduce(learnt + ROUND, Math::min);
  }

  private static long startOfRound(long position) {
    return position - position % ROUND;
  }

  private int positionOfLarge(int nth) {
    return shard.share(samples.size() + CaseMaker.BEFORE_LARGE + nth);
  }

  @Override
  public void ran(long position, StressCase input, Outcome outcome) {
    long number = shard.number(position) - samples.size();
    Evidence.Origin origin = number < 0 ? Evidence.Origin.GIVEN : maker.origin(number);
    Examination examination = input.examination();
    examiner.evidence.ran(position, origin, input, input::sizes, examination);
    judge().requireSoundSoFar();
    maker.learn(number, position, input, outcome);
    if (!outcome.failed()
        && input.size() > 0
        && input.isSmall()
        && examination.answer().length < 1000
        && passed.size() < MOST_REMEMBERED) {
      passed.put(input.fingerprint(), examination);
    }
  }

  @Override
  public boolean repeatsAPass(StressCase input) {
    Optional<Examination> earlier = Optional.ofNullable(passed.get(input.fingerprint()));
    earlier.ifPresent(input::setExamination);
    return earlier.isPresent();
  }

  @Override
  public int fixed() {
    return endless && maker.large.isPresent()
        ? positionOfLarge(maker.large.get().count())
        : shard.share(samples.size());
  }

  @Override
  public boolean isFixed(long position) {
    long number = shard.number(position) - samples.size();
    return number < 0 || maker.largeKind(number).isPresent();
  }

  @Override
  public long count() {
    return endless ? Long.MAX_VALUE : fixed();
  }

  @Override
  public String name(long position) {
    long number = shard.number(position);
    return number < samples.size()
        ? names.get((int) number)
        : Cases.super.name(position)
            + maker
                .largeKind(number - samples.size())
                .filter(kind -> !kind.description.isEmpty())
                .map(kind -> " (" + kind.description + ")")
                .orElse("");
  }

  @Override
  public LongStream toCheck(long done) {
    return IntStream.range(0, positionOfLarge(CHECKED_KINDS))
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

  /** Why some of the largest inputs were smaller than the format allows. */
  public Set<String> shortfalls() {
    return maker.large.map(large -> large.shortfalls).orElse(Set.of());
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
        fixed() > positionOfLarge(0));
  }
}
