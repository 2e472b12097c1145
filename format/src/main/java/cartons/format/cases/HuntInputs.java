package cartons.format.cases;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.bounds.BoundedFormat;
import cartons.format.draw.SeededInputs;
import cartons.format.input.InputValues;
import cartons.format.model.InvalidTextException;
import cartons.format.number.SeededRandom;
import cartons.format.walk.WorkLimit;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** The cases that a seed gives a hunt. Any thread may ask for them. */
@API(status = INTERNAL)
public final class HuntInputs {
  private static final Pattern QUOTED = Pattern.compile("([\"'])([^\\s\"']{2,30})\\1");

  /** The first cases are too small to have parts worth relating. */
  private static final int FIRST_RELATED = 20;

  /** Each of these is worth a run at its full size. */
  public final List<LargeKind> largeKinds;

  /** These are worth one only if a program is slow on them at {@link #trialSize}. */
  public final List<LargeKind> trialKinds;

  /** About a tenth of a size of 100,000, and half of a size of 20. */
  public final int trialSize;

  public final long seed;

  private final BoundedFormat format;
  private final List<String> quoted;

  /** Some cases are made of the words that {@code source}, a program, has in quotes. */
  public HuntInputs(BoundedFormat format, long seed, String source) {
    this.format = format;
    this.seed = seed;
    largeKinds = LargeKind.allOf(format);
    trialKinds = LargeKind.mixesOf(format, seed);
    trialSize =
        format.names().stream()
            .filter(format::isSize)
            .mapToInt(size -> (int) Math.pow(format.range(size).high().doubleValue(), 0.8))
            .reduce(1, Math::max);
    quoted =
        QUOTED
            .matcher(source)
            .results()
            .map(found -> found.group(2))
            .distinct()
            .filter(this::fitsAnAlphabet)
            .toList();
  }

  private boolean fitsAnAlphabet(String word) {
    return format.names().stream().anyMatch(name -> name.type.hasLettersOf(word));
  }

  /** Throws with the reason if no input can be made. */
  public void requireSome(BooleanSupplier timeIsUp) throws InvalidTextException {
    drawing(List.of(), timeIsUp, () -> ValuePattern.NONE).any(seed, 0);
  }

  /** A small case, which may borrow pieces of the samples' words. One in four has related parts. */
  public Optional<InputValues> small(
      long number, List<InputValues> samples, BooleanSupplier timeIsUp) {
    SeededRandom random = new SeededRandom(~seed, number);
    boolean related = number >= FIRST_RELATED && number % 4 == 0;
    return drawing(samples, timeIsUp, () -> related ? new RelatedParts(random) : ValuePattern.NONE)
        .small(seed, number);
  }

  /** A large input, with no count or length above {@code size} where that can be. */
  public Optional<InputValues> largest(LargeKind kind, int size, BooleanSupplier timeIsUp) {
    return kind.maker.make(this, size, timeIsUp);
  }

  Optional<InputValues> drawn(
      int style, Supplier<ValuePattern> pattern, int size, BooleanSupplier timeIsUp) {
    return drawing(List.of(), timeIsUp, pattern).largest(seed, style, size);
  }

  /** An input with a few small changes. */
  public Optional<InputValues> mutated(InputValues input, long number, BooleanSupplier timeIsUp) {
    return Mutations.of(
        input, new SeededRandom(seed, number), new WorkLimit(Long.MAX_VALUE, timeIsUp));
  }

  private SeededInputs drawing(
      List<InputValues> samples, BooleanSupplier timeIsUp, Supplier<ValuePattern> pattern) {
    return new SeededInputs(
        format,
        timeIsUp,
        true,
        source -> {
          samples.stream().limit(4).forEach(sample -> source.words.learn(sample.firstWords(4)));
          if (!quoted.isEmpty() && source.random.percent(40)) {
            source.words.favour(source.random.among(quoted));
          }
          return PatternedSource.over(source, pattern.get());
        });
  }
}
