package cartons.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the rows of the files in {@code resources/table}, whose README gives their notation. {@link
 * TableInputsTest} runs those that hold an input.
 */
class FormatTableTest {
  private static final Pattern REPEATED = Pattern.compile("«(.*?)×(\\d+)»");
  private static final Pattern CODE_POINT = Pattern.compile("<U\\+(\\w{4})>");

  /** Read once, because mutation testing asks for the rows again for each test. */
  private static final List<Row> ALL_ROWS = new ArrayList<>();

  /** One line of the table, with the format above it. */
  record Row(String place, String described, String verb, String subject, String expected) {
    FormatUnderTest format() throws IOException {
      return FormatUnderTest.parse(expand(described));
    }

    @Override
    public String toString() {
      return place + " " + described + " " + verb + " " + subject;
    }
  }

  private static String expand(String written) {
    String repeated =
        REPEATED
            .matcher(written)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        copies(found.group(1), Integer.parseInt(found.group(2)))));
    return CODE_POINT
        .matcher(repeated.replace('⏎', '\n').replace('␍', '\r').replace('␠', ' '))
        .replaceAll(found -> Character.toString(Integer.parseInt(found.group(1), 16)));
  }

  private static String copies(String text, int count) {
    return String.join(
        "", IntStream.range(0, count).mapToObj(nth -> text.replace("№", "" + nth)).toList());
  }

  static String input(String written) {
    return expand((written.replace('/', '\n') + "\n").replace("∎\n", ""));
  }

  static Stream<Row> rows(String verb) throws IOException {
    if (ALL_ROWS.isEmpty()) {
      ALL_ROWS.addAll(readTable());
    }
    return ALL_ROWS.stream().filter(row -> row.verb().equals(verb));
  }

  private static List<Row> readTable() throws IOException {
    List<Row> rows = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/table"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".txt")).sorted().toList()) {
        String described = "";
        int number = 0;
        for (String line : Files.readAllLines(file)) {
          String place = file.getFileName() + ":" + ++number;
          if (!line.isBlank() && !line.startsWith("#")) {
            String[] words = line.strip().split(" +", 2);
            String[] sides = words[1].split(" => ", 2);
            assertThat(words[0])
                .as(place)
                .isIn("format", "wrong", "same", "takes", "refuses", "reads", "unreadable");
            boolean heads = !line.startsWith(" ");
            described = heads ? sides[0] : described;
            rows.add(
                new Row(
                    place,
                    described,
                    words[0],
                    heads ? "" : sides[0],
                    sides.length > 1 ? sides[1] : ""));
          }
        }
      }
    }
    return rows;
  }

  static Stream<Row> formatRows() throws IOException {
    return rows("format");
  }

  static Stream<Row> wrongRows() throws IOException {
    return rows("wrong");
  }

  static Stream<Row> sameRows() throws IOException {
    return rows("same");
  }

  @ParameterizedTest
  @MethodSource("wrongRows")
  void saysWhereAndWhyAFormatIsWrong(Row row) {
    assertThatThrownBy(row::format, "%s", row)
        .isInstanceOf(IOException.class)
        .message()
        .as("%s", row)
        .contains(row.expected())
        .matches("line \\d+, column \\d+: .+");
  }

  @Test
  @Tag("slow")
  void refusesAnInputOfOver128MiB() throws IOException {
    FormatUnderTest format = FormatUnderTest.parse("n; n = 1");
    assertThatThrownBy(() -> format.read(new byte[(128 << 20) + 1]))
        .hasMessage("line 1, column 1: an input may take at most 128 MiB");
  }

  @Test
  @Tag("slow")
  void saysWhenTwoListsAreTooLongToCompare() throws IOException {
    FormatUnderTest format =
        FormatUnderTest.parse("a[5000]; b[5001]; 0 <= a, b <= 9999; (a + b) % 2 = 0");
    assertThat(format.refusal(input("«0 ×4999»0/«2 ×5000»2")).orElse(""))
        .contains("two lists are too long to compare");
  }

  @ParameterizedTest
  @MethodSource("formatRows")
  void whatIsGeneratedValidates(Row row) throws IOException {
    FormatUnderTest format = row.format();
    for (int seed = 1; seed <= 3; seed++) {
      assertThat(format.refusal(format.gen(seed))).as("%s", row).isEmpty();
      assertThat(format.largest(seed, 3 * seed - 3, 20).map(format::refusal))
          .as("%s", row)
          .hasValueSatisfying(refusal -> assertThat(refusal).isEmpty());
    }
  }

  @ParameterizedTest
  @MethodSource("sameRows")
  void twoSpellingsTakeTheSameInputs(Row row) throws IOException {
    assertThat(taken(row.described())).as("%s", row).isNotEmpty().isEqualTo(taken(row.expected()));
  }

  private static List<String> taken(String rules) throws IOException {
    FormatUnderTest format =
        FormatUnderTest.parse("n u v w; 0 <= n, u, v, w <= 3; " + expand(rules));
    return IntStream.range(0, 256)
        .mapToObj(i -> i / 64 + " " + i / 16 % 4 + " " + i / 4 % 4 + " " + i % 4 + "\n")
        .filter(input -> format.refusal(input).isEmpty())
        .toList();
  }
}
