package cartons.format.paste;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cartons.format.Format;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each .txt in page-copies is Chromium's copy of the .tex beside it, as KaTeX drew it. */
class PageCopyTest {
  private static String text(String file) throws IOException {
    return Files.readString(Path.of("src/test/resources/page-copies", file));
  }

  private static String input(Format format, int seed) throws IOException {
    return new String(format.generate(seed, false).bytes(), StandardCharsets.UTF_8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"edges", "grid", "list", "pair", "queries", "sums"})
  void aCopyMeansWhatItsSourceDoes(String page) throws IOException {
    Format source = Format.parse(text(page + ".tex"));
    for (String lineEnd : new String[] {"\n", "\r\n"}) {
      Format copy = Format.parse(text(page + ".txt").replace("\n", lineEnd));
      assertThat(copy.warnings()).isEmpty();
      for (int seed = 1; seed <= 10; seed++) {
        assertThat(input(copy, seed)).isEqualTo(input(source, seed));
      }
    }
  }

  @Test
  void anExponentIsNoLineOfTheInput() throws IOException {
    assertThat(input(Format.parse("1≤N,K≤10 \n5\n \nN \nK"), 1)).matches("\\d+ \\d+\n");
  }

  @Test
  void aCopyThatIsAlsoAPlainFormatKeepsItsLinesWithAWarning() throws IOException {
    Format format = Format.parse("1≤A,B≤100\nA \nB");
    assertThat(input(format, 1)).matches("\\d+\n\\d+\n");
    assertThat(format.warnings()).singleElement().asString().startsWith("line 2, column 1: this");
  }

  @Test
  void aTypedLineMayEndWithASpace() throws IOException {
    Format format = Format.parse("1 \\le A, B \\le 100 \nA is even. \nA \nB");
    assertThat(input(format, 1)).matches("\\d+\n\\d+\n");
    assertThat(format.warnings()).isEmpty();
  }

  @Test
  void aListAfterAStraySpaceStartsALineWithAWarning() throws IOException {
    Format format = Format.parse(text("list.txt").replace("\nK\n", "\nK \n"));
    assertThat(input(format, 1)).isEqualTo(input(Format.parse(text("list.tex")), 1));
    assertThat(format.warnings()).singleElement().asString().contains("starts a new line");
  }

  @Test
  void aCopyThatLostItsSpacesGetsAWarning() throws IOException {
    assertThat(PastedStatement.doubts(text("grid.txt").replaceAll(" +\n", "\n")))
        .singleElement()
        .asString()
        .contains("has lost the spaces");
  }

  @Test
  void aCopyWithEachFormulaTwiceIsRefusedWithAdvice() {
    assertThatThrownBy(() -> Format.parse("Constraints\n1\n≤\nN\n≤\n100\n1≤N≤100\nInput\nN\nN"))
        .hasMessageStartingWith("line 3, column 1: each formula was copied twice");
  }

  @Test
  void aStackThatIsNotUnderstoodIsRefused() {
    assertThatThrownBy(() -> Format.parse("N\n1≤N≤( \n5\n2\n1\n\u200B\n )"))
        .hasMessageContaining("type it on one line");
  }
}
