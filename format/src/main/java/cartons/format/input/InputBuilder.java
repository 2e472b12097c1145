package cartons.format.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.bounds.BoundedFormat;
import cartons.format.model.Name;
import cartons.format.model.Part;
import cartons.format.model.ValueType;
import cartons.format.number.KeyTable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** An input while it is being made or read. A row that fails can be taken back. */
@API(status = INTERNAL)
public final class InputBuilder {
  public final BoundedFormat format;
  public final boolean padded;
  int sizeCap = Integer.MAX_VALUE;

  private final InputText text = new InputText();
  private final KeyTable words;
  private final @Nullable CellIndex index;
  private final boolean keepsCells;
  private final boolean writesText;
  private long[] cells = new long[64];
  private Part[] parts = new Part[64];
  private int size;
  private long letters;

  /** A place to go back to. */
  public record Mark(int size, int length, int tokens, long letters) {}

  /** If {@code padded}, reals are written with all of their decimals. */
  public InputBuilder(BoundedFormat format, boolean padded) {
    this(format, padded, true, 0);
  }

  private InputBuilder(BoundedFormat format, boolean padded, boolean whole, int wordBytes) {
    this.format = format;
    this.padded = padded;
    words = new KeyTable(wordBytes);
    index = format.parsed().conditions().isEmpty() ? null : new CellIndex(format.names().size());
    writesText = whole;
    keepsCells = whole || format.looksBack();
    format.parsed().words().forEach(this::numberOf);
  }

  /** Keeps only what the rules need to validate a text of this length, and builds nothing. */
  public static InputBuilder forValidating(BoundedFormat format, boolean padded, int textLength) {
    boolean hasWords = format.names().stream().anyMatch(name -> name.length != null);
    int ownBytes = 3 * String.join("", format.parsed().words()).length();
    return new InputBuilder(format, padded, false, hasWords ? textLength + ownBytes : 0);
  }

  public InputValues build() {
    return buildSpelledAs(text.bytes());
  }

  /** Keeps a text that was read, whose reals may be spelled in other ways than ours. */
  public InputValues buildSpelledAs(byte[] original) {
    return new InputValues(this, parts, cells, words, original);
  }

  public int size() {
    return size;
  }

  /** Only a format with conditions has one. */
  public CellIndex index() {
    return requireNonNull(index);
  }

  public long value(int cell) {
    return cells[cell];
  }

  /** Fills in a count that was not known when its cell was added. */
  public void set(int cell, long value) {
    if (keepsCells) {
      cells[cell] = value;
    }
  }

  /** The values of a name from a cell on. */
  public long[] column(Name name, int from) {
    return IntStream.range(from, size)
        .filter(cell -> name.equals(parts[cell]))
        .mapToLong(cell -> cells[cell])
        .toArray();
  }

  public int numberOf(String word) {
    return words.numberOf(word.getBytes(UTF_8));
  }

  public String word(long number) {
    return new String(words.get((int) number), UTF_8);
  }

  public Mark mark() {
    return new Mark(size, text.length, text.tokens, letters);
  }

  public void backTo(Mark mark) {
    size = mark.size;
    if (index != null) {
      index.dropFrom(size);
    }
    text.glued = false;
    text.length = mark.length;
    text.tokens = mark.tokens;
    letters = mark.letters;
  }

  /** Makes room for so many more cells. */
  public void expect(int more) {
    if (keepsCells && size + more > cells.length) {
      cells = Arrays.copyOf(cells, Math.max(size + more + 64, size + size / 2));
      parts = Arrays.copyOf(parts, cells.length);
    }
  }

  public void add(Part part, long value) {
    if (keepsCells) {
      expect(1);
      parts[size] = part;
      cells[size] = value;
    }
    if (index != null) {
      index.add(part, size);
    }
    size++;
    if (writesText && part instanceof Name name && name.isValue() && !name.isUnwritten()) {
      if (!name.isWord() && name.decimals() == 0) {
        text.write(value);
        return;
      }
      String token = spell(name, value);
      if (name.length != null) {
        letters += Math.max(0, token.length() - 1);
      } else if (name.decimals() > 0) {
        letters += Math.max(0, name.number(value).low().stripTrailingZeros().scale());
      }
      text.write(token);
    }
  }

  /** Adds a fixed word, glue or a line end, which has no cell. */
  public void addText(Part part) {
    if (writesText && part instanceof Part.Fixed fixed) {
      text.write(fixed.word());
    } else if (part instanceof Part.Glue) {
      text.glued = true;
    } else if (writesText) {
      text.endLine();
    }
  }

  public String spell(Name name, long value) {
    if (name.isWord() || name.decimals() == 0) {
      return name.isWord() ? word(value) : Long.toString(value);
    }
    BigDecimal real = BigDecimal.valueOf(value, name.decimals());
    return (padded || name.type.notation() == ValueType.Notation.ALL_DECIMALS
            ? real
            : real.stripTrailingZeros())
        .toPlainString();
  }

  public InputBuilder drawnUnder(int cap) {
    sizeCap = cap;
    return this;
  }
}
