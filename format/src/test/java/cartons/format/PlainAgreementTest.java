package cartons.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What is made, changed and validated agrees with the same rules in plain Java. */
class PlainAgreementTest {
  private static final int SMALL = 9;
  private static final int MIDDLING = 50;
  private static final int LARGE = 5000;
  private static final Pattern TOKEN = Pattern.compile("\\S+");

  static Stream<PlainProblem> problems() {
    return Stream.of(PlainGraphs.ALL, PlainWords.ALL, PlainLists.ALL).flatMap(List::stream);
  }

  /** Asserts that the input is legal, and gives its size. */
  private static int legalSize(PlainProblem problem, int most, String input, String origin) {
    OptionalInt size = problem.size(input, most);
    assertThat(size).as("%s, %s: %.200s", problem, origin, input.replace('\n', '/')).isPresent();
    return size.orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("problems")
  void smallInputsAreLegalAndVaried(PlainProblem problem) throws IOException {
    FormatUnderTest format = problem.format(SMALL);
    Set<String> inputs = new HashSet<>();
    Set<Integer> sizes = new HashSet<>();
    for (int seed = 0; seed < 40; seed++) {
      for (String input : List.of(format.gen(seed), format.randomCase(1, seed).orElseThrow())) {
        sizes.add(legalSize(problem, SMALL, input, "seed " + seed));
        inputs.add(input);
      }
    }
    assertThat(inputs.size()).as("different inputs of %s", problem).isGreaterThanOrEqualTo(15);
    assertThat(sizes).as("sizes of %s", problem).contains(problem.least()).hasSizeGreaterThan(3);
  }

  /** The seeds give random values, and values at the upper end. */
  @ParameterizedTest
  @MethodSource("problems")
  void largestInputsAreLegalAndReachTheBound(PlainProblem problem) throws IOException {
    FormatUnderTest format = problem.format(LARGE);
    for (int seed = 1; seed <= 2; seed++) {
      assertThat(legalSize(problem, LARGE, format.genLargest(seed), "seed " + seed))
          .as("%s, seed %d", problem, seed)
          .isEqualTo(LARGE);
    }
  }

  /** Some of the last five styles cut one size to its square root. */
  @ParameterizedTest
  @MethodSource("problems")
  void everyStyleOfLargestInputIsLegal(PlainProblem problem) throws IOException {
    FormatUnderTest format = problem.format(MIDDLING);
    for (int kind = 0; kind < FormatUnderTest.KINDS_OF_LARGEST; kind++) {
      String input = format.largest(1, kind, MIDDLING).orElseThrow();
      assertThat(legalSize(problem, MIDDLING, input, "style " + kind))
          .as("%s, style %d", problem, kind)
          .isGreaterThanOrEqualTo(kind < 5 ? MIDDLING : (int) Math.sqrt(MIDDLING));
    }
  }

  @ParameterizedTest
  @MethodSource("problems")
  void mutantsAreLegal(PlainProblem problem) throws IOException {
    FormatUnderTest format = problem.format(SMALL);
    Set<String> mutants = new HashSet<>();
    for (int number = 0; number < 100; number++) {
      String input = format.gen(number / 5);
      Optional<String> mutant = format.mutated(input, number);
      if (mutant.isPresent()) {
        legalSize(problem, SMALL, mutant.orElseThrow(), "mutant " + number);
        mutants.add(mutant.orElseThrow());
      }
    }
    assertThat(mutants.size()).as("different mutants of %s", problem).isGreaterThanOrEqualTo(10);
  }

  @ParameterizedTest
  @MethodSource("problems")
  void shrinkingStaysLegalAndReachesTheLeastSize(PlainProblem problem) throws IOException {
    FormatUnderTest format = problem.format(SMALL);
    for (int kind = 0; kind < FormatUnderTest.KINDS_OF_LARGEST; kind += 5) {
      String start = format.largest(1, kind, SMALL).orElseThrow();
      String origin = "shrinking " + start.replace('\n', '/');
      ToIntFunction<String> size = input -> legalSize(problem, SMALL, input, origin);
      String least = format.shrink(start, proposal -> size.applyAsInt(proposal) >= 0);
      assertThat(size.applyAsInt(least))
          .as("%s, %s to %s", problem, origin, least.replace('\n', '/'))
          .isEqualTo(problem.least());
      assertThat(least).as("%s, %s", problem, origin).hasSizeLessThan(20);
    }
  }

  /** With each proposal refused, every pass offers all that it has. */
  @ParameterizedTest
  @MethodSource("problems")
  void everyShrinkingProposalIsLegal(PlainProblem problem) throws IOException {
    FormatUnderTest format = problem.format(SMALL);
    Set<String> proposals = new HashSet<>();
    for (int seed = 0; seed < 3; seed++) {
      format.shrink(
          format.gen(seed),
          proposal -> {
            proposals.add(proposal);
            return false;
          });
    }
    assertThat(proposals).as("%s", problem).isNotEmpty();
    proposals.forEach(proposal -> legalSize(problem, SMALL, proposal, "a proposal"));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void validationAgreesOnChangedInputs(PlainProblem problem) throws IOException {
    FormatUnderTest format = problem.format(SMALL);
    SplittableRandom random = new SplittableRandom(1);
    Set<Boolean> verdicts = new HashSet<>();
    for (int seed = 0; seed < 10; seed++) {
      String input = format.gen(seed);
      for (int change = 0; change < 10; change++) {
        String text =
            switch (change % 5) {
              case 0, 1 -> withTokenChanged(input, random);
              case 2, 3 -> withLetterChanged(input, random);
              default -> withTokensSwapped(input, random);
            };
        boolean legal = problem.size(text, SMALL).isPresent();
        Optional<String> refusal = format.refusal(text);
        assertThat(refusal.isEmpty())
            .as("%s on %s: %s", problem, text.replace('\n', '/'), refusal)
            .isEqualTo(legal);
        if (!text.equals(input)) {
          verdicts.add(legal);
        }
      }
    }
    assertThat(verdicts).as("verdicts of %s", problem).containsOnly(true, false);
  }

  /** One token becomes a copy of another, a nearby number or a small number. */
  private static String withTokenChanged(String input, SplittableRandom random) {
    List<MatchResult> tokens = TOKEN.matcher(input).results().toList();
    if (tokens.isEmpty()) {
      return withLetterChanged(input, random);
    }
    MatchResult token = tokens.get(random.nextInt(tokens.size()));
    String other = tokens.get(random.nextInt(tokens.size())).group();
    if (random.nextInt(4) == 0) {
      other = String.valueOf(random.nextInt(-1, SMALL + 2));
    } else if (random.nextBoolean() && token.group().matches("-?\\d+")) {
      other =
          new BigInteger(token.group())
              .add(BigInteger.valueOf(random.nextBoolean() ? 1 : -1))
              .toString();
    }
    return input.substring(0, token.start()) + other + input.substring(token.end());
  }

  private static String withTokensSwapped(String input, SplittableRandom random) {
    List<String> tokens =
        new ArrayList<>(TOKEN.matcher(input).results().map(MatchResult::group).toList());
    if (tokens.size() < 2) {
      return withLetterChanged(input, random);
    }
    Collections.swap(tokens, random.nextInt(tokens.size()), random.nextInt(tokens.size()));
    return TOKEN.matcher(input).replaceAll(token -> Matcher.quoteReplacement(tokens.remove(0)));
  }

  /** One letter is replaced, added, dropped or swapped with the next. */
  private static String withLetterChanged(String input, SplittableRandom random) {
    String letters = random.nextInt(3) == 0 ? "01az-. \n" : input;
    char letter = letters.charAt(random.nextInt(letters.length()));
    int at = random.nextInt(input.length());
    StringBuilder text = new StringBuilder(input);
    switch (random.nextInt(4)) {
      case 0 -> text.setCharAt(at, letter);
      case 1 -> text.insert(at, letter);
      case 2 -> text.deleteCharAt(at);
      default -> text.deleteCharAt(at).insert(Math.min(at + 1, text.length()), input.charAt(at));
    }
    return text.toString();
  }
}
