package cartons.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.function.Predicate;

/** The module's public API in strings. A wrong format or a refused input is an IOException. */
final class FormatUnderTest {
  static final int KINDS_OF_LARGEST = Format.KINDS_OF_LARGEST;

  /** The shrinking passes, in the order in which the module lists them. */
  enum Pass {
    ENDS,
    LONG_RUNS,
    TOGETHER,
    RUNS,
    EDGES,
    EQUAL_ONES,
    ALONE,
    LETTERS,
    DROP_AND_CHANGE,
    IN_PAIRS
  }

  private final Format format;

  private FormatUnderTest(Format format) {
    this.format = format;
  }

  static FormatUnderTest parse(String text) throws IOException {
    return new FormatUnderTest(Format.parse(text));
  }

  static String decode(byte[] saved) {
    return Format.decode(saved);
  }

  FormatUnderTest withWordsOf(String source) {
    return new FormatUnderTest(format.withWordsOf(source));
  }

  /** Why strict validation refuses an input. Strict reading must say just the same. */
  Optional<String> refusal(String input) {
    Optional<String> validating = Optional.empty();
    try {
      format.validate(input.getBytes(UTF_8));
    } catch (InvalidTextException refused) {
      validating = Optional.of(String.valueOf(refused.getMessage()));
    }
    try {
      assertThat(text(values(input))).isEqualTo(input);
      assertThat(validating).as(input).isEmpty();
    } catch (InvalidTextException refused) {
      assertThat(validating).as(input).contains(String.valueOf(refused.getMessage()));
    }
    return validating;
  }

  /** Reads leniently, and gives the clean text. */
  String read(byte[] saved) throws IOException {
    return text(format.read(saved));
  }

  String gen(long seed) throws IOException {
    return text(format.generate(seed, false));
  }

  String genLargest(long seed) throws IOException {
    return text(format.generate(seed, true));
  }

  /** A tiny input, or else the reason that none could be made. */
  String any(long seed) throws IOException {
    return text(format.any(seed, 0));
  }

  Optional<String> randomCase(long seed, long number, String... samples) throws IOException {
    List<Values> read = new ArrayList<>();
    for (String sample : samples) {
      read.add(values(sample));
    }
    return format.random(seed, number, read).map(FormatUnderTest::text);
  }

  Optional<String> largest(long seed, int kind, int size) {
    return format.largest(seed, kind, size).map(FormatUnderTest::text);
  }

  Optional<String> mutated(String sample, long number) throws IOException {
    return format.mutated(values(sample), 1, number).map(FormatUnderTest::text);
  }

  Optional<String> withLargest(String input, long largest) throws IOException {
    return values(input).withLargest(largest).map(FormatUnderTest::text);
  }

  /** Negative if the first input is the simpler. */
  int compare(String first, String second) throws IOException {
    return Values.SIMPLER.compare(values(first), values(second));
  }

  /** The tokens, the weight, the longest part and the largest value. */
  String measures(String input) throws IOException {
    return spelled(values(input).measures());
  }

  static String measuresWithoutFormat(String input) {
    return spelled(Values.Measures.of(input.getBytes(UTF_8)));
  }

  String extents(String input) throws IOException {
    return InputExtents.of(values(input)).toString();
  }

  String shrink(String input, Predicate<String> holds) throws IOException {
    return shrink(input, List.of(Pass.values()), holds);
  }

  /** Runs the passes until none gains. The predicate sees each proposal that is simpler. */
  String shrink(String input, List<Pass> passes, Predicate<String> holds) throws IOException {
    assertThat(Proposals.PASSES).hasSameSizeAs(Pass.values());
    Shrinker shrinker = new Shrinker(values(input), holds);
    String before;
    do {
      before = text(shrinker.best);
      passes.forEach(
          pass -> Proposals.PASSES.get(List.of(Pass.values()).indexOf(pass)).accept(shrinker));
    } while (!before.equals(text(shrinker.best)));
    return before;
  }

  private Values values(String input) throws InvalidTextException {
    return format.readStrictly(input.getBytes(UTF_8));
  }

  private static String text(Values values) {
    return new String(values.bytes(), UTF_8);
  }

  private static String spelled(Values.Measures of) {
    return of.tokens() + " " + of.weight() + " " + of.longest() + " " + of.largestValue();
  }

  /** Takes each proposal that is simpler and meets the predicate. */
  private static final class Shrinker implements Proposals {
    private final Predicate<String> holds;
    private Values best;

    Shrinker(Values start, Predicate<String> holds) {
      this.best = start;
      this.holds = holds;
    }

    @Override
    public Values best() {
      return best;
    }

    @Override
    public boolean isOpen() {
      return true;
    }

    @Override
    public boolean areCheap() {
      return true;
    }

    @Override
    public int offerFirst(int count, IntFunction<Optional<Values>> proposal) {
      for (int nth = 0; nth < count; nth++) {
        if (takes(proposal.apply(nth))) {
          return nth;
        }
      }
      return -1;
    }

    /** Tries the few lowest numbers in turn, and then bisects. */
    @Override
    public void lower(long current, LongFunction<Optional<Values>> proposal) {
      long refused = -1;
      long taken = current;
      while (refused + 1 < taken) {
        long next = refused < 3 ? refused + 1 : refused + (taken - refused) / 2;
        if (takes(proposal.apply(next))) {
          taken = next;
        } else {
          refused = next;
        }
      }
    }

    private boolean takes(Optional<Values> proposal) {
      Optional<Values> taken =
          proposal.filter(made -> Values.SIMPLER.compare(made, best) < 0 && holds.test(text(made)));
      best = taken.orElse(best);
      return taken.isPresent();
    }
  }
}
