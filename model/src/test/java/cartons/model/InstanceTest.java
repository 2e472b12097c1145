package cartons.model;

import static cartons.model.Instance.MAX_EXPIRY;
import static cartons.model.Instance.MAX_ROW;
import static cartons.model.Instance.fridge;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class InstanceTest {
  private final Instance instance = fridge(1, 0, 7).shop(2, 5).perDay(4);

  @Test
  void givesBackWhatItWasBuiltFrom() {
    assertThat(
            List.of(
                instance.fridgeSize(), instance.shopSize(), instance.cartons(), instance.perDay()))
        .containsExactly(3, 2, 5, 4);
    assertThat(List.of(instance.fridgeExpiry(2), instance.shopExpiry(1))).containsExactly(7, 5);
    assertThat(instance).hasToString("3 2 4\n1 0 7\n2 5\n");
  }

  @Test
  void sharesNoArrayWithItsCaller() {
    int[] row = {3};
    Instance built = fridge(row).shop(row).perDay(1);
    row[0] = 9;
    built.fridgeExpiries()[0] = 9;
    built.shopExpiries()[0] = 9;
    assertThat(built).hasToString("1 1 1\n3\n3\n");
  }

  @Test
  void equalsOnlyTheSameRowsAndRate() {
    Instance same = fridge(1, 0, 7).shop(2, 5).perDay(4);
    Instance slower = fridge(1, 0, 7).shop(2, 5).perDay(3);
    assertThat(instance)
        .isEqualTo(same)
        .hasSameHashCodeAs(same)
        .doesNotHaveSameHashCodeAs(slower)
        .isNotIn(
            slower,
            fridge(0, 1, 7).shop(2, 5).perDay(4),
            fridge(1, 0, 7).shop(2, 6).perDay(4),
            "text");
  }

  @Test
  void acceptsTheLimitsThemselves() {
    assertThat(fridge(new int[MAX_ROW]).shop(MAX_EXPIRY).perDay(MAX_ROW + 1).cartons())
        .isEqualTo(1_000_001);
  }

  @Test
  void refusesAnythingPastTheLimits() {
    assertThatThrownBy(() -> fridge().shop(0).perDay(1))
        .hasMessage("n must be 1 to 1000000, not 0");
    assertThatThrownBy(() -> fridge(0).shop(new int[MAX_ROW + 1]).perDay(1))
        .hasMessageStartingWith("m must");
    assertThatThrownBy(() -> fridge(0).shop(0).perDay(3)).hasMessage("k must be 1 to 2, not 3");
    assertThatThrownBy(() -> fridge(-1).shop(0).perDay(1)).hasMessageStartingWith("an expiry must");
    assertThatThrownBy(() -> fridge(0).shop(MAX_EXPIRY + 1).perDay(1))
        .hasMessageStartingWith("an expiry must");
  }
}
