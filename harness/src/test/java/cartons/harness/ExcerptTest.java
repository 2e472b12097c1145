package cartons.harness;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExcerptTest {
  @Test
  void aLongLineKeepsBothEndsAndOnlyWholeNumbers() {
    assertThat(Excerpt.line("123456 ".repeat(100) + "7"))
        .matches("(123456 )+\\.\\.\\. (123456 )+7");
  }

  @Test
  void aLongTextKeepsItsFirstOrLastLines() {
    String text = IntStream.rangeClosed(1, 99).mapToObj(Integer::toString).collect(joining("\r\n"));
    assertThat(Excerpt.of(text)).startsWith("1\n2\n").endsWith("\n12\n...");
    assertThat(Excerpt.tail(text)).startsWith("...\n88\n").endsWith("\n99");
  }
}
