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

  private final KeyTable words;
  private final @Nullable CellIndex index;
  private final boolean keepsCells;
  private final boolean writesText;
  private long[] cells = new long[64];
  private Part[] parts = new Part[64];
  private int size;
  private long letters;
  private final byte[] digits = new byte[20];
  private byte[] text = new byte[256];
  private int length;
  private int tokens;

  /** Whether the next token follows with no space. */
  private boolean glued;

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
    return buildSpelledAs(Arrays.copyOf(text, length));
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
    return new Mark(size, length, tokens, letters);
  }

  public void backTo(Mark mark) {
    size = mark.size;
    if (index != null) {
      index.dropFrom(size);
    }
    glued = false;
    length = mark.length;
    tokens = mark.tokens;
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
        write(value);
        return;
      }
      String token = spell(name, value);
      if (name.length != null) {
        letters += Math.max(0, token.length() - 1);
      } else if (name.decimals() > 0) {
        letters += Math.max(0, name.number(value).low().stripTrailingZeros().scale());
      }
      write(token.getBytes(UTF_8), 0);
    }
  }

  /** Adds a fixed word, glue or a line end, which has no cell. */
  public void addText(Part part) {
    if (writesText && part instanceof Part.Fixed fixed) {
      write(fixed.word().getBytes(UTF_8), 0);
    } else if (part instanceof Part.Glue) {
      glued = true;
    } else if (writesText) {
      glued = false;
      makeRoom(1);
      text[length++] = '\n';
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

  /** With no string between, which would be most of the cost of a large input. */
  private void write(long number) {
    int at = digits.length;
    for (long rest = number; rest != 0 || at == digits.length; rest /= 10) {
      digits[--at] = (byte) ('0' + Math.abs(rest % 10));
    }
    if (number < 0) {
      digits[--at] = '-';
    }
    write(digits, at);
  }

  /** Writes a token, with a single space between those of one line. */
  private void write(byte[] token, int from) {
    makeRoom(token.length + 1);
    if (length > 0 && text[length - 1] != '\n' && !glued) {
      text[length++] = ' ';
    }
    System.arraycopy(token, from, text, length, token.length - from);
    length += token.length - from;
    tokens += glued ? 0 : 1;
    glued = false;
  }

  private void makeRoom(int more) {
    if (length + more > text.length) {
      text = Arrays.copyOf(text, 2 * (length + more));
    }
  }
}
