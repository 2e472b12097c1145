package cartons.checker;

import static cartons.model.Instance.MAX_EXPIRY;
import static cartons.model.Instance.fridge;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cartons.model.Answer;
import cartons.model.Instance;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckerTest {
  private static final Instance SAMPLE = fridge(1, 0, 1).shop(2, 0, 2, 0, 0, 2).perDay(2);
  private static final Instance HOPELESS = fridge(1, 1, 0, 1, 1, 7).shop(9).perDay(2);

  private static Verdict check(Instance instance, String output) throws IOException {
    return Checker.check(instance, new ByteArrayInputStream(output.getBytes(UTF_8)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"3 1 2 3", "3 6 3 1", "3 5 6 1"})
  void acceptsAnyOptimalPurchase(String output) throws IOException {
    assertThat(check(SAMPLE, output))
        .isEqualTo(new Verdict.Accepted(3))
        .matches(Verdict::isAccepted);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          -1        | The answer is not -1: at 2 a day, earliest expiry first, the fridge's 3 cartons can be finished on day 1 with no waste.
          2 2 4     | A carton spoils: with shop carton 4 there are 3 cartons to drink by day 0, and only 2 can be drunk by then.
          4 1 3 6 2 | A carton spoils: with shop carton 6 there are 7 cartons to drink by day 2, and only 6 can be drunk by then.
          1 2       | Buys 1 carton, but shop carton 1 (expiry 2) can be bought as well with no waste.
          2 1 2     | Buys 2 cartons, but shop carton 3 (expiry 2) can be bought as well with no waste.
          3 1 3 1   | Shop carton 1 is bought twice.
          1 0       | There is no shop carton 0: they are numbered 1 to 6.
          1 7       | There is no shop carton 7: they are numbered 1 to 6.
          7         | Claims to buy 7 cartons, but the shop has 6.
          3 1 2     | line 1, column 6: expected shop index 3 of 3, found the end of the file
          """)
  void rejectsWithAWitness(String output, String reason) throws IOException {
    assertThat(check(SAMPLE, output))
        .returns(false, Verdict::isAccepted)
        .returns(reason, Verdict::reason);
  }

  @Test
  void wantsMinusOneWhenTheFridgeForcesWaste() throws IOException {
    assertThat(check(HOPELESS, "-1").reason()).isEqualTo("The fridge alone forces waste.");
    assertThat(check(HOPELESS, "0").reason())
        .isEqualTo(
            "The answer is -1: the fridge alone has 5 cartons to drink by day 1, and only 4 can be"
                + " drunk by then.");
  }

  @Test
  void acceptsBuyingNothingWhenEveryUsableDayIsFull() throws IOException {
    assertThat(check(fridge(1, 1).shop(0, 1).perDay(1), "0").reason())
        .isEqualTo("Buys 0 cartons; nothing spoils and no more can be bought.");
  }

  @Test
  void namesTheLatestBoughtCartonOfAnOverloadedDay() {
    assertThat(Checker.check(fridge(9).shop(1, 1, 0, 5).perDay(1), Answer.buying(1, 2, 3, 4)))
        .isEqualTo(new Verdict.Spoils(1, 3, 2, 2));
  }

  @Test
  void countsDaysToFinishTheFridge() {
    assertThat(Checker.check(fridge(1, 1).shop(0).perDay(1), Answer.IMPOSSIBLE))
        .isEqualTo(new Verdict.FalseImpossible(2, 1, 1));
  }

  @Test
  void capacityDoesNotWrap() {
    Instance instance = fridge(MAX_EXPIRY).shop(new int[214]).perDay(215);
    assertThat(Checker.check(instance, Answer.buying(IntStream.rangeClosed(1, 214).toArray())))
        .isEqualTo(new Verdict.Accepted(214));
  }
}
