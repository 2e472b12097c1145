package cartons.format;

import static cartons.format.FormatTableTest.input;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertAll;

import cartons.format.FormatTableTest.Row;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingConsumer;

/**
 * Runs the table's inputs. All rows of a kind are one test, because mutation testing takes far
 * longer to start a test than a row takes to run.
 */
class TableInputsTest {
  private static void forEach(String verb, ThrowingConsumer<Row> check) throws IOException {
    List<Row> rows = FormatTableTest.rows(verb).toList();
    assertThat(rows).isNotEmpty();
    assertAll(rows.stream().map(row -> () -> check.accept(row)));
  }

  @Test
  void takesALegalInput() throws IOException {
    forEach(
        "takes",
        row -> assertThat(row.format().refusal(input(row.subject()))).as("%s", row).isEmpty());
  }

  @Test
  void saysWhyItRefusesAnInput() throws IOException {
    forEach(
        "refuses",
        row -> {
          assertThat(row.expected()).as("the message of %s", row).isNotEmpty();
          assertThat(row.format().refusal(input(row.subject())).orElse(""))
              .as("%s", row)
              .contains(row.expected());
        });
  }

  @Test
  void readsAnInputAsPeopleSaveItButValidatesStrictly() throws IOException {
    forEach(
        "reads",
        row -> {
          FormatUnderTest format = row.format();
          String saved = input(row.subject());
          assertThat(format.read(saved.getBytes(UTF_8)))
              .as("%s", row)
              .isEqualTo(input(row.expected()));
          assertThat(format.read(saved.replace("\uFEFF", "").getBytes(UTF_16)))
              .as("%s", row)
              .isEqualTo(input(row.expected()));
          assertThat(format.refusal(saved)).as("%s", row).isPresent();
        });
  }

  @Test
  void saysWhyEvenLenientReadingFails() throws IOException {
    forEach(
        "unreadable",
        row -> {
          FormatUnderTest format = row.format();
          assertThatThrownBy(() -> format.read(input(row.subject()).getBytes(UTF_8)), "%s", row)
              .isInstanceOf(IOException.class)
              .hasMessageContaining(row.expected());
        });
  }
}
