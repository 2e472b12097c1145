package cartons.harness.stress;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cartons.harness.Candidate;
import cartons.harness.Status;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Shrinking with a generator, a validator and no format. A slash stands for a line end. */
class TextShrinkingTest {
  private static final String LIST = "8/14 3 99 25 7 64 31 8";

  private static String shrunk(String input, Predicate<List<String>> legal, String faultyPattern)
      throws IOException {
    InMemoryHunt hunt = new InMemoryHunt();
    hunt.format = "";
    hunt.generator = hunt.program(seed -> input.replace('/', '\n'));
    hunt.validator = endingUnless(hunt, legal);
    byte[] minimal =
        hunt.hunt(endingUnless(hunt, lines -> !String.join("/", lines).matches(faultyPattern)))
            .orElseThrow()
            .minimal()
            .bytes();
    return String.join("/", new String(minimal, UTF_8).lines().toList());
  }

  private static Candidate endingUnless(InMemoryHunt hunt, Predicate<List<String>> fine) {
    return hunt.program(
        text -> fine.test(text.lines().toList()) ? "" : EvidenceFixture.end(Status.RE, "no"));
  }

  /** Whether the first number counts the tokens of each later line, and there are so many lines. */
  private static boolean holdsLists(List<String> lines, int lists) {
    return lines.size() == 1 + lists
        && lines.get(0).matches("[1-9]")
        && lines.stream()
            .skip(1)
            .allMatch(
                line ->
                    line.matches(
                        "[1-9]\\d*( [1-9]\\d*){" + (Integer.parseInt(lines.get(0)) - 1) + "}"));
  }

  @Test
  void dropsTokensWithTheirCountAndLowersTheRest() throws IOException {
    assertThat(shrunk(LIST, lines -> holdsLists(lines, 1), ".*[/ ][5-9]\\d \\d+.*"))
        .isEqualTo("2/50 1");
  }

  @Test
  void dropsAColumnOfTwoListsTogether() throws IOException {
    assertThat(shrunk("4/5 6 77 8/1 2 3 4", lines -> holdsLists(lines, 2), ".*77.*"))
        .isEqualTo("1/77/1");
  }

  @Test
  void dropsWholeTestsOfSeveralLines() throws IOException {
    Predicate<List<String>> legal =
        lines ->
            lines.size() > 1
                && lines.size() % 2 == 1
                && lines.get(0).equals("" + lines.size() / 2)
                && IntStream.range(0, lines.size() / 2)
                    .allMatch(test -> holdsLists(lines.subList(1 + 2 * test, 3 + 2 * test), 1));
    assertThat(shrunk("3/2/4 5/3/6 42 7/1/9", legal, ".*42.*")).isEqualTo("1/1/42");
  }

  @Test
  void dropsRowsAndLettersOfAGrid() throws IOException {
    Predicate<List<String>> legal =
        lines ->
            lines.size() > 1
                && lines.stream()
                    .skip(1)
                    .allMatch(
                        row ->
                            row.matches("[.#]+")
                                && lines.get(0).equals(lines.size() - 1 + " " + row.length()));
    assertThat(shrunk("3 5/...../.##../....#", legal, ".*##.*")).isEqualTo("1 2/##");
  }

  /** Nothing, if a word is no number: a validator crashes on that. */
  private static long[] numbers(List<String> lines) {
    String text = String.join(" ", lines).strip();
    return text.matches("-?\\d+( +-?\\d+)*")
        ? Stream.of(text.split(" +")).mapToLong(Long::parseLong).toArray()
        : new long[0];
  }

  @Test
  void norIsOneThatTestsOnlyAPromise() throws IOException {
    Predicate<List<String>> distinct =
        lines ->
            numbers(lines).length > 0
                && LongStream.of(numbers(lines)).skip(1).distinct().count()
                    == numbers(lines).length - 1;
    assertThat(shrunk(LIST, distinct, ".*99.*")).isEqualTo(LIST);
  }

  @Test
  void oneThatTestsTheCountButNoBoundIsTrustedOnlyWithThat() throws IOException {
    Predicate<List<String>> counted =
        lines -> numbers(lines).length > 0 && numbers(lines)[0] == numbers(lines).length - 1;
    assertThat(shrunk(LIST, counted, ".*")).isEqualTo("1/14");
  }

  @Test
  void oneThatReadsOnlyTokensIsNotTrustedWithTheLines() throws IOException {
    Predicate<List<String>> edges =
        lines -> {
          long[] all = numbers(lines);
          return all.length > 2
              && all.length == 2 + 2 * all[1]
              && LongStream.of(all).allMatch(x -> x >= 1 && x <= all[0]);
        };
    assertThat(shrunk("5 3/2 1/2 4/1 3", edges, ".*")).matches("\\d 1/\\d \\d");
  }

  @Test
  void aValidatorThatDoesNotReadTheWholeInputIsNotTrustedWithIt() throws IOException {
    assertThat(shrunk(LIST, lines -> lines.size() > 1, ".*99.*")).isEqualTo(LIST);
  }
}
