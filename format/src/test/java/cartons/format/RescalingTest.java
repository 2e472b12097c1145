package cartons.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cartons.format.edit.Rescaling;
import cartons.format.input.InputValues;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Like inputs with lower sizes or numbers. A slash stands for a line end. */
class RescalingTest {
  private final Format format = Format.parse("n k; a[n]; 1 <= k <= n <= 100; |a| <= 1000");

  RescalingTest() throws IOException {}

  private InputValues read(String text) throws IOException {
    return format.reader().read(text.getBytes(UTF_8));
  }

  private static String text(Optional<InputValues> input) {
    return new String(input.orElseThrow().bytes(), UTF_8).strip().replace('\n', '/');
  }

  @Test
  void aLoneNumberKeepsItsShareOfASizeThatIsCut() throws IOException {
    InputValues whole = read("8 4 1 2 3 4 5 6 7 8");
    assertThat(text(Rescaling.cutTo(whole, 4))).isEqualTo("4 4/1 2 3 4");
    assertThat(text(Rescaling.inProportion(read("4 4 1 2 3 4"), whole))).isEqualTo("4 2/1 2 3 4");
  }

  @Test
  void onlyTheNamedValuesAreFoldedWithinTheirLimit() throws IOException {
    assertThat(text(Rescaling.within(read("4 4 10 11 999 -27"), Map.of("|a|", 10L))))
        .isEqualTo("4 4/10 1 9 -7");
  }
}
