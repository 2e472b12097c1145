package cartons.format.paste;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import cartons.format.model.InvalidTextException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;

class PastedStatementTest {
  @TestFactory
  Stream<DynamicTest> rewritesOrRefusesAsTheTableSays() throws IOException {
    String table = Files.readString(Path.of("src/test/resources/pasted-statements.txt"));
    return Stream.of(table.replace('␣', ' ').replace('∅', '\u200B').split("\n== ", -1))
        .skip(1)
        .map(each -> each.split("\n", 2))
        .map(each -> DynamicTest.dynamicTest(each[0], () -> check(each[1].split("\n--", 2))));
  }

  private static void check(String[] pastedAndExpected) throws InvalidTextException {
    String pasted = pastedAndExpected[0];
    String expected = pastedAndExpected[1].strip();
    if (expected.startsWith("line ")) {
      assertThatThrownBy(() -> PastedStatement.toFormat(pasted)).hasMessageStartingWith(expected);
      return;
    }
    String format = PastedStatement.toFormat(pasted);
    assertThat(format.replaceAll("\n+", "\n").strip())
        .isEqualTo(expected.equals("unchanged") ? pasted : expected);
    assertThat(format.split("\n", -1)).hasSameSizeAs(pasted.split("\n", -1));
  }

  @Test
  @Tag("slow")
  @Timeout(60)
  void aLongTextIsRewrittenOrRefused() {
    for (String unit :
        List.of(
            "a",
            "{",
            "A_{",
            "A_1 ",
            "A_1, ",
            "a_1 < … < ",
            "\"",
            "`a",
            "$1<",
            " ",
            "1 \n",
            "A_1\n",
            "⋮\n",
            "S is a or ",
            "(",
            "\\frac{",
            "If a, ",
            "S is a string of length 1 ",
            "A \ni\n\u200B\n ",
            "A \n",
            "≤1 \n",
            "1 < a, a is even, ")) {
      for (int width : List.of(390, 1590, 16_384)) {
        String text = (unit.repeat(width / unit.length()) + "\n").repeat(16_384 / width);
        Throwable thrown = catchThrowable(() -> PastedStatement.toFormat(text));
        assertThat(thrown == null || thrown instanceof InvalidTextException)
            .as("%s: %s", unit, thrown)
            .isTrue();
      }
    }
  }
}
