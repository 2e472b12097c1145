package cartons.harness.stress.schedule;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cartons.format.Format;
import cartons.format.number.SeededRandom;
import cartons.format.read.InputReader;
import cartons.harness.stress.input.Origin;
import cartons.harness.stress.input.StressInput;
import cartons.harness.stress.programs.Examination;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InputPoolTest {
  private final InputPool pool = new InputPool();

  private Stream<String> picks(long before) {
    EarlierRounds earlier = new EarlierRounds(pool.before(before), Map.of(), List.of(), false);
    return IntStream.range(0, 1000)
        .mapToObj(nth -> earlier.pick(new SeededRandom(1, nth)))
        .flatMap(Optional::stream)
        .map(values -> new String(values.bytes(), UTF_8).strip());
  }

  @Test
  void aRareAnswerIsPickedAsOftenAsACommonOneAndOnlyFromEarlierPositions() throws IOException {
    InputReader reader = Format.parse("x; 1 <= x <= 99").reader();
    for (int value = 1; value <= 99; value++) {
      StressInput input = StressInput.of(reader.read((value + "").getBytes(UTF_8)), Origin.SMALL);
      pool.offer(value, input, Examination.answered((value == 7 ? "YES" : "NO").getBytes(UTF_8)));
    }
    assertThat(picks(1)).isEmpty();
    assertThat(picks(3).distinct()).containsExactlyInAnyOrder("1", "2");
    assertThat(picks(100).filter("7"::equals).count()).isBetween(450L, 550L);
  }
}
