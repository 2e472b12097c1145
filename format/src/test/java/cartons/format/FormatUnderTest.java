package cartons.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cartons.format.cases.HuntInputs;
import cartons.format.draw.SeededInputs;
import cartons.format.edit.Proposals;
import cartons.format.edit.Rescaling;
import cartons.format.input.InputMeasures;
import cartons.format.input.InputValues;
import cartons.format.input.SimplicityOrder;
import cartons.format.model.InvalidTextException;
import cartons.format.read.InputReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The module's public API in strings. A wrong format or a refused input is an IOException. */
final class FormatUnderTest {
  static final int KINDS_OF_LARGEST = SeededInputs.KINDS_OF_LARGEST;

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
  private final String source;

  private FormatUnderTest(Format format, String source) {
    this.source = source;
    this.format = format;
  }

  static FormatUnderTest parse(String text) throws IOException {
    return new FormatUnderTest(Format.parse(text), "");
  }

  static String decode(byte[] saved) {
    return InputReader.decode(saved);
  }

  FormatUnderTest withWordsOf(String source) {
    return new FormatUnderTest(format, source);
  }

  /** Why strict validation refuses an input. Strict reading must say just the same. */
  Optional<String> refusal(String input) {
    Optional<String> validating = Optional.empty();
    try {
      format.reader().validate(input.getBytes(UTF_8));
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
    return text(format.reader().read(saved));
  }

  String gen(long seed) throws IOException {
    return text(format.generate(seed, false));
  }

  String genLargest(long seed) throws IOException {
    return text(format.generate(seed, true));
  }

  /** A tiny input, or else the reason that none could be made. */
  String any(long seed) throws IOException {
    format.forHunt(seed, source).requireSome(() -> false);
    return IntStream.range(0, 5)
        .mapToObj(number -> format.forHunt(seed, source).small(number, List.of(), () -> false))
        .flatMap(Optional::stream)
        .map(FormatUnderTest::text)
        .findFirst()
        .orElseThrow();
  }

  Optional<String> randomCase(long seed, long number, String... samples) throws IOException {
    List<InputValues> read = new ArrayList<>();
    for (String sample : samples) {
      read.add(values(sample));
    }
    return format.forHunt(seed, source).small(number, read, () -> false).map(FormatUnderTest::text);
  }

  Optional<String> largest(long seed, int kind, int size) {
    HuntInputs inputs = format.forHunt(seed, source);
    return inputs
        .largest(inputs.largeKinds.get(kind), size, () -> false)
        .map(FormatUnderTest::text);
  }

  Optional<String> mutated(String sample, long number) throws IOException {
    return format
        .forHunt(1, source)
        .mutated(values(sample), number, () -> false)
        .map(FormatUnderTest::text);
  }

  Optional<String> withLargest(String input, long largest) throws IOException {
    return Rescaling.withLargest(values(input), largest).map(FormatUnderTest::text);
  }

  /** Negative if the first input is the simpler. */
  int compare(String first, String second) throws IOException {
    return SimplicityOrder.SIMPLER_FIRST.compare(values(first), values(second));
  }

  /** The tokens, the weight, the longest part and the largest value. */
  String measures(String input) throws IOException {
    return spelled(InputMeasures.of(values(input)));
  }

  static String measuresWithoutFormat(String input) {
    return spelled(InputMeasures.of(input.getBytes(UTF_8)));
  }

  String extents(String input) throws IOException {
    return InputMeasures.largestByName(values(input)).toString();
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

  private InputValues values(String input) throws InvalidTextException {
    return format.reader().readStrictly(input.getBytes(UTF_8));
  }

  private static String text(InputValues values) {
    return new String(values.bytes(), UTF_8);
  }

  private static String spelled(InputMeasures of) {
    return of.tokens() + " " + of.weight() + " " + of.longestList() + " " + of.largestValue();
  }

  /** Takes each proposal that is simpler and meets the predicate. */
  private static final class Shrinker implements Proposals {
    private final Predicate<String> holds;
    private InputValues best;

    Shrinker(InputValues start, Predicate<String> holds) {
      this.best = start;
      this.holds = holds;
    }

    @Override
    public InputValues best() {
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
    public int offerFirst(int count, IntFunction<Optional<InputValues>> proposal) {
      for (int nth = 0; nth < count; nth++) {
        if (takes(proposal.apply(nth))) {
          return nth;
        }
      }
      return -1;
    }

    /** Tries the few lowest numbers in turn, and then bisects. */
    @Override
    public void lower(long current, LongFunction<Optional<InputValues>> proposal) {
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

    private boolean takes(Optional<InputValues> proposal) {
      Optional<InputValues> taken =
          proposal.filter(
              made ->
                  SimplicityOrder.SIMPLER_FIRST.compare(made, best) < 0 && holds.test(text(made)));
      best = taken.orElse(best);
      return taken.isPresent();
    }
  }
}
