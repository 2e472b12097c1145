package cartons.format.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.bounds.BoundedFormat;
import cartons.format.model.Name;
import cartons.format.model.Part;
import cartons.format.number.KeyTable;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * One legal input: its text, and a cell for each value, each word's length, each repeat's count and
 * each choice, in the order of the text.
 */
@API(status = INTERNAL)
public final class InputValues {
  public final BoundedFormat format;

  /** Whether reals are written with all of their decimals. */
  public final boolean padded;

  /** The most that a count or a length was allowed to be when it was drawn. */
  public final int sizeCap;

  public final int size;
  public final int tokens;

  /** The letters of its words after the first, and the decimals of its reals. */
  public final long letters;

  private final byte[] text;
  private final Part[] parts;
  private final long[] cells;
  private final KeyTable words;

  /** It takes over the arrays, which nothing may change afterwards. */
  InputValues(InputBuilder built, Part[] parts, long[] cells, KeyTable words, byte[] text) {
    this.format = built.format;
    this.padded = built.padded;
    this.sizeCap = built.sizeCap;
    this.size = built.size();
    this.tokens = built.mark().tokens();
    this.letters = built.mark().letters();
    this.parts = parts;
    this.cells = cells;
    this.words = words;
    this.text = text;
  }

  public byte[] bytes() {
    return text.clone();
  }

  public Part part(int cell) {
    return parts[cell];
  }

  public long value(int cell) {
    return cells[cell];
  }

  public String word(long number) {
    return new String(words.get((int) number), UTF_8);
  }

  public List<String> firstWords(int most) {
    return IntStream.range(0, Math.min(most, words.size())).mapToObj(this::word).toList();
  }

  public IntStream cells(Predicate<Part> wanted) {
    return IntStream.range(0, size).filter(cell -> wanted.test(parts[cell]));
  }

  public IntStream numbers() {
    return cells(part -> part instanceof Name name && name.isValue() && !name.isWord());
  }
}
