package cartons.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PrintableTest {
  @Test
  void spellsOutWhatATerminalWouldObeyAndKeepsTheRest() {
    assertThat(Printable.escape("a\t\r\n\033[2J\u202e\uffff <é牛🥛>"))
        .isEqualTo("a\\t\\r\\n\\u001b[2J\\u202e\\uffff <é牛🥛>");
  }
}
