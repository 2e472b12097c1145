package cartons.format;

import java.io.IOException;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;

/**
 * A format, and the same rules in plain Java.
 *
 * @param described the format, in which MOST stands for the upper bound of the size
 * @param least the lower bound of the size
 * @param reader checks a whole input, and gives its size
 */
record PlainProblem(String described, int least, ToIntFunction<PlainText> reader) {
  FormatUnderTest format(int most) throws IOException {
    return FormatUnderTest.parse(described.replace("MOST", String.valueOf(most)));
  }

  /** The size of a legal input, or else nothing. */
  OptionalInt size(String input, int most) {
    return PlainText.size(input, most, reader);
  }

  @Override
  public String toString() {
    return described;
  }
}
