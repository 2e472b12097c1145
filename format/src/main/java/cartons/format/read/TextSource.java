package cartons.format.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartons.format.model.InvalidTextException;
import cartons.format.model.Name;
import cartons.format.model.Part;
import cartons.format.model.Repeat;
import cartons.format.model.ValueType;
import cartons.format.number.HeldRange;
import cartons.format.number.Interval;
import cartons.format.walk.CurrentValues;
import cartons.format.walk.ValueSource;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Takes values from the text of an input, in UTF-8. */
final class TextSource implements ValueSource {
  /** How closely the text must keep to the described lines. */
  enum Spacing {
    /** Single spaces, a line feed after each line, and plain numbers. */
    STRICT,
    /** Any spaces and blank lines, but each line on a line. */
    LINES,
    /** Any wrapping. */
    FREE
  }

  private static final Pattern LOOSE = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)");

  private final byte[] text;
  private final Spacing spacing;
  private final int[] rowStarts = new int[16];
  private int at;
  private int tokenStart;
  private boolean sound = true;
  private String word = "";
  private int furthest = -1;
  private String problem = "";

  TextSource(byte[] text, int start, Spacing spacing) {
    this.text = text;
    this.at = start;
    this.spacing = spacing;
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public boolean isSound() {
    return sound;
  }

  /** Each line of a choice is tried in turn. */
  @Override
  public int row(Repeat repeat, int index, int attempt) {
    if (attempt == 0) {
      rowStarts[repeat.depth] = at;
    }
    at = rowStarts[repeat.depth];
    sound = true;
    return attempt < Math.max(1, repeat.alternatives) ? attempt : -1;
  }

  @Override
  public long number(Name name, HeldRange range, CurrentValues known) {
    // A length comes just before its word, and is read from it.
    word = token(name.kind == Name.Kind.LENGTH ? known.format.names().get(name.id + 1) : name);
    if (name.kind == Name.Kind.LENGTH || name.isWord()) {
      return name.isWord() ? known.input.numberOf(word) : word.length();
    }
    return plain(name.decimals()).orElseGet(() -> loose(name));
  }

  /** The token as it is held, if it is a plain number that fits. */
  private OptionalLong plain(int decimals) {
    int first = word.startsWith("-") ? 1 : 0;
    int point = word.indexOf('.');
    int missing = decimals - (point < 0 ? 0 : word.length() - point - 1);
    boolean plain = missing >= 0 && hasPlainShape(first, point);
    long negated = 0;
    for (int i = first; plain && i < word.length() + missing; i++) {
      if (i != point) {
        int digit = i < word.length() ? word.charAt(i) - '0' : 0;
        plain = digit >= 0 && digit <= 9 && negated >= Long.MIN_VALUE / 10;
        negated = 10 * negated - digit;
        plain &= negated <= 0;
      }
    }
    return plain && negated != (first == 1 ? 0 : Long.MIN_VALUE)
        ? OptionalLong.of(first == 1 ? negated : -negated)
        : OptionalLong.empty();
  }

  /** It has a whole part with no leading zero, and does not end in a point. */
  private boolean hasPlainShape(int first, int point) {
    int whole = (point < 0 ? word.length() : point) - first;
    return (whole == 1 || (whole > 1 && word.charAt(first) != '0')) && !word.endsWith(".");
  }

  private long loose(Name name) {
    if (spacing != Spacing.STRICT && word.length() < 100 && LOOSE.matcher(word).matches()) {
      BigDecimal number = new BigDecimal(word);
      HeldRange held = HeldRange.of(Interval.of(number), name.decimals());
      if (!held.isEmpty() && (number.scale() == 0 || name.decimals() > 0)) {
        return held.low();
      }
    }
    mismatch(
        name
            + (name.decimals() == 0
                ? ", a plain 64-bit integer"
                : ", a plain number with at most " + name.decimals() + " decimals"),
        word);
    return 0;
  }

  @Override
  public String word(Name name, int length) {
    for (int i = 0; i < word.length() && sound; i++) {
      char letter = word.charAt(i);
      if (name.type.alphabet().indexOf(letter) < 0) {
        fail(() -> name + " may not hold the character " + letter);
      }
    }
    return word;
  }

  @Override
  public boolean expect(Part part) {
    if (part instanceof Part.Fixed fixed) {
      String found = token(fixed.word());
      if (!found.equals(fixed.word())) {
        mismatch(fixed.word(), found);
      }
    } else if (spacing != Spacing.FREE && (spacing == Spacing.STRICT || !isAtLineStart())) {
      skipSpaces(false);
      if (isAt('\n') || (at == text.length && spacing == Spacing.LINES)) {
        at = Math.min(at + 1, text.length);
      } else {
        mismatch("the end of the line", peek());
      }
    }
    return sound;
  }

  /** Whether nothing but what may be ignored is left. */
  boolean isAtEnd() {
    skipSpaces(true);
    if (at < text.length) {
      furthest = -1;
      mismatch("the end of the input", peek());
    }
    return sound;
  }

  private boolean isAt(char sign) {
    return at < text.length && text[at] == sign;
  }

  /** Within a character of several bytes, this is U+FFFD, which fits in a word. */
  private char charAt(int place) {
    return text[place] >= 0
        ? (char) text[place]
        : new String(text, place, Math.min(4, text.length - place), UTF_8).charAt(0);
  }

  private boolean isAtLineStart() {
    return at == 0 || text[at - 1] == '\n';
  }

  private void skipSpaces(boolean lineEnds) {
    while (spacing != Spacing.STRICT
        && at < text.length
        && !ValueType.fitsInAWord(charAt(at))
        && (charAt(at) > 8)
        && (lineEnds || charAt(at) != '\n')) {
      at += Character.toString(charAt(at)).getBytes(UTF_8).length;
    }
    tokenStart = at;
  }

  private String token(Object expected) {
    boolean first = isAtLineStart();
    if (spacing == Spacing.STRICT && !first && isAt(' ')) {
      at++;
    }
    skipSpaces(first || spacing == Spacing.FREE);
    at = tokenEnd();
    if (at == tokenStart) {
      mismatch(expected.toString(), "");
    }
    return new String(text, tokenStart, at - tokenStart, UTF_8);
  }

  private String peek() {
    return new String(text, at, tokenEnd() - at, UTF_8);
  }

  private int tokenEnd() {
    int end = at;
    while (end < text.length
        && ((text[end] > ' ' && text[end] <= '~') || ValueType.fitsInAWord(charAt(end)))) {
      end++;
    }
    return end;
  }

  private void mismatch(String expected, String found) {
    fail(
        () ->
            "expected "
                + expected
                + ", found "
                + (found.isEmpty()
                    ? blank()
                    : found.length() > 40 ? found.substring(0, 40) + "..." : found));
  }

  private String blank() {
    return at == text.length
        ? "the end of the input"
        : switch (charAt(at)) {
          case '\n' -> "the end of the line";
          case '\r' -> "a carriage return";
          case ' ' -> "a space";
          default -> String.format(Locale.ROOT, "the character U+%04X", (int) charAt(at));
        };
  }

  private void fail(Supplier<String> why) {
    if (sound) {
      note(why, tokenStart > furthest);
    }
    sound = false;
  }

  @Override
  public void refused(Supplier<String> why) {
    note(why, tokenStart >= furthest);
  }

  /** Of the lines of a choice, the one that was read furthest says best what is wrong. */
  private void note(Supplier<String> why, boolean better) {
    if (better) {
      furthest = tokenStart;
      problem = why.get();
    }
  }

  InvalidTextException problem() {
    int place = Math.max(0, furthest);
    int line = 1;
    int start = 0;
    for (int i = 0; i < place; i++) {
      if (text[i] == '\n') {
        line++;
        start = i + 1;
      }
    }
    return new InvalidTextException(
        line, 1 + new String(text, start, place - start, UTF_8).length(), problem);
  }
}
