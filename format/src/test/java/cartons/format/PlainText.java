package cartons.format;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads an input strictly, line by line, with none of the product's code. */
final class PlainText {
  private static final Pattern INTEGER = Pattern.compile("0|-?[1-9]\\d{0,17}");

  /** The upper bound of the input's size. */
  final int most;

  private final Deque<String> lines;

  private PlainText(String text, int most) {
    this.most = most;
    lines = new ArrayDeque<>(List.of(text.split("\n", -1)));
    need(lines.removeLast().isEmpty());
  }

  /** The size that the reader gives, or nothing if the text is illegal. */
  static OptionalInt size(String text, int most, ToIntFunction<PlainText> reader) {
    try {
      PlainText in = new PlainText(text, most);
      int size = reader.applyAsInt(in);
      return in.hasEnded() ? OptionalInt.of(size) : OptionalInt.empty();
    } catch (IllegalText e) {
      return OptionalInt.empty();
    }
  }

  static void need(boolean holds) {
    if (!holds) {
      throw new IllegalText();
    }
  }

  static int within(long value, long low, long high) {
    need(low <= value && value <= high);
    return Math.toIntExact(value);
  }

  boolean hasEnded() {
    return lines.isEmpty();
  }

  String line() {
    need(!hasEnded());
    return lines.remove();
  }

  String line(String pattern) {
    String line = line();
    need(line.matches(pattern));
    return line;
  }

  /** A line of one number, from {@code low} to the upper bound of the size. */
  int count(int low) {
    return numbers(1, low, most)[0];
  }

  int[] numbers(int count, int low, int high) {
    String line = line();
    String[] tokens = line.isEmpty() ? new String[0] : line.split(" ", -1);
    need(tokens.length == count);
    int[] numbers = new int[count];
    for (int i = 0; i < count; i++) {
      need(INTEGER.matcher(tokens[i]).matches());
      numbers[i] = within(Long.parseLong(tokens[i]), low, high);
    }
    return numbers;
  }

  List<int[]> pairs(int count, int low, int high) {
    return Stream.generate(() -> numbers(2, low, high)).limit(count).toList();
  }

  private static final class IllegalText extends RuntimeException {
    private static final long serialVersionUID = 1;
  }
}
