package cartons.harness.stress;

import static cartons.harness.stress.InMemoryHunt.onList;
import static cartons.harness.stress.InMemoryHunt.program;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import cartons.format.number.SeededRandom;
import cartons.harness.Candidate;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Usage;
import cartons.harness.engine.CounterExample;
import cartons.harness.stress.judging.StressCase;
import cartons.harness.stress.judging.SupportProgram;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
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
    own.budget = 30_000;
    own.jobs = jobs;
    CounterExample<StressCase> found =
        own.hunt(
                onList(
                    a ->
                        a.length > 3 && a[0] > 9 && a[0] != a[1] && a[2] - a[0] == 2 && a[3] == a[1]
                            ? -1
                            : sum(a)))
            .orElseThrow();
    assertThat(own.evidence.hasSeen(400)).as("it took several rounds").isTrue();
    return found;
  }

  @Test
  void aFailureThatCameFromEarlierCasesIsTheSameAtAnyNumberOfJobs() throws IOException {
    assertThat(huntSmooth(4).original().bytes()).isEqualTo(huntSmooth(1).original().bytes());
  }

  @Test
  void aRareAnswerIsPickedAsOftenAsACommonOne() throws IOException {
    InputPool pool = new InputPool();
    hunt.reference(a -> a[0] == 7 ? "YES" : "NO");
    for (int value = 1; value <= 99; value++) {
      pool.offer(value, hunt.cases().read(("1 " + value).getBytes(UTF_8)));
    }
    pool.admit(100);
    assertThat(picks(pool, 100).filter("1\n7\n"::equals).count()).isBetween(450L, 550L);
    assertThat(picks(pool, 3).distinct()).containsExactlyInAnyOrder("1\n1\n", "1\n2\n");
    assertThat(pool.pick(1, new SeededRandom(1, 1))).isEmpty();
  }

  private static Stream<String> picks(InputPool pool, long before) {
    return IntStream.range(0, 1000)
        .mapToObj(nth -> pool.pick(before, new SeededRandom(1, nth)).orElseThrow())
        .map(values -> new String(values.bytes(), UTF_8));
  }

  /** Whether one word becomes the other by swapping halves, and halves of halves. */
  private static Candidate halves(int notSplitAt) {
    return program(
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
    hunt.reference = Optional.of(new SupportProgram("brute", halves(-1)));
    hunt.budget = 3000;
    hunt.seed = seed;
    assertThat(hunt.hunt(halves(12))).isPresent();
  }

  @Test
  void aTotalMeetsItsBoundExactly() throws IOException {
    hunt.format = "n w; a[n]; 5 <= n <= 30; 10^6 <= a <= 10^7; 1 <= w <= 10^9";
    hunt.budget = 1500;
    assertThat(hunt.hunt(onList(a -> sum(a) == 2 * a[0] && a[1] != a[2] ? -1 : sum(a))))
        .isPresent();
  }

  @Test
  void theNameThatSlowsTheReferenceIsKeptSmallAndTheOthersFree() throws IOException {
    hunt.format = "n k; a[n]; 1 <= n <= 100; 1 <= k, a <= 10^9";
    hunt.budget = 1000;
    hunt.reference(a -> a[0] > 5000 ? end(Status.TLE, "") : sum(a));
    assertThat(hunt.weaknesses(EvidenceFixture::sum)).isEmpty();
    assertThat(hunt.cases.summary().lines())
        .filteredOn(line -> line.contains("is slow"))
        .singleElement(InstanceOfAssertFactories.STRING)
        .matches(
            "brute is slow when k is large, so most small cases kept that at [\\d,]+ or less.");
    assertThat(hunt.cases.summary().lines().get(0)).contains("a up to 1,000,000,000");
    assertThat((int) hunt.cases.summary().facts().get("distinct")).isGreaterThan(700);
  }

  @Test
  void theKindsThatAreSlowInTheirTrialsRunAtFullSize() throws IOException {
    hunt.format = "n q; q times: x y z; 1 <= n, q <= 3000; 1 <= x, y, z <= n";
    hunt.reference = Optional.empty();
    // It is quadratic only if one place within the range gets every query, while others vary.
    Candidate slowAtOnePlace =
        input -> {
          List<String[]> rows =
              new String(input.content().bytes(), UTF_8)
                  .lines()
                  .map(line -> line.split(" "))
                  .toList();
          List<String[]> queries = rows.subList(1, rows.size());
          List<List<String>> columns =
              IntStream.range(0, 3)
                  .mapToObj(at -> queries.stream().map(row -> row[at]).distinct().toList())
                  .toList();
          boolean aimed =
              columns.stream().anyMatch(column -> column.size() > queries.size() / 2)
                  && columns.stream()
                      .anyMatch(
                          column ->
                              column.size() == 1
                                  && Integer.parseInt(column.get(0)) > 20
                                  && !column.contains(rows.get(0)[0]));
          double seconds = 0.01 + (aimed ? Math.pow(queries.size() / 1000.0, 2) : 0);
          return new Outcome(seconds > 6 ? Status.TLE : Status.AC, "", "", Usage.wall(seconds));
        };
    StressCase slow = hunt.hunt(slowAtOnePlace).orElseThrow().original();
    assertThat(slow.kind.orElseThrow().description).isEqualTo("a mix of patterns");
    assertThat(slow.longest()).isEqualTo(3000);
  }

  @Test
  void aLargeInputThatKeepsAPromiseIsMadeByRepeatingASmallOne() throws IOException {
    hunt.format = "n; a[n]; 1 <= n <= 2000; 1 <= a <= 1000";
    hunt.shrinkSeconds = 0;
    hunt.validators =
        List.of(
            new SupportProgram(
                "valid",
                onList(
                    a ->
                        LongStream.of(a).allMatch(x -> x > 1 && x % 3 != 1 && x < 50)
                            ? ""
                            : end(Status.RE, ""))));
    Candidate overruns =
        input ->
            new Outcome(
                input.content().size() > 1900 ? Status.RE : Status.AC, "", "", Usage.wall(0.01));
    assertThat(hunt.hunt(overruns).orElseThrow().original().kind.orElseThrow().description)
        .isEqualTo("an earlier case, repeated");
  }

  @Test
  void aReferenceIsGivenTheLargestInputsOnlyOnceIfAPartIsTooMuch() throws IOException {
    List<Integer> sizes = new ArrayList<>();
    hunt.format = "n; a[n]; 1 <= n <= 40000; 1 <= a <= 9";
    hunt.budget = 302;
    hunt.reference(a -> sizes.add(a.length) && a.length > 1100 ? end(Status.TLE, "") : sum(a));
    assertThat(hunt.weaknesses(EvidenceFixture::sum)).isEmpty();
    assertThat(sizes).containsOnlyOnce(40_000).endsWith(40_000, 1251, 8);
  }

  @Test
  void aSlowReferenceMayStillRefuseALargeInput() throws IOException {
    hunt.format = "n; a[n]; 1 <= n <= 40000; 1 <= a <= 9";
    hunt.budget = 302;
    hunt.reference(
        a ->
            a.length > 30_000
                ? end(Status.RE, "AssertionError")
                : a.length > 1100 ? end(Status.TLE, "") : sum(a));
    assertThat(hunt.weaknesses(a -> a.length > 30_000 ? end(Status.RE, "SIGSEGV") : sum(a)))
        .singleElement(InstanceOfAssertFactories.STRING)
        .startsWith("None of the largest inputs was run");
  }
}
