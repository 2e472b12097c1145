package cartons.harness.stress;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.stress.evidence.StressResult;
import java.io.IOException;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a hunt concludes of a checker. */
class CheckerEvidenceTest extends EvidenceFixture {
  @Test
  void theCheckerRunsOnEqualOutputsToo() {
    hunt.checker((output, answer) -> entry(output.length() > 3 ? 1 : 0, "too long"));
    assertNoVerdict(EvidenceFixture::sum, "The checker rejects the answer of brute");
  }

  @ParameterizedTest
  @CsvSource({
    "1, NameError: flaot",
    "1, TypeError: no len",
    "3, FAIL better than the examiner",
    "139, "
  })
  void aCheckerThatDiesOfItsOwnBugGivesNoVerdict(int code, String error) {
    hunt.checker(
        (output, answer) ->
            output.equals(answer) ? entry(0, "") : entry(code, (code == 1 ? TRACE : "") + error));
    assertNoVerdict(EvidenceFixture::dropsThird, "The checker gives no verdict");
  }

  @ParameterizedTest
  @CsvSource({
    "ValueError: invalid literal, true",
    "IndexError: out of range, true",
    "AssertionError, false"
  })
  void aCrashThatMayComeOfTheOutputIsAVerdictThatSaysSo(String error, boolean crash)
      throws IOException {
    hunt.checker(
        (output, answer) -> output.equals(answer) ? entry(0, "") : entry(1, TRACE + error));
    Outcome outcome = hunt.hunt(hunt.onList(EvidenceFixture::dropsThird)).orElseThrow().outcome();
    assertThat(outcome.status()).isEqualTo(Status.WA);
    assertThat(outcome.reason()).contains(error);
    assertThat(outcome.reason().contains("crashed")).isEqualTo(crash);
  }

  /** These are the codes and words of testlib's {@code _pc} and {@code quitp}. */
  @ParameterizedTest
  @CsvSource({
    "0, ok, 0, partially correct (0)",
    "0, ok, 50, partially correct (50)",
    "7, points 1.0, 7, points 0.5",
    "0, ok, 7, points 0.0"
  })
  void fewerPointsThanTheAnswerGetsAreAWrongAnswer(int full, String good, int part, String bad)
      throws IOException {
    hunt.checker((output, answer) -> output.equals(answer) ? entry(full, good) : entry(part, bad));
    assertThat(hunt.hunt(hunt.onList(EvidenceFixture::dropsThird)).orElseThrow().outcome().reason())
        .isEqualTo("check says: " + bad);
  }

  @Test
  void asManyPointsAsTheAnswerGetsPass() throws IOException {
    hunt.checker(
        (output, answer) ->
            entry(
                7,
                output.startsWith(answer + ".") || output.equals(answer)
                    ? "points 100"
                    : "points 0"));
    assertThat(hunt.weaknesses(a -> sum(a) + ".0")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1, points 1 and 2 coincide", "1, partially correct (50) at best", "2, points 3"})
  void theWordsOfAScoreWithoutItsExitCodeAreARejection(int code, String words) {
    hunt.checker(
        (output, answer) ->
            output.length() > 3 ? entry(code, words) : entry(0, "points 1 and 2 are fine"));
    assertNoVerdict(EvidenceFixture::sum, "The checker rejects the answer of brute");
  }

  @ParameterizedTest
  @CsvSource({"false, 7, points 100", "false, 0, partially correct (0)", "true, 42, 100"})
  void aCheckerThatAlwaysGivesOneScoreIsLax(boolean kattis, int code, String words)
      throws IOException {
    hunt.kattis = kattis;
    hunt.checker((output, answer) -> entry(code, words));
    assertThat(hunt.weaknesses(EvidenceFixture::dropsThird))
        .anyMatch(text -> text.contains("spoiled on purpose"));
  }

  @ParameterizedTest
  @CsvSource({"false, 1", "true, 1", "true, -1"})
  void scoresThatDifferAreTold(boolean kattis, int more) throws IOException {
    hunt.kattis = kattis;
    hunt.checker(
        (output, answer) -> {
          int score = output.equals(answer) ? 5 : 5 + more;
          return kattis ? entry(42, score + "\n") : entry(7, "points " + score);
        });
    assertThat(hunt.weaknesses(EvidenceFixture::dropsThird))
        .singleElement()
        .asString()
        .startsWith(
            "check gives the solution " + (5 + more) + " points, and the answer of brute 5.");
  }

  @Test
  void noPointsForTheAnswerAreTold() throws IOException {
    hunt.checker((output, answer) -> entry(7, "points " + (output.equals(answer) ? 0 : 9)));
    assertThat(hunt.weaknesses(EvidenceFixture::sum))
        .singleElement()
        .asString()
        .contains("no points to the answer");
  }

  @Test
  void withNoReferenceOnlyARejectionOrNoPointsFail() throws IOException {
    hunt.reference = null;
    hunt.checker((output, answer) -> entry(7, "points " + (output.matches("[1-9]\\d*") ? 9 : 0)));
    assertThat(hunt.weaknesses(EvidenceFixture::sum))
        .singleElement()
        .asString()
        .contains("no right output");
    assertThat(minimal(a -> a.length - 1)).isEqualTo("1 / 1");
  }

  @Test
  void withNoReferenceACheckerThatReadsTheAnswerIsWeak() throws IOException {
    hunt.reference = null;
    hunt.checker((output, answer) -> entry(output.equals(answer) ? 0 : 1, ""));
    assertThat(hunt.weaknesses(EvidenceFixture::dropsThird))
        .singleElement()
        .asString()
        .contains("the solution's own output");
  }

  private void checkerWantsAWitness() {
    hunt.checker(
        (output, answer) ->
            output.split(" ").length < 2
                ? entry(1, TRACE + "IndexError: list index out of range")
                : entry(output.equals(answer + " because") ? 0 : 1, "not the best"));
  }

  @Test
  void anAnswerThatIsNoOutputGetsItsFlagNamed() {
    checkerWantsAWitness();
    assertNoVerdict(a -> sum(a) + " because", "pass --answer-is-not-output");
  }

  @Test
  void withThatFlagOutputsAreStillJudged() throws IOException {
    checkerWantsAWitness();
    hunt.answerIsOutput = false;
    hunt.samples.putAll(Map.of("1 7", "7 because", "1 8", "8"));
    assertThat(hunt.weaknesses(a -> sum(a) + " because")).isEmpty();
    assertThat(hunt.passed().basis())
        .contains("The answers of brute went unchecked, as they are not outputs.");
    assertThat(minimal(a -> dropsThird(a) + " because")).isEqualTo("3 / 1 1 1");
    assertNoVerdict(EvidenceFixture::sum, "no verdict on an output of the solution");
    hunt.samples.put("1 9", "10 because");
    assertThatThrownBy(() -> hunt.weaknesses(EvidenceFixture::sum))
        .hasMessageContaining("contradicts");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anInputThatIsTooMuchForTheCheckerIsNotCounted(boolean onTheAnswer) throws IOException {
    hunt.format = "n; a[n]; 1 <= n <= 9000; a = 1";
    hunt.checker(
        (output, answer) -> {
          if (Long.parseLong(answer) > 2000 && output.equals(answer) == onTheAnswer) {
            end(Status.TLE, "");
          }
          return entry(output.replace("+", "").equals(answer) ? 0 : 1, "");
        });
    assertThat(hunt.weaknesses(a -> "+" + sum(a))).isEmpty();
    assertThat(hunt.passed().basis()).anyMatch(line -> line.contains("too much for check"));
    assertThat(hunt.passed().basis().get(0)).doesNotContain("9,000");
  }

  @Test
  void aCheckerThatChangesItsMindGivesNoVerdict() {

    hunt.shrinkSeconds = 0;
    AtomicInteger asked = new AtomicInteger();
    hunt.checker(
        (output, answer) ->
            entry(!output.equals(answer) && asked.incrementAndGet() <= 3 ? 1 : 0, ""));
    assertNoVerdict(EvidenceFixture::dropsThird, "two different verdicts");
  }

  @Test
  void whatACheckerSaysIsToldByHowItEnded() throws IOException {
    hunt.checker((output, answer) -> entry(output.equals(answer) ? 0 : 2, ""));
    Outcome silent = hunt.hunt(hunt.onList(EvidenceFixture::dropsThird)).orElseThrow().outcome();
    assertThat(silent)
        .returns(Status.PE, Outcome::status)
        .returns("check rejects it.", Outcome::reason);
    Map<String, String> told =
        Map.of(
            "odd",
            "check gave no verdict: odd",
            "Killed by X",
            "check crashed: Killed by X",
            TRACE + "Oops",
            "check crashed: Oops");
    told.forEach(
        (stderr, why) -> {
          hunt.checker((output, answer) -> entry(77, stderr));
          assertNoVerdict(EvidenceFixture::sum, "The checker fails on the answer of brute.");
          assertThat(((StressResult.NoVerdict) hunt.result).why().shown())
              .containsEntry("why", why);
        });
  }

  @Test
  void aForgottenKattisFlagGetsAHint() {
    hunt.checker((output, answer) -> entry(42, ""));
    assertNoVerdict(EvidenceFixture::sum, "pass --kattis");
  }

  @Test
  void twoAnswersThatTheCheckerAcceptsAreNoInconsistency() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    hunt.reference(a -> sum(a) + " " + random.nextInt(9));
    hunt.checker(
        (output, answer) -> entry(output.split(" ")[0].equals(answer.split(" ")[0]) ? 0 : 1, ""));
    assertThat(minimal(a -> dropsThird(a) + " 0")).isEqualTo("3 / 1 1 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"anything", "first word", "nothing", "no solution"})
  void aLaxCheckerIsWeak(String takes) throws IOException {
    Function<long[], Object> right = a -> a.length % 2 == 0 ? "NO" : "YES " + sum(a);
    hunt.reference(right);
    hunt.checker(
        (output, answer) -> {
          boolean lax =
              switch (takes) {
                case "first word" ->
                    output.split(" ")[0].equals(answer.split(" ")[0]) || answer.equals("NO");
                case "nothing" -> output.isEmpty();
                case "no solution" -> output.equals("NO");
                default -> true;
              };
          return entry(lax || output.equals(answer) ? 0 : 1, "");
        });
    assertThat(hunt.weaknesses(right)).singleElement().asString().contains("spoiled on purpose");
  }

  @Test
  void aCheckerWithManyRightAnswersIsNotLax() throws IOException {
    hunt.checker(
        (output, answer) ->
            entry(
                !output.isEmpty() && Long.parseLong(output) >= Long.parseLong(answer) ? 0 : 1, ""));
    assertThat(hunt.weaknesses(a -> sum(a) + 5)).isEmpty();
  }
}
