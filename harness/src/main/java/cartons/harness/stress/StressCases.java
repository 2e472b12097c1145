package cartons.harness.stress;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.Format;
import cartons.format.InvalidTextException;
import cartons.format.Values;
import cartons.harness.Outcome;
import cartons.harness.engine.Cases;
import cartons.harness.engine.Shard;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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

  public final Tally tally = new Tally();
  final Optional<Format> format;
  final Jury jury;
  private final Optional<Auxiliary> generator;
  private final long seed;
  private final Shard shard;
  private final List<String> names = new ArrayList<>();
  private final List<StressCase> samples = new ArrayList<>();
  private final List<Values> toMutate = new ArrayList<>();
  private boolean endless;

  /** With neither a format nor a generator, there are only the samples. */
  public StressCases(
      Optional<Format> format, Optional<Auxiliary> generator, Jury jury, long seed, Shard shard) {
    this.format = format;
    this.generator = generator;
    this.jury = jury;
    this.seed = seed;
    this.shard = shard;
  }

  /** An input as somebody saved it, in its clean form. */
  public StressCase read(byte[] saved) throws InvalidTextException {
    return format.isPresent()
        ? new StressCase(jury, format.get().read(saved))
        : new StressCase(
            jury, Format.decode(saved).replaceFirst("(?<!\n)\\z", "\n").getBytes(UTF_8));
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
   * @throws IOException if the jury refuses it, or contradicts its stored answer
   */
  public void add(String name, StressCase input, Optional<byte[]> stored) throws IOException {
    Ruling ruling = jury.examine(input, true);
    if (!ruling.runs()) {
      throw new IOException(name + ": " + ruling);
    }
    Optional<byte[]> answer = stored.map(text -> Format.decode(text).getBytes(UTF_8));
    boolean answered = ruling.kind() == Ruling.Kind.ANSWERED;
    Optional<String> clash =
        answer
            .filter(any -> answered)
            .flatMap(text -> jury.outputs.contradiction(input, ruling.answer(), text));
    if (clash.isPresent()) {
      throw new IOException(
          jury.reference.orElseThrow().name
              + " contradicts the answer of "
              + name
              + ": "
              + clash.get());
    }
    input.rule(answered ? ruling : answer.map(Ruling::answered).orElse(ruling));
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
  public StressCases start(boolean more) throws IOException {
    endless = more && makesCases();
    if (format.isPresent() && generator.isEmpty() && samples.isEmpty()) {
      format.get().any(seed, 0);
    }
    Stream.concat(
            samples.stream(),
            LongStream.range(0, generator.isPresent() ? 3 : 20)
                .filter(any -> makesCases())
                .mapToObj(this::made))
        .filter(input -> input.size() > 0)
        .min(
            Comparator.comparingDouble(
                input -> input.weight() * (1.0 + (double) input.largestValue())))
        .ifPresent(jury::calibrate);
    return this;
  }

  boolean makesCases() {
    return format.isPresent() || generator.isPresent();
  }

  /** Whether a hunt of so many cases came to the largest inputs, if there are any. */
  public boolean reachedLargest(long done) {
    return done >= fixed() || tally.hasSeen(fixed() - 1);
  }

  @Override
  public StressCase at(long position) {
    if (tally.isHopeless(shard.share(samples.size()), false)) {
      throw new UncheckedIOException(tally.nothingCompared());
    }
    long number = shard.number(position);
    StressCase input =
        number < samples.size() ? samples.get((int) number) : made(number - samples.size());
    input.listener = ruling -> tally.note(position, ruling, input.size());
    return input;
  }

  /** The case of this number, the samples not counted. */
  StressCase made(long number) {
    if (generator.isPresent()) {
      return generated(
          generator.get(),
          Math.floorMod((seed - 1) * SEEDS_APART + number, Integer.MAX_VALUE) + 1L);
    }
    if (isLargest(number)) {
      StressCase largest = largest(number - BEFORE_LARGEST, Integer.MAX_VALUE);
      largest.resized = Optional.of(size -> largest(number - BEFORE_LARGEST, size));
      return largest;
    }
    Format described = format.orElseThrow();
    Supplier<Optional<Values>> mutated =
        () ->
            toMutate.isEmpty()
                ? Optional.empty()
                : described.mutated(
                    toMutate.get((int) (number / 3 % toMutate.size())), seed, number);
    return caseOf(
        (number % 3 == 2 ? mutated.get() : Optional.<Values>empty())
            .or(() -> described.random(seed, number, toMutate))
            .or(mutated));
  }

  private boolean isLargest(long number) {
    return generator.isEmpty()
        && number >= BEFORE_LARGEST
        && number < BEFORE_LARGEST + Format.KINDS_OF_LARGEST;
  }

  private StressCase largest(long kind, int size) {
    return caseOf(format.orElseThrow().largest(seed, kind, size));
  }

  StressCase caseOf(Optional<Values> values) {
    return values
        .map(made -> new StressCase(jury, made))
        .orElseGet(
            () ->
                StressCase.missing(
                    jury, Ruling.of(Ruling.Kind.REFUSED, "no draw met the format's rules", "")));
  }

  private StressCase generated(Auxiliary program, long itsSeed) {
    Outcome run = program.call(Call.generator(itsSeed), Auxiliary.PATIENT_SECONDS, false);
    if (run.failed() || new String(run.output(), UTF_8).isBlank()) {
      return StressCase.missing(
          jury,
          Ruling.of(
              Ruling.Kind.FAILED,
              program.name + " failed",
              run.failed() ? run.reason() : "It printed nothing."));
    }
    try {
      return read(run.output());
    } catch (InvalidTextException e) {
      return StressCase.missing(
          jury,
          Ruling.of(
              Ruling.Kind.FAILED,
              program.name + " broke the format",
              "seed " + itsSeed + ", " + e.getMessage()));
    }
  }

  @Override
  public int fixed() {
    return shard.share(
        samples.size()
            + (endless && generator.isEmpty() ? BEFORE_LARGEST + Format.KINDS_OF_LARGEST : 0));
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
        .filter(tally::hasSeen)
        .asLongStream();
  }

  /**
   * What a hunt that found nothing has shown.
   *
   * @throws IOException if that is nothing, or the checker failed
   */
  public String summary() throws IOException {
    if (jury.outputs.trouble().isPresent()) {
      throw new IOException(jury.outputs.trouble().get());
    }
    if (tally.isHopeless(shard.share(samples.size()), true)
        || !tally.hasAny(
            ruling ->
                jury.reference.isPresent()
                    ? ruling.kind() == Ruling.Kind.ANSWERED
                    : ruling.runs())) {
      throw tally.nothingCompared();
    }
    return tally.summary(jury.reference.isEmpty() && jury.outputs.checker.isPresent());
  }
}
