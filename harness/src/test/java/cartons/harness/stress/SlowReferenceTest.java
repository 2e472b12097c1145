package cartons.harness.stress;

import static org.assertj.core.api.Assertions.assertThat;

import cartons.harness.Status;
import cartons.harness.engine.Budget;
import cartons.harness.engine.Growth;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How a hunt spends a reference whose cost is stated. */
class SlowReferenceTest extends EvidenceFixture {
  private final List<Integer> lengths = new ArrayList<>();

  private void referenceCosts(ToDoubleFunction<long[]> seconds) {
    hunt.reference =
        hunt.onList(EvidenceFixture::sum)
            .costing(a -> lengths.add(a.length) ? 0.001 + seconds.applyAsDouble(a) : 0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anInputThatWasPostponedIsComparedInTheEnd(boolean timed) throws IOException {
    hunt.format = "n; a[n]; n = 1; 1 <= a <= 30";
    hunt.budget = Budget.of(timed ? null : 100L, null);
    referenceCosts(a -> a[0] < 10 ? 0 : 0.2);
    assertThat(hunt.weaknesses(EvidenceFixture::sum)).isEmpty();
    assertThat(List.of(hunt.fact("distinct"), hunt.fact("uncompared"), hunt.fact("skipped")))
        .containsExactly(30, 0, 0);
    assertThat(minimal(a -> a[0] == 23 ? -1 : sum(a))).isEqualTo("1 / 23");
  }

  @Test
  void inputsThatItIsSlowOnTakeAboutHalfOfTheTime() throws IOException {
    hunt.format = "n; a[n]; 1 <= n <= 30; 1 <= a <= 1e9";
    hunt.budget = Budget.of(null, 10.0);
    referenceCosts(a -> a.length < 6 ? 0 : 0.3);
    assertThat(hunt.weaknesses(EvidenceFixture::sum)).isEmpty();
    assertThat(lengths.stream().filter(length -> length >= 6).count() * 0.3).isBetween(3.5, 6.0);
    assertThat(hunt.fact("distinct")).isGreaterThan(1000);
  }

  @Test
  void inputsThatItIsStoppedOnTakeLittleOfIt() throws IOException {
    hunt.format = "n; a[n]; 1 <= n <= 30; 1 <= a <= 1e9";
    hunt.budget = Budget.of(null, 20.0);
    referenceCosts(a -> a.length < 6 ? 0 : 99);
    assertThat(hunt.weaknesses(EvidenceFixture::sum)).isEmpty();
    assertThat(lengths.stream().filter(length -> length >= 6).count() * 0.5).isBetween(1.0, 5.0);
    assertThat(hunt.hunt.facts()).containsEntry("keptSmall", Map.of("n", 5L));
  }

  @Test
  void aPassSaysFromWhereItsComparisonHasGaps() throws IOException {
    hunt.format = "n; a[n]; 1 <= n <= 30; 1 <= a <= 9";
    referenceCosts(a -> a.length == 4 && a[0] == a[1] ? 99 : 0);
    hunt.weaknesses(EvidenceFixture::sum);
    assertThat(hunt.passed().basis())
        .anyMatch(line -> line.contains("of only 5 tokens were too much"));
  }

  @Test
  void anAnswerThatItDidNotGiveIsNotPutDownToIt() throws IOException {
    hunt.samples.put("3 1 2 3", "7");
    hunt.shrinkSeconds = 0;
    referenceCosts(a -> a.length == 3 ? 99 : 0);
    assertThat(hunt.hunt(hunt.onList(EvidenceFixture::sum)).orElseThrow().reason())
        .contains("the sample gives 7");
  }

  @Test
  void aReferenceThatIsSlowToStartIsNotSlow() throws IOException {
    hunt.cases(50);
    referenceCosts(a -> 0.8);
    assertThat(hunt.weaknesses(EvidenceFixture::sum)).noneMatch(text -> text.contains("skipped"));
    assertThat(hunt.fact("distinct")).isEqualTo(50);
  }

  @Test
  void itIsSparedTheLargestInputsIfAPartIsTooMuch() throws IOException {
    hunt.format = "n; a[n]; 1 <= n <= 40000; 1 <= a <= 9";
    referenceCosts(a -> Math.pow(a.length / 5000.0, 2));
    assertThat(hunt.weaknesses(EvidenceFixture::sum)).isEmpty();
    assertThat(lengths).doesNotContain(40_000).containsOnlyOnce(4804);
  }

  @Test
  void itAnswersThemIfItIsQuickEnough() throws IOException {
    hunt.format = "n; a[n]; 1 <= n <= 40000; 1 <= a <= 9";
    hunt.shrinkSeconds = 0;
    referenceCosts(a -> a.length / 25_000.0);
    assertThat(minimal(a -> a.length > 39_999 ? -1 : sum(a))).startsWith("40000 / ");
  }

  @Test
  void itIsSparedTheInputsThatOnlyTimeASolution() throws IOException {
    hunt.format = "n; a[n]; 1 <= n <= 40000; 1 <= a <= 9";
    referenceCosts(a -> 0);
    hunt.hunt(hunt.onList(EvidenceFixture::sum).costing(a -> 0.001 + Math.pow(a.length / 1e4, 2)));
    Growth growth = hunt.found.explained().orElseThrow().growth().orElseThrow();
    assertThat(growth.exponent()).hasValue(2);
    assertThat(lengths)
        .doesNotContain((int) growth.timings().get(growth.timings().size() - 1).size());
  }

  @Test
  void itMayStillRefuseALargeInputThatTheSolutionFails() throws IOException {
    hunt.format = "n; a[n]; 1 <= n <= 40000; 1 <= a <= 9";
    hunt.shrinkSeconds = 0;
    hunt.reference(
        a ->
            a.length > 30_000
                ? end(Status.RE, "AssertionError")
                : a.length > 1100 ? end(Status.TLE, "") : sum(a));
    assertThat(hunt.weaknesses(a -> a.length > 30_000 ? end(Status.RE, "SIGSEGV") : sum(a)))
        .isNotEmpty();
  }
}
