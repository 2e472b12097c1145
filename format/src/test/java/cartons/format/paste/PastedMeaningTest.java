package cartons.format.paste;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cartons.format.Format;
import cartons.format.model.InvalidTextException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PastedMeaningTest {
  private static String statement(String name) throws IOException {
    return Files.readString(Path.of("src/test/resources/statements", name + ".txt"));
  }

  /** A / stands for a line end. */
  private static void check(String statement, String legal, String illegal) throws IOException {
    Format format = Format.parse(statement);
    assertThat(format.warnings()).isEmpty();
    format.reader().validate(format.generate(1, false).bytes());
    format.reader().validate((legal.replace('/', '\n') + "\n").getBytes(UTF_8));
    byte[] refused = (illegal.replace('/', '\n') + "\n").getBytes(UTF_8);
    assertThatThrownBy(() -> format.reader().validate(refused))
        .isInstanceOf(InvalidTextException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "bounds-by-query-type, 2/1 50/2 9, 2/1 50/2 10",
    "contains, 2/1/1/2/01, 2/1/1/2/00",
    "dots-in-a-set, 1 3/.59, 1 3/.09",
    "formula-then-is-even, 5 4, 5 3",
    "string-wordings, 2/A/19/ab, 2/A/10/ab"
  })
  void aStatementTakesOneInputAndRefusesAnother(String name, String legal, String illegal)
      throws IOException {
    check(statement(name), legal, illegal);
  }

  @Test
  void aSumOverAllTestCasesTakesAllTheirWords() throws IOException {
    String test = "/1/" + "a".repeat(100_000);
    check(statement("total-length"), "2" + test + test, "2" + test + test + "a");
  }

  @Test
  void valuesOfOneTestAreDistinctWithinIt() throws IOException {
    check(
        "Q; Q times: A B C; 1 <= Q, A, B, C <= 9; A, B, and C are distinct.",
        "2/1 2 3/1 2 3",
        "1/1 2 1");
  }

  @Test
  void numberedWordsAreDistinctFromOneAnother() throws IOException {
    String rows = "T\nS_1\n⋮\nS_T\n1 <= T <= 3\nS_i is a string of length 2 of digits.\n";
    check(rows + "S_i are distinct.", "2/11/12", "2/12/12");
    check(rows + "S_i != S_j (i != j)", "2/11/12", "2/12/12");
  }

  @Test
  void aGraphWhoseEdgesMayHaveADirectionGetsAWarning() throws IOException {
    String graph = "N M\nu_1 v_1\n⋮\nu_M v_M\n2 <= N, M <= 9\n1 <= u_i, v_i <= N\n";
    for (String sentence :
        new String[] {
          "The given graph is simple.",
          "G is a connected simple graph.",
          "The graph has no self-loops or multi-edges.",
          "One can travel between any two cities using some roads."
        }) {
      assertThat(Format.parse(graph + sentence).warnings())
          .singleElement()
          .asString()
          .startsWith("line 7, column 1: ");
    }
    assertThat(Format.parse(graph + "G is a simple undirected graph.").warnings()).isEmpty();
  }
}
