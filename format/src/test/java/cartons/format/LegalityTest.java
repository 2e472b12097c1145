package cartons.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever is generated, mutated or proposed is read back as legal. */
class LegalityTest {
  private static final List<String> PIECES =
      List.of(
          ("n m a s i t [ ] ( ) { } ; ; \n"
                  + " \n"
                  + " : times one of in <= <= < = != , | + - * / % ^ 0 1 2 10 1e9 1e18 0.5 \"ab\""
                  + " \"S\" sum count min max distinct permutation sorted increasing tree connected"
                  + " simple decimals # $ \\le ⁵ _")
              .split(" ", -1));

  private static void readBack(Format format, Values made) {
    assertThatCode(() -> format.readStrictly(made.bytes()))
        .as(() -> new String(made.bytes(), UTF_8))
        .doesNotThrowAnyException();
  }

  /** Reads back the first few proposals of each offer, and takes none. */
  private record Reader(Format format, Values best) implements Proposals {
    @Override
    public boolean areCheap() {
      return true;
    }

    @Override
    public boolean isOpen() {
      return true;
    }

    @Override
    public int offerFirst(int count, IntFunction<Optional<Values>> proposal) {
      IntStream.range(0, Math.min(count, 6))
          .forEach(nth -> proposal.apply(nth).ifPresent(made -> readBack(format, made)));
      return -1;
    }

    @Override
    public void lower(long current, LongFunction<Optional<Values>> proposal) {
      offerFirst(current > 0 ? 2 : 0, nth -> proposal.apply(nth * (current - 1)));
    }
  }

  private static void exercise(Format format, Values made, long number) {
    readBack(format, made);
    format.mutated(made, 1, number).ifPresent(changed -> readBack(format, changed));
    if (made.measures().weight() < 30) {
      Proposals.PASSES.forEach(pass -> pass.accept(new Reader(format, made)));
    }
  }

  @ParameterizedTest
  @MethodSource("cartons.format.Formats#all")
  void everyCaseIsMadeAndLegal(String described) throws Exception {
    Format format = Format.parse(described);
    for (int number = 0; number < 120; number += 3) {
      exercise(format, format.random(1, number, List.of()).orElseThrow(), number);
    }
    for (int kind = 0; kind < Format.KINDS_OF_LARGEST; kind++) {
      readBack(format, format.largest(1, kind, 60).orElseThrow());
    }
  }

  @Test
  void someWordsComeFromThoseThatASourceQuotes() throws Exception {
    Format format =
        Format.parse("s; s in \"a-z\"; |s| <= 20")
            .withWordsOf("print('YES' if 'quartz' in s else 'NO')");
    assertThat(
            LongStream.range(0, 500)
                .mapToObj(
                    number ->
                        new String(
                            format.random(1, number, List.of()).orElseThrow().bytes(), UTF_8)))
        .anyMatch(text -> text.contains("quartz"));
  }

  @Test
  void oneLargestTestTakesAWholeSumAndAnotherHasManyTests() throws Exception {
    Format format =
        Format.parse("t; t times: { n; a[n] }; 1 <= t <= 100; 1 <= n; sum(n) <= 5000; 1 <= a <= n");
    assertThat(new String(format.generate(1, true).bytes(), UTF_8)).startsWith("1\n5000\n");
    assertThat(new String(format.generate(3, true).bytes(), UTF_8)).startsWith("100\n");
  }

  @Property(tries = 800, seed = "1")
  void anyTextGivesAFormatOrOneLine(@ForAll("texts") String text) {
    try {
      Format format = Format.parse(text);
      exercise(format, format.any(1, 0), 0);
    } catch (InvalidTextException e) {
      assertThat(e.getMessage()).matches("line \\d+, column \\d+: .+");
    }
  }

  /** Noise, strings of the language's own pieces, and real formats with a few pieces changed. */
  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.frequencyOf(
        Tuple.of(1, Arbitraries.strings().ofMaxLength(40)),
        Tuple.of(
            1, Arbitraries.of(PIECES).list().ofMaxSize(25).map(pieces -> String.join(" ", pieces))),
        Tuple.of(8, Arbitraries.longs().map(LegalityTest::damaged)));
  }

  static String damaged(long seed) {
    Dice dice = new Dice(seed, 0);
    List<String> words =
        new ArrayList<>(
            List.of(dice.among(Formats.ALL).split(" |(?=[;,()\\[\\]])|(?<=[(\\[])", -1)));
    for (int left = 1 + dice.below(2); left > 0; left--) {
      String other = dice.percent(20) ? "" : dice.among(dice.percent(50) ? words : PIECES);
      words.set(dice.below(words.size()), other);
    }
    return String.join(" ", words);
  }

  @Property(tries = 400, seed = "1")
  void aDamagedInputIsLegalOrGetsOneLine(@ForAll long seed) throws Exception {
    Dice dice = new Dice(seed, 0);
    Format format = Format.parse(dice.among(Formats.ALL));
    byte[] text = format.any(seed, 0).bytes();
    text[dice.below(text.length)] =
        (byte) (dice.percent(70) ? "0129-. \n".charAt(dice.below(8)) : dice.next());
    try {
      readBack(format, format.read(text));
    } catch (InvalidTextException e) {
      assertThat(e.getMessage()).matches("line \\d+, column \\d+: .+");
    }
  }
}
