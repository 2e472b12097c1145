package cartons.reference;

import static cartons.model.Instance.fridge;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import cartons.model.Answer;
import cartons.model.Instance;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OraclesTest {
  @Test
  void theBruteForceKeepsTheFirstLargestSubset() {
    assertThat(new BruteForce().solve(fridge(1, 0, 1).shop(2, 0, 2, 0, 0, 2).perDay(2)))
        .isEqualTo(Answer.buying(1, 2, 3));
    assertThat(new BruteForce().solve(fridge(0, 0).shop(1).perDay(1))).isEqualTo(Answer.IMPOSSIBLE);
  }

  @Test
  void theBruteForceRefusesAShopItCannotFinish() {
    assertThat(new BruteForce().solve(fridge(0).shop(new int[16]).perDay(17)).count())
        .isEqualTo(16);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new BruteForce().solve(fridge(0).shop(new int[17]).perDay(1)));
  }

  @Test
  void theLinearProgrammeAgreesWithTheBruteForce() {
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      Instance instance =
          fridge(random.ints(1 + random.nextInt(6), 0, 5).toArray())
              .shop(random.ints(1 + random.nextInt(6), 0, 7).toArray())
              .perDay(1 + random.nextInt(2));
      assertThat(LinearProgramme.optimum(instance))
          .as("%s", instance)
          .isEqualTo(new BruteForce().solve(instance).count());
    }
  }
}
