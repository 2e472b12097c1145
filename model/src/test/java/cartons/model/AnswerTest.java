package cartons.model;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnswerTest {
  @Test
  void aBuilderCannotChangeTheAnswerThatItBuilt() {
    Answer.Builder builder = new Answer.Builder(1);
    builder.set(0, 7);
    Answer answer = builder.build();
    assertThatIndexOutOfBoundsException().isThrownBy(() -> builder.set(0, 8));
    assertThat(answer).isEqualTo(Answer.buying(7));
  }

  private static Answer read(String text) throws IOException {
    return AnswerReader.read(new ByteArrayInputStream(text.getBytes(UTF_8)), 3);
  }

  @Test
  void tellsBuyingNothingFromImpossible() {
    assertThat(Answer.buying())
        .hasToString("0\n\n")
        .isNotIn(Answer.IMPOSSIBLE, "0\n\n")
        .doesNotHaveSameHashCodeAs(Answer.IMPOSSIBLE);
    assertThat(Answer.IMPOSSIBLE).hasToString("-1\n");
    assertThat(List.of(Answer.IMPOSSIBLE.count(), Answer.buying(4, 2).count()))
        .containsExactly(-1, 2);
  }

  @Test
  void sharesNoArrayWithItsCaller() {
    int[] indices = {3};
    Answer answer = Answer.buying(indices);
    indices[0] = 9;
    answer.indices()[0] = 9;
    assertThat(answer.index(0)).isEqualTo(3);
  }

  @Property(seed = "1", tries = 300)
  void isWrittenAsPlainJavaWouldAndReadsBack(@ForAll int[] indices) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Answer.buying(indices).writeTo(out);
    assertThat(out.toString(UTF_8))
        .isEqualTo(
            indices.length
                + "\n"
                + IntStream.of(indices).mapToObj(Integer::toString).collect(joining(" "))
                + "\n");
    assertThat(AnswerReader.read(new ByteArrayInputStream(out.toByteArray()), indices.length))
        .isEqualTo(Answer.buying(indices));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2\n3 1\n", "2 3 1", "\r\n 2\r\n3\t\t1 \r\n\r\n", "\uFEFF2\n3\n1"})
  void mayHaveAnyBlanks(String text) throws IOException {
    assertThat(read(text)).isEqualTo(Answer.buying(3, 1));
  }

  @Test
  void mayBeImpossibleOrEmptyOrUtf16() throws IOException {
    assertThat(read("-1")).isSameAs(Answer.IMPOSSIBLE);
    assertThat(read("0")).isEqualTo(Answer.buying());
    assertThat(AnswerReader.read(new ByteArrayInputStream("\uFEFF1\r\n2".getBytes(UTF_16LE)), 3))
        .isEqualTo(Answer.buying(2));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "+1 1",
        "01 1",
        "-0",
        "-01",
        "-",
        "1.0 1",
        "2 01 2",
        "2 +1 2",
        "2 1",
        "1\u00a01",
        "1 2147483648",
        "1 -2147483649",
        "2 4294967297 2",
        "1 18446744073709551617",
        "4294967295"
      })
  void isMalformedWhereTestlibSaysSo(String text) {
    assertThatThrownBy(() -> read(text)).isExactlyInstanceOf(FormatException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          YES    | line 1, column 1: expected the number of cartons bought, or -1, found "YES"
          2 1    | line 1, column 4: expected shop index 2 of 2, found the end of the file
          1 1 2  | line 1, column 5: expected nothing after shop index 1 of 1, found "2"
          0 0    | line 1, column 3: expected nothing after 0, found "0"
          -1 0   | line 1, column 4: expected nothing after -1, found "0"
          4 1    | line 1, column 1: expected -1 to 3, found "4"
          """)
  void isRefusedWithPlaceAndCause(String text, String message) {
    assertThatThrownBy(() -> read(text)).hasMessage(message);
  }

  @Test
  void keepsACountOutOfRangeApartFromMalformedText() {
    assertThatThrownBy(() -> read("-2"))
        .isInstanceOfSatisfying(
            FormatException.CountOutOfRange.class, e -> assertThat(e.count()).isEqualTo(-2));
  }
}
