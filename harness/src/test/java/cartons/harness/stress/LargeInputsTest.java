package cartons.harness.stress;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cartons.harness.Candidate;
import cartons.harness.Status;
import cartons.harness.Warning;
import cartons.harness.engine.Shard;
import cartons.harness.stress.evidence.StressResult;
import cartons.harness.stress.examine.StressCase;
import cartons.harness.stress.input.Origin;
import cartons.harness.stress.input.StressInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The large inputs and their trials, on programs whose cost is stated. */
class LargeInputsTest extends EvidenceFixture {
  private static final String QUERIES = "n q; q times: x y z; 1 <= n, q <= 3000; 1 <= x, y, z <= n";
  private static final String KEYS = "n; a[n]; 1 <= n <= 30000; 1 <= a <= 1e9";

  private final List<StressInput> inputs = new ArrayList<>();

  LargeInputsTest() {
    hunt.reference = null;
  }

  private Candidate taking(ToDoubleFunction<StressInput> seconds) {
    return new InMemoryProgram(
        any -> "",
        run ->
            inputs.add(((StressCase) run).input())
                ? seconds.applyAsDouble(((StressCase) run).input())
                : 0,
        hunt.clock,
        InMemoryHunt.CUT_OFF);
  }

  private long ran(Origin.Kind kind) {
    return inputs.stream().filter(input -> input.origin().kind() == kind).count();
  }

  /** It is quadratic only if one place within the range gets every query, while others vary. */
  private static double slowAtOnePlace(StressInput input) {
    List<String[]> rows =
        new String(input.text(), UTF_8).lines().map(line -> line.split(" ")).toList();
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
    return 0.01 + (aimed ? Math.pow(queries.size() / 1000.0, 2) : 0);
  }

  @Test
  void theKindsThatAreSlowInTheirTrialsRunAtFullSize() throws IOException {
    hunt.format = QUERIES;
    StressInput slow =
        hunt.hunt(taking(LargeInputsTest::slowAtOnePlace)).orElseThrow().original().input();
    assertThat(slow.origin().kind()).isEqualTo(Origin.Kind.SLOW_IN_TRIAL);
    assertThat(slow.measures().longestList()).isEqualTo(3000);
  }

  @ParameterizedTest
  @CsvSource({"1, 8", "2, 8", "3, 8", "4, 40"})
  void theShardsTogetherFindWhatOneRunFinds(long seed, int shards) throws IOException {
    hunt.format = QUERIES;
    hunt.seed = seed;
    hunt.shrinkSeconds = 0;
    assertThat(hunt.hunt(taking(LargeInputsTest::slowAtOnePlace))).isPresent();
    hunt.cases(300 / shards + 15);
    int finding = 0;
    for (int index = 1; index <= shards; index++) {
      hunt.shard = new Shard(index, shards);
      finding += hunt.hunt(taking(LargeInputsTest::slowAtOnePlace)).isPresent() ? 1 : 0;
    }
    assertThat(finding).isPositive();
  }

  @Test
  void noTrialRunsAtFullSizeIfNoneIsSlow() throws IOException {
    hunt.weaknessesOf(taking(input -> 0.02 + input.fingerprint() % 7 / 1000.0));
    assertThat(ran(Origin.Kind.TRIAL)).isGreaterThan(25);
    assertThat(ran(Origin.Kind.SLOW_IN_TRIAL)).isZero();
  }

  @Test
  void noTrialStartsAfterFiveSeconds() throws IOException {
    hunt.weaknessesOf(taking(input -> input.origin().kind() == Origin.Kind.TRIAL ? 0.3 : 0.001));
    // One more comes before the largest inputs, for the reference's sake.
    assertThat(ran(Origin.Kind.TRIAL)).isEqualTo(17 + 1);
  }

  @Test
  void measuredTimesDoNotChangeTheSmallCases() throws IOException {
    hunt.format = "n; a[n]; 1 <= n <= 200; 1 <= a <= 1000";
    hunt.cases(900);
    List<List<Long>> small = new ArrayList<>();
    for (double slow : List.of(0.001, 0.3)) {
      inputs.clear();
      hunt.weaknessesOf(taking(input -> input.fingerprint() % 2 == 0 ? slow : 0.001));
      small.add(
          inputs.stream()
              .filter(input -> input.origin() == Origin.SMALL)
              .map(StressInput::fingerprint)
              .limit(700)
              .toList());
    }
    assertThat(ran(Origin.Kind.SLOW_IN_TRIAL)).isPositive();
    assertThat(small.get(1)).hasSize(700).isEqualTo(small.get(0));
  }

  @Test
  void aLargeInputThatKeepsAPromiseIsMadeByRepeatingASmallOne() throws IOException {
    hunt.format = "n; a[n]; 1 <= n <= 2000; 1 <= a <= 1000";
    hunt.shrinkSeconds = 0;
    hunt.validator =
        hunt.onList(
            a ->
                LongStream.of(a).allMatch(x -> x > 1 && x % 3 != 1 && x < 50)
                    ? ""
                    : end(Status.RE, ""));
    StressCase found =
        hunt.hunt(hunt.onList(a -> a.length > 1900 ? end(Status.RE, "") : ""))
            .orElseThrow()
            .original();
    assertThat(found.input().origin().largeKind().orElseThrow().description)
        .isEqualTo("an earlier case, repeated");
  }

  @Test
  void theSizeAtWhichAFailureStartsIsNamed() throws IOException {
    hunt.format = "n; a[n]; 1 <= n <= 20000; 0 <= a <= 9";
    hunt.shrinkSeconds = 0.2;
    hunt.hunt(hunt.onList(a -> a.length >= 2500 ? end(Status.RE, "") : ""));
    assertThat(hunt.found.explained().orElseThrow().onset().orElseThrow().text())
        .matches(".* the least that fails has size 2,5[0-5]\\d\\.");
  }

  /** Every key that shares a bucket of GCC's table with the last costs a step for each look-up. */
  private static double inHashTable(long[] a) {
    long last = a[a.length - 1];
    long chain =
        LongStream.of(a)
            .distinct()
            .filter(key -> key % 10_273 == last % 10_273 || key % 20_753 == last % 20_753)
            .count();
    return 0.001 + chain * (double) LongStream.of(a).filter(key -> key == last).count() / 1e6;
  }

  @Test
  void aTimeOutOnCollidingKeysAloneIsAWarning() throws IOException {
    hunt.format = KEYS;
    assertThat(hunt.weaknessesOf(hunt.onList(a -> "").costing(LargeInputsTest::inHashTable)))
        .singleElement()
        .asString()
        .contains("collide in GCC's unordered_map", "std::map");
    assertThat(hunt.passed().cautions().get(0).kind()).isEqualTo(Warning.Kind.HASH);
  }

  @Test
  void aTimeOutThatOtherKeysBringTooIsAVerdict() throws IOException {
    hunt.format = KEYS;
    ToDoubleFunction<long[]> walksTheSet =
        a -> {
          long last = a[a.length - 1];
          boolean aimed =
              LongStream.of(a).distinct().count() > 9000
                  && LongStream.of(a).filter(key -> key == last).count() > 5000;
          return aimed ? 99 : 0.001;
        };
    assertThat(
            hunt.hunt(hunt.onList(a -> "").costing(walksTheSet))
                .orElseThrow()
                .original()
                .input()
                .origin()
                .largeKind()
                .orElseThrow()
                .collisions)
        .isPresent();
    assertThat(((StressResult.Failed) hunt.result).cautions()).isEmpty();
  }
}
