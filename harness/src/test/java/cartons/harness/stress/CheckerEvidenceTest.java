package cartons.harness.stress;

import static cartons.harness.stress.InMemoryHunt.onList;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import cartons.harness.Outcome;
import cartons.harness.Status;
import java.io.IOException;
import java.util.SplittableRandom;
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
    Outcome outcome = hunt.hunt(onList(EvidenceFixture::dropsThird)).orElseThrow().outcome();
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
    assertThat(hunt.hunt(onList(EvidenceFixture::dropsThird)).orElseThrow().outcome().reason())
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
