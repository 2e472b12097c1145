package cartons.harness.stress;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import cartons.harness.Candidate;
import cartons.harness.Status;
import cartons.harness.engine.CheckedBuild;
import cartons.harness.stress.programs.Finding;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a hunt concludes from set-ups that are sound, weak or broken. */
class EvidenceTest extends EvidenceFixture {
  @Test
  void aSoundSetUpGetsNoWarningThoughItsReferenceIsSlow() throws IOException {
    hunt.reference(a -> a.length > 15 ? end(Status.TLE, "") : sum(a));
    hunt.checker((output, answer) -> entry(output.equals(answer) ? 0 : 1, ""));
    assertThat(hunt.weaknesses(EvidenceFixture::sum)).isEmpty();
    assertThat(hunt.passed().basis().get(0))
        .matches("Compared \\d+ distinct inputs, with n up to 15, a up to 1,000.");
    assertThat(hunt.passed().basis().get(1)).startsWith("brute is slow when n is large");
    assertThat(hunt.passed().basis().get(2)).contains("with n up to 1,200");
  }

  @Test
  void aProblemWithFewInputsGetsNoWarningOnceTheyAreAllTried() throws IOException {
    hunt.format = "n; a[n]; n = 1; 1 <= a <= 4";
    hunt.reference(a -> a[0] > 3 ? "YES" : "NO");
    assertThat(hunt.weaknesses(a -> a[0] > 3 ? "YES" : "NO")).isEmpty();
    assertThat(hunt.passed().basis())
        .containsExactly(
            "Compared 4 distinct inputs, with n up to 1, a up to 4.",
            "Of the answers, 75% were NO, 25% were YES.",
            "Most of the inputs that came up were repeats, which are not run or counted.");
  }

  @Test
  void samplesAloneEarnNoPass() throws IOException {
    hunt.reference(a -> a[0] == 123 && a.length == 50 ? sum(a) : end(Status.TLE, ""));
    hunt.format = "n; a[n]; n = 50; 1 <= a <= 1000000";
    hunt.samples.put("50\n" + "123 ".repeat(50), "");
    hunt.cases(3);
    assertNoVerdict(
        EvidenceFixture::sum, "Beyond the samples, no input could be judged: too much for brute");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "7"})
  void aReferenceThatPrintsNothingGivesNoVerdict(String printed) {
    hunt.reference(a -> "");
    assertNoVerdict(a -> printed, "--output-file");
  }

  @Test
  void anEmptyAnswerCountsIfOthersAreNotEmpty() throws IOException {
    hunt.reference(a -> a.length > 9 ? "many" : "");
    assertThat(minimal(a -> "many")).isEqualTo("1 / 1");
  }

  @Test
  void aReferenceThatAnswersAtRandomGivesNoVerdict() {
    SplittableRandom random = new SplittableRandom(1);
    hunt.reference(a -> sum(a) + (random.nextInt(4) == 0 ? 1 : 0));
    assertNoVerdict(EvidenceFixture::sum, "two different answers");
  }

  private void referenceOverflowsPast(int most) {
    hunt.reference(a -> sum(a) > most ? -1 : sum(a));
    Candidate checked =
        hunt.onList(a -> sum(a) > most ? end(Status.RE, "brute.c:5: overflow") : "");
    hunt.checkedReference = new CheckedBuild(() -> Optional.of(checked), why -> {});
  }

  @Test
  void aSolutionIsNotBlamedWhereTheReferenceIsUndefined() {
    referenceOverflowsPast(4);
    assertNoVerdict(EvidenceFixture::sum, "brute.c:5: overflow");
  }

  @Test
  void itIsStillBlamedWhereTheReferenceIsSound() throws IOException {
    referenceOverflowsPast(12);
    assertThat(minimal(a -> sum(a) + (a.length == 6 ? 1 : 0))).isEqualTo("6 / 1 1 1 1 1 1");
  }

  @Test
  void aCrashOfTheReferenceIsShownButAnAssertionIsNot() throws IOException {
    hunt.reference(
        a ->
            a.length == 2
                ? end(Status.RE, "AssertionError")
                : a.length == 3 ? end(Status.RE, "NameError: b") : sum(a));
    assertThat(hunt.weaknesses(EvidenceFixture::sum))
        .singleElement()
        .asString()
        .contains("crashed on the input 3 / ", "NameError: b");
  }

  @Test
  void refusingMostInputsAndAllTheLargestIsWeak() throws IOException {
    hunt.validator = hunt.onList(a -> a.length > 3 ? end(Status.RE, "too long") : "");
    assertThat(hunt.weaknesses(EvidenceFixture::sum))
        .satisfiesExactly(
            most ->
                assertThat(most).contains("Most inputs were skipped", "refused by valid: too long"),
            largest -> assertThat(largest).contains("None of the largest", "All were skipped"));
  }

  @Test
  void aGeneratorThatIgnoresItsSeedIsWeak() throws IOException {
    hunt.generator = hunt.program(seed -> "2\n4 7");
    assertThat(hunt.weaknesses(EvidenceFixture::dropsThird))
        .singleElement()
        .asString()
        .contains("only 1 distinct input", "Make gen draw");
  }

  @Test
  void oneAnswerToNearlyEveryLineIsWeak() throws IOException {
    Function<long[], Object> no = a -> "NO\n".repeat(a.length) + (sum(a) == 2 ? "YES" : "NO");
    assertThat(hunt.reference(no).weaknesses(no))
        .singleElement()
        .asString()
        .contains("over 99% of them are NO");
  }

  @Test
  void aToleranceOfOneIsWeak() throws IOException {
    hunt.tolerance = OptionalDouble.of(6);
    assertThat(hunt.weaknesses(EvidenceFixture::dropsThird))
        .last()
        .asString()
        .contains("A tolerance of 1 or more");
  }

  private static Object reliesOnPromise(long[] a) {
    return a[0] == 2 ? end(Status.RE, "line 3: KeyError: " + a.length) : sum(a);
  }

  private void referenceIsSlowToRefuse() {
    hunt.reference(
        a ->
            a.length > 9
                ? end(Status.TLE, "")
                : a[0] == 2 ? end(Status.RE, "AssertionError") : sum(a));
  }

  @Test
  void aFailureThatMayComeOfAnIllegalInputIsWithheldAndKept() throws IOException {
    referenceIsSlowToRefuse();
    assertThat(hunt.weaknesses(EvidenceTest::reliesOnPromise))
        .singleElement()
        .asString()
        .contains("withheld", "KeyError");
    assertThat(Finding.inline(hunt.passed().cautions().get(0).finding().input())).contains(" / 2 ");
  }

  @Test
  void aFailureOnAnInputThatTheReferenceAnswersWithMoreTimeStands() throws IOException {
    hunt.reference =
        hunt.onList(a -> a[0] == 2 ? end(Status.RE, "AssertionError") : sum(a))
            .costing(a -> a.length > 9 ? 0.8 : 0);
    assertThat(minimal(a -> a.length > 9 || a[0] == 2 ? end(Status.RE, "KeyError") : sum(a)))
        .startsWith("10 / 1 1");
  }

  @Test
  void laterFailuresOfAWithheldKindAreNotShrunkAndTheShortestIsKept() throws IOException {
    hunt.reference(
        a ->
            a.length > 9
                ? end(Status.TLE, "")
                : a[0] == 2 ? end(Status.RE, "AssertionError") : sum(a));
    hunt.shrinkSeconds = 0;
    hunt.seed = 2;
    List<Integer> lengths = new ArrayList<>();
    hunt.weaknesses(
        a ->
            (a.length > 9 && lengths.add(a.length)) || a[0] == 2
                ? end(Status.RE, "KeyError")
                : sum(a));
    int kept = hunt.passed().cautions().get(0).finding().input().length;
    assertThat(hunt.passed().cautions().get(0).finding().kind()).isEqualTo(Finding.Kind.WITHHELD);
    assertThat(kept).isLessThanOrEqualTo(25);
    assertThat(lengths.size()).isLessThan(400);
  }

  @Test
  void afterThatTheLargestInputsStillRun() throws IOException {
    referenceIsSlowToRefuse();
    hunt.format = "n; a[n]; 1 <= n <= 1200; 1 <= a <= 2";
    assertThat(
            minimal(
                a -> a.length > 1199 ? end(Status.RE, "line 1: IndexError") : reliesOnPromise(a)))
        .startsWith("1200 / ");
  }
}
