package cartons.model;

import static cartons.model.Instance.MAX_EXPIRY;
import static cartons.model.Instance.fridge;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The readers against arbitrary bytes, and the tuned path against plain Java. */
class ReaderPropertiesTest {
  private static final String ERROR =
      "line \\d+, column \\d+: expected [^\\p{Cc}]+, found [^\\p{Cc}]+";

  @Provide
  Arbitrary<Instance> instances() {
    Arbitrary<int[]> rows =
        Arbitraries.integers().between(0, MAX_EXPIRY).array(int[].class).ofMinSize(1).ofMaxSize(6);
    return Combinators.combine(rows, rows, Arbitraries.integers().between(1, 2))
        .as((n, m, k) -> fridge(n).shop(m).perDay(k));
  }

  @Provide
  Arbitrary<byte[]> damaged() {
    Arbitrary<Character> bytes =
        Arbitraries.oneOf(
            Arbitraries.chars().with("0123456789 \n\r-+/:"),
            Arbitraries.chars().range('\0', '\u00ff'));
    Arbitrary<String> edited =
        Combinators.combine(
                instances(),
                Arbitraries.integers().between(0, 999),
                Arbitraries.integers().between(0, 2),
                bytes.list().ofMaxSize(3))
            .as(
                (instance, place, cut, added) -> {
                  StringBuilder text = new StringBuilder(instance.toString());
                  int at = place % text.length();
                  return text.replace(
                          at, at + cut, added.stream().map(String::valueOf).collect(joining()))
                      .toString();
                });
    return Arbitraries.oneOf(
        edited.map(text -> text.getBytes(ISO_8859_1)), Arbitraries.bytes().array(byte[].class));
  }

  @Property(seed = "1", tries = 5000)
  void anyBytesGiveTheNumbersTheyHoldOrOneLineOfError(@ForAll("damaged") byte[] bytes) {
    try {
      Instance instance = InstanceReader.read(new ByteArrayInputStream(bytes));
      assertThat(numbers(instance.toString())).isEqualTo(numbers(new String(bytes, ISO_8859_1)));
      assertThat(
              fridge(instance.fridgeExpiries())
                  .shop(instance.shopExpiries())
                  .perDay(instance.perDay()))
          .isEqualTo(instance);
    } catch (IOException e) {
      assertThat(e).isInstanceOf(FormatException.class).hasMessageMatching(ERROR);
    }
  }

  @Property(seed = "2", tries = 5000)
  void strictReadingAcceptsOnlyWhatWouldBeWritten(@ForAll("damaged") byte[] bytes) {
    try {
      assertThat(InstanceReader.readStrict(new ByteArrayInputStream(bytes)))
          .hasToString(new String(bytes, ISO_8859_1));
    } catch (IOException e) {
      assertThat(e).isInstanceOf(FormatException.class).hasMessageMatching(ERROR);
    }
  }

  @Property(seed = "3", tries = 300)
  void writingThenReadingChangesNothingHoweverTheBytesArrive(
      @ForAll("instances") Instance instance, @ForAll @IntRange(min = 1, max = 30) int chunk)
      throws IOException {
    assertThat(InstanceReader.readStrict(trickle(instance.toString(), chunk))).isEqualTo(instance);
    assertThat(InstanceReader.read(trickle(instance.toString().replace(" ", " \u2009"), chunk)))
        .isEqualTo(instance);
  }

  @Test
  void rowsLongerThanAnyBufferSurvive() throws IOException {
    int[] row = new Random(1).ints(40_000, 0, MAX_EXPIRY + 1).toArray();
    Instance instance = fridge(row).shop(new int[5462]).perDay(7);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    instance.writeTo(out);
    assertThat(InstanceReader.readStrict(new ByteArrayInputStream(out.toByteArray())))
        .isEqualTo(instance);
  }

  @Test
  void theTunedPathTakesEveryPlainNumber() throws IOException {
    Cursor cursor = new Cursor(trickle("\n0 9 10 10000000 7 8 ", 99));
    int[] row = new int[6];
    assertThat(new Tokenizer(cursor, Tokenizer.Spacing.ANY).readPlain(row, 0, MAX_EXPIRY))
        .isEqualTo(5);
    assertThat(row).containsExactly(0, 9, 10, MAX_EXPIRY, 7, 0);
  }

  @Test
  void theTunedPathTakesLineEndsAndKeepsItsPlace() throws IOException {
    Cursor cursor = new Cursor(trickle("0\n9 8\r\n10 7\r6 5", 99));
    int[] row = new int[9];
    assertThat(new Tokenizer(cursor, Tokenizer.Spacing.ANY).readPlain(row, 0, MAX_EXPIRY))
        .isEqualTo(4);
    assertThat(row).startsWith(0, 9, 8, 10, 0);
    assertThat(cursor).returns(3, Cursor::line).returns(4, Cursor::column);
  }

  private static List<Long> numbers(String text) {
    return Pattern.compile("-?[0-9]+")
        .matcher(text)
        .results()
        .map(match -> Long.valueOf(match.group()))
        .toList();
  }

  private static InputStream trickle(String text, int chunk) {
    return new ByteArrayInputStream(text.getBytes(UTF_8)) {
      @Override
      public synchronized int read(byte[] into, int from, int length) {
        return super.read(into, from, Math.min(length, chunk));
      }
    };
  }
}
