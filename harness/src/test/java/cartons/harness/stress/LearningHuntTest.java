package cartons.harness.stress;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import cartons.harness.Candidate;
import cartons.harness.Status;
import cartons.harness.engine.CounterExample;
import cartons.harness.stress.examine.StressCase;
import java.io.IOException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a hunt learns from its earlier cases. */
class LearningHuntTest extends EvidenceFixture {
  /** A promise that few random lists keep: each number is within 1 of the one before. */
  private static boolean isSmooth(long[] a) {
    return IntStream.range(1, a.length).allMatch(i -> Math.abs(a[i] - a[i - 1]) <= 1);
  }

  private static Object smoothSum(long[] a) {
    return isSmooth(a) ? sum(a) : end(Status.RE, "AssertionError");
  }

  private CounterExample<StressCase> huntSmooth(int jobs) throws IOException {
    InMemoryHunt own = new InMemoryHunt().reference(LearningHuntTest::smoothSum);
    own.format = "n; a[n]; 1 <= n <= 30; 1 <= a <= 1000";
    own.cases(30_000);
    own.jobs = jobs;
    CounterExample<StressCase> found =
        own.hunt(
                own.onList(
                    a ->
                        a.length > 3 && a[0] > 9 && a[0] != a[1] && a[2] - a[0] == 2 && a[3] == a[1]
                            ? -1
                            : sum(a)))
            .orElseThrow();
    assertThat(own.found.cases()).as("it took several rounds").isGreaterThan(400);
    return found;
  }

  @Test
  void aFailureThatCameFromEarlierCasesIsTheSameAtAnyNumberOfJobs() throws IOException {
    assertThat(huntSmooth(4).original().bytes()).isEqualTo(huntSmooth(1).original().bytes());
  }

  /** Whether one word becomes the other by swapping halves, and halves of halves. */
  private Candidate halves(int notSplitAt) {
    return hunt.program(
        text ->
            text.lines().map(word -> least(word, notSplitAt)).distinct().count() == 1
                ? "YES"
                : "NO");
  }

  private static String least(String word, int notSplitAt) {
    int half = word.length() / 2;
    return word.length() % 2 == 1 || word.length() == notSplitAt
        ? word
        : Stream.of(word.substring(0, half), word.substring(half))
            .map(part -> least(part, notSplitAt))
            .sorted()
            .collect(joining());
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void findsAFaultThatNeedsARareAnswerAtOneLength(long seed) throws IOException {
    hunt.format = "a; b; a, b in \"a-z\"; 1 <= |a| <= 2000; |a| = |b|";
    hunt.reference = halves(-1);
    hunt.cases(5000);
    hunt.seed = seed;
    assertThat(hunt.hunt(halves(12))).isPresent();
  }

  @Test
  void aTotalMeetsItsBoundExactly() throws IOException {
    hunt.format = "n w; a[n]; 5 <= n <= 30; 10^6 <= a <= 10^7; 1 <= w <= 10^9";
    hunt.cases(1500);
    assertThat(hunt.hunt(hunt.onList(a -> sum(a) == 2 * a[0] && a[1] != a[2] ? -1 : sum(a))))
        .isPresent();
  }

  @Test
  void theNameThatSlowsTheReferenceIsKeptSmallAndTheOthersFree() throws IOException {
    hunt.format = "n k; a[n]; 1 <= n <= 100; 1 <= k, a <= 10^9";
    hunt.cases(1000);
    hunt.reference(a -> a[0] > 5000 ? end(Status.TLE, "") : sum(a));
    assertThat(hunt.weaknesses(EvidenceFixture::sum)).isEmpty();
    assertThat(hunt.passed().basis())
        .filteredOn(line -> line.contains("is slow"))
        .singleElement(InstanceOfAssertFactories.STRING)
        .matches(
            "brute is slow when k is large, so most small cases kept that at [\\d,]+ or less.");
    assertThat(hunt.passed().basis().get(0)).contains("a up to 1,000,000,000");
    assertThat(hunt.fact("distinct")).isGreaterThan(700);
  }
}
