package cartons.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Formats of real problems give legal inputs, and any other text gets at worst a plain error. */
class LegalityTest {
  private static final List<String> PIECES =
      List.of(
          ("n m a s i t [ ] ( ) { } ; ; \n"
                  + " \n"
                  + " : times one of in <= <= < = != , | + - * / % ^ 0 1 2 10 1e9 1e18 0.5 \"ab\""
                  + " \"S\" sum count min max distinct permutation sorted increasing tree connected"
                  + " simple decimals # $ \\le ⁵ _")
              .split(" ", -1));

  private static String legal(FormatUnderTest format, String input) {
    assertThat(format.refusal(input)).as(input).isEmpty();
    return input;
  }

  @ParameterizedTest
  @MethodSource("cartons.format.Formats#all")
  void casesAndMutantsAreMadeAndLegal(String described) throws IOException {
    FormatUnderTest format = FormatUnderTest.parse(described);
    List<String> mutants = new ArrayList<>();
    for (int number = 0; number < 120; number += 3) {
      String input = legal(format, format.randomCase(1, number).orElseThrow());
      format.mutated(input, number).ifPresent(mutants::add);
    }
    assertThat(mutants).hasSizeGreaterThanOrEqualTo(10).allSatisfy(mutant -> legal(format, mutant));
  }

  @ParameterizedTest
  @MethodSource("cartons.format.Formats#all")
  void largestInputsAreLegalAndShrinkToAFewTokens(String described) throws IOException {
    FormatUnderTest format = FormatUnderTest.parse(described);
    for (int kind = 0; kind < FormatUnderTest.KINDS_OF_LARGEST; kind++) {
      String input = legal(format, format.largest(1, kind, 8).orElseThrow());
      String least = format.shrink(input, proposal -> !legal(format, proposal).isEmpty());
      assertThat(format.compare(least, input)).as(input).isNotPositive();
      assertThat(least).hasSizeLessThan(30);
    }
    legal(format, format.largest(1, 0, 60).orElseThrow());
  }

  @Property(tries = 800, seed = "1")
  void anyTextGivesAFormatOrOneLine(@ForAll("texts") String text) {
    try {
      FormatUnderTest format = FormatUnderTest.parse(text);
      String input = legal(format, format.any(1));
      format.mutated(input, 0).ifPresent(mutant -> legal(format, mutant));
      if (input.length() < 60) {
        assertThat(format.shrink(input, proposal -> legal(format, proposal).isEmpty()))
            .isEqualTo(input);
      }
    } catch (IOException e) {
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

  private static String among(List<String> options, SplittableRandom random) {
    return options.get(random.nextInt(options.size()));
  }

  static String damaged(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<String> words =
        new ArrayList<>(
            List.of(among(Formats.ALL, random).split(" |(?=[;,()\\[\\]])|(?<=[(\\[])", -1)));
    for (int left = random.nextInt(1, 3); left > 0; left--) {
      String other =
          random.nextInt(5) == 0 ? "" : among(random.nextBoolean() ? words : PIECES, random);
      words.set(random.nextInt(words.size()), other);
    }
    return String.join(" ", words);
  }

  @Property(tries = 400, seed = "1")
  void aDamagedInputIsLegalOrGetsOneLine(@ForAll long seed) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    FormatUnderTest format = FormatUnderTest.parse(among(Formats.ALL, random));
    byte[] text = format.any(seed).getBytes(UTF_8);
    text[random.nextInt(text.length)] =
        (byte) (random.nextInt(10) < 7 ? "0129-. \n".charAt(random.nextInt(8)) : random.nextInt());
    try {
      legal(format, format.read(text));
    } catch (IOException e) {
      assertThat(e.getMessage()).matches("line \\d+, column \\d+: .+");
    }
  }
}
