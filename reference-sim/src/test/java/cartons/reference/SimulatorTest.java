package cartons.reference;

import static cartons.model.Instance.fridge;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import cartons.model.Instance;
import cartons.reference.Simulator.Carton;
import cartons.reference.Simulator.Day;
import java.util.List;
import org.junit.jupiter.api.Test;

class SimulatorTest {
  private final Instance instance = fridge(1, 0, 9).shop(0, 1).perDay(1);

  @Test
  void recordsWhatIsDrunkAndThrownAwayEachDay() {
    assertThat(Simulator.days(instance, 2, 1))
        .containsExactly(
            new Day(0, List.of(new Carton(0, false, 2)), List.of(new Carton(0, true, 1))),
            new Day(1, List.of(new Carton(1, false, 1)), List.of(new Carton(1, true, 2))),
            new Day(2, List.of(new Carton(9, false, 3)), List.of()));
  }

  @Test
  void drinksAllThatIsLeftOnTheLastDay() {
    assertThat(Simulator.days(fridge(5, 5).shop(5).perDay(2), 1).map(day -> day.drunk().size()))
        .containsExactly(2, 1);
  }

  @Test
  void seesWasteOnlyWhenThereIsSome() {
    assertThat(Simulator.wastesNothing(instance)).isTrue();
    assertThat(Simulator.wastesNothing(instance, 2)).isFalse();
  }

  @Test
  void refusesCartonsThatAreNotForSale() {
    for (int[] purchase : new int[][] {{0}, {3}, {1, 1}}) {
      assertThatIllegalArgumentException().isThrownBy(() -> Simulator.days(instance, purchase));
    }
  }
}
