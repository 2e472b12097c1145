package cartons.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cartons.cli.shared.Invocation;
import cartons.harness.run.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code stress} says of a time-out, of a failure that needs size, and in the README. */
class StressExplanationTest extends StressFixture {
  private static final String LONG_LIST = "n; a[n]; 1 <= n <= 20000; 0 <= a <= 9";

  /** It spins for a set CPU time, so that neither speed nor load bends its curve. */
  private static final String QUADRATIC =
      """
      import time
      end = time.process_time() + (n / 4000) ** 2
      while time.process_time() < end: pass
      print(sum(a))\
      """;

  @Test
  @Tag("slow")
  void aTimeOutThatComesOfSizeHasAGrowthLine() throws IOException {
    Path quadratic = python("quadratic", QUADRATIC);
    Run run = stress(quadratic, "--format", LONG_LIST, "--time-limit", 2, "--shrink-time", 8);
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out())
        .startsWith("Time limit exceeded")
        .containsPattern(
            "size +Its time grows as about n\\^2: [\\d.]+ s at [\\d,]+, [\\d.]+ s at"
                + " [\\d,]+\\.")
        .doesNotContain("never to end");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  @Tag("slow")
  void itHasOneTooIfTheReferenceRefusesSomeInputsOrTheInputIsGiven(boolean given)
      throws IOException {
    Path quadratic = python("quadratic", QUADRATIC);
    Path refusing = python("refusing", "assert n != 2\nprint(sum(a))");
    Object[] inputs = {"--from", file("given.in", "20000\n" + "1 ".repeat(20_000))};
    Run run =
        stress(
            Stream.concat(
                    Stream.of(quadratic, refusing, "--format", LONG_LIST, "--time-limit", 1),
                    Stream.of(inputs).filter(any -> given))
                .toArray());
    assertThat(run.out())
        .startsWith("Time limit exceeded")
        .contains("Its time grows as about n^2: ");
  }

  @Test
  @Tag("slow")
  void anEndlessLoopIsShrunkToItsCause() throws IOException {
    Path endless = python("endless", "while n > 1 and max(a) > 0: pass\nprint(sum(a))");
    Path given = file("given.in", "6\n0 0 3 0 2 0\n");
    Run run = brief(endless, "--from", given, "--time-limit", 0.5, "--shrink-time", 300);
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out())
        .startsWith("Time limit exceeded")
        .contains("shrunk from 7 tokens to 3", "It seems never to end, even on this tiny input.");
    assertThat(minimal()).isEqualTo("2\n0 1\n");
  }

  /** The search stops within 2%. It has a deadline, so the program is one that starts at once. */
  @Test
  @Tag("slow")
  void aFailureThatNeedsALargeInputNamesTheSizeAtWhichItStarts() {
    Run run = stress("--cmd", "read n; [ $n -lt 1500 ]", "--format", LONG_LIST, "--shrink-time", 4);
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out()).startsWith("Runtime error");
    String size = find("the least that fails has size ([\\d,]+)\\.", run.out()).group(1);
    assertThat(Integer.parseInt(size.replace(",", ""))).isBetween(1500, 1532);
  }

  /** Only paths differ: the test runs one folder down, and saves in a folder of its own. */
  @Test
  @Tag("slow")
  void theExampleInTheReadmePrintsWhatTheReadmeShows() throws IOException {
    MatchResult example =
        find(
            "(?s)\\$ \\./cartons (stress .*?)\n(.*?)```",
            Files.readString(Path.of("../README.md")));
    List<String> words = new ArrayList<>();
    Pattern.compile("'[^']*'|\\S+")
        .matcher(example.group(1).replace("examples/", "../examples/"))
        .results()
        .forEach(word -> words.add(word.group().replace("'", "")));
    String out = folder.resolve("cartons-out").toString();
    words.addAll(List.of("--out", out));
    Run run = cartons(words.toArray());
    assertThat(run.code()).isEqualTo(1);
    assertThat(
            run.out()
                .replace(Invocation.line(List.of("stress")), "./cartons stress")
                .replace("../examples/", "examples/")
                .replace(out, "cartons-out")
                // That part of the name stands for the way from the out folder to the source.
                .replaceFirst("Wrong.java-\\p{XDigit}{8}/", "Wrong.java-c0a6c03d/"))
        .isEqualTo(example.group(2));
  }

  private static MatchResult find(String pattern, String text) {
    assertThat(text).containsPattern(pattern);
    return Pattern.compile(pattern).matcher(text).results().findFirst().orElseThrow();
  }
}
