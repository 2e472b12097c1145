package cartons.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One legal input: its text, and a cell for each value, each word's length, each repeat's count and
 * each choice, in the order of the text.
 */
@API(status = INTERNAL)
public final class Values {
  /** Fewer tokens, then shorter words and reals, then numbers nearer zero. */
  public static final Comparator<Values> SIMPLER =
      Comparator.comparingInt(Values::tokens)
          .thenComparingLong(values -> values.letters)
          .thenComparing(Values::magnitude)
          .thenComparing(Values::compareCells);

  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,18}");

  final Description description;

  /** Whether reals are written with all of their decimals. */
  final boolean padded;

  long[] cells = new long[64];
  Part[] parts = new Part[64];
  int size;

  private final KeyTable words;
  private final boolean keepsCells;
  private final boolean writesText;
  private final byte[] digits = new byte[20];
  private byte[] text = new byte[256];
  private int length;
  private int tokens;
  private long letters;
  private @Nullable BigInteger magnitude;

  /** A place to go back to. */
  record Mark(int size, int length, int tokens, long letters) {}

  Values(Description description, boolean padded) {
    this(description, padded, true, 0);
  }

  private Values(Description description, boolean padded, boolean whole, int wordBytes) {
    this.description = description;
    this.padded = padded;
    words = new KeyTable(wordBytes);
    writesText = whole;
    keepsCells = whole || description.looksBack();
    description.words.forEach(this::numberOf);
  }

  /**
   * Keeps only what the rules need to validate a text of this length, and is of no use afterwards.
   */
  static Values forValidating(Description description, boolean padded, int textLength) {
    boolean hasWords = description.names.stream().anyMatch(name -> name.length != null);
    return new Values(
        description, padded, false, hasWords ? textLength + Format.MOST_FORMAT_BYTES : 0);
  }

  public byte[] bytes() {
    return Arrays.copyOf(text, length);
  }

  int tokens() {
    return tokens;
  }

  /**
   * How large an input is.
   *
   * @param weight its tokens, with each character of a word counted as one
   * @param longest the longest of its lists, repeats and words
   * @param largestValue its largest number, sign and decimals apart
   */
  public record Measures(int tokens, int weight, int longest, long largestValue) {
    /** What can be told of a text that no format describes. */
    public static Measures of(byte[] text) {
      int tokens = 0;
      int weight = 0;
      long largest = 0;
      for (StringTokenizer all = new StringTokenizer(new String(text, UTF_8));
          all.hasMoreTokens();
          tokens++) {
        String token = all.nextToken();
        boolean number = NUMBER.matcher(token).matches();
        weight += number ? 1 : token.length();
        largest = Math.max(largest, number ? Math.abs(Long.parseLong(token)) : 0);
      }
      return new Measures(tokens, weight, weight, largest);
    }
  }

  public Measures measures() {
    long longest = 0;
    long largest = 0;
    for (int cell = 0; cell < size; cell++) {
      if (!(parts[cell] instanceof Name name) || name.kind == Name.Kind.LENGTH) {
        longest = Math.max(longest, parts[cell].equals(description.whole) ? 0 : cells[cell]);
      } else if (name.kind == Name.Kind.VALUE && !name.isWord()) {
        largest =
            Math.max(largest, distance(cells[cell]) / (name.decimals() == 0 ? 1 : unit(name)));
      }
    }
    return new Measures(
        tokens, (int) Math.min(Integer.MAX_VALUE, tokens + letters), (int) longest, largest);
  }

  /** The like input with its numbers in proportion, and this for the largest. */
  public Optional<Values> withLargest(long largest) {
    double factor = (double) largest / (double) Math.max(1, measures().largestValue());
    return Simplifications.mapped(
        this,
        Simplifications.plain(this),
        value -> distance(value) <= 10 ? value : Math.round((double) value * factor));
  }

  IntStream cells(Predicate<Part> wanted) {
    return IntStream.range(0, size).filter(cell -> wanted.test(parts[cell]));
  }

  IntStream numbers() {
    return cells(
        part -> part instanceof Name name && name.kind == Name.Kind.VALUE && !name.isWord());
  }

  static long distance(long value) {
    return Math.abs(Math.max(value, -Long.MAX_VALUE));
  }

  /** How 1 is held. */
  static long unit(Name name) {
    return (long) Math.pow(10, name.decimals());
  }

  private synchronized BigInteger magnitude() {
    if (magnitude == null) {
      magnitude =
          numbers()
              .mapToObj(cell -> BigInteger.valueOf(distance(cells[cell])))
              .reduce(BigInteger.ZERO, BigInteger::add);
    }
    return magnitude;
  }

  private static int compareCells(Values a, Values b) {
    int order = 0;
    for (int i = 0; order == 0 && i < Math.min(a.size, b.size); i++) {
      if (a.parts[i] instanceof Name name && name.length != null && name.equals(b.parts[i])) {
        String first = a.word(a.cells[i]);
        String second = b.word(b.cells[i]);
        int at = Arrays.mismatch(first.toCharArray(), second.toCharArray());
        order =
            at < 0
                ? 0
                : name.declared.alphabet().indexOf(first.charAt(at))
                    - name.declared.alphabet().indexOf(second.charAt(at));
      } else {
        order = Long.compare(distance(a.cells[i]), distance(b.cells[i]));
        order = order == 0 ? Long.compare(b.cells[i], a.cells[i]) : order;
      }
    }
    return order;
  }

  int numberOf(String word) {
    return words.numberOf(word.getBytes(UTF_8));
  }

  String word(long number) {
    return new String(words.get((int) number), UTF_8);
  }

  List<String> firstWords(int most) {
    return IntStream.range(0, Math.min(most, words.size())).mapToObj(this::word).toList();
  }

  Mark mark() {
    return new Mark(size, length, tokens, letters);
  }

  void backTo(Mark mark) {
    size = mark.size;
    length = mark.length;
    tokens = mark.tokens;
    letters = mark.letters;
  }

  /** Makes room for so many more cells. */
  void expect(int more) {
    if (keepsCells && size + more > cells.length) {
      cells = Arrays.copyOf(cells, Math.max(size + more + 64, size + size / 2));
      parts = Arrays.copyOf(parts, cells.length);
    }
  }

  void add(Part part, long value) {
    if (keepsCells) {
      expect(1);
      parts[size] = part;
      cells[size] = value;
    }
    size++;
    if (writesText && part instanceof Name name && name.kind == Name.Kind.VALUE) {
      if (!name.isWord() && name.decimals() == 0) {
        write(value);
        return;
      }
      String token = spell(name, value);
      letters +=
          name.length != null
              ? token.length() - 1
              : name.decimals() > 0
                  ? Math.max(
                      0, BigDecimal.valueOf(value, name.decimals()).stripTrailingZeros().scale())
                  : 0;
      write(token);
    }
  }

  String spell(Name name, long value) {
    if (name.isWord() || name.decimals() == 0) {
      return name.isWord() ? word(value) : Long.toString(value);
    }
    BigDecimal real = BigDecimal.valueOf(value, name.decimals());
    return (padded ? real : real.stripTrailingZeros()).toPlainString();
  }

  void write(String token) {
    if (!writesText) {
      return;
    }
    byte[] bytes = token.getBytes(UTF_8);
    startToken(bytes.length);
    System.arraycopy(bytes, 0, text, length, bytes.length);
    length += bytes.length;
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
    startToken(digits.length);
    System.arraycopy(digits, at, text, length, digits.length - at);
    length += digits.length - at;
  }

  private void startToken(int bytes) {
    makeRoom(bytes + 1);
    if (length > 0 && text[length - 1] != '\n') {
      text[length++] = ' ';
    }
    tokens++;
  }

  void endLine() {
    if (writesText) {
      makeRoom(1);
      text[length++] = '\n';
    }
  }

  /** Keeps a text that was read, whose reals may be spelled in other ways than ours. */
  Values spelledAs(byte[] original) {
    text = original;
    length = original.length;
    return this;
  }

  private void makeRoom(int more) {
    if (length + more > text.length) {
      text = Arrays.copyOf(text, 2 * (length + more));
    }
  }
}
