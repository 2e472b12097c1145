package cartons.format;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Takes values from the text of an input. */
final class TextSource implements Source {
  /** How closely the text must keep to the described lines. */
  enum Spacing {
    /** Single spaces, a line feed after each line, and plain numbers. */
    STRICT,
    /** Any spaces and blank lines, but each line on a line. */
    LINES,
    /** Any wrapping. */
    FREE
  }

  private static final Pattern PLAIN = Pattern.compile("(?!-0(\\.0*)?$)-?(0|[1-9]\\d*)(\\.\\d+)?");
  private static final Pattern LOOSE = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)");

  private final String text;
  private final Spacing spacing;
  private final int[] rowStarts = new int[16];
  private int at;
  private int tokenStart;
  private boolean sound = true;
  private String word = "";
  private int furthest = -1;
  private String problem = "";

  TextSource(String text, int start, Spacing spacing) {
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
    return attempt < repeat.choices.size() ? attempt : -1;
  }

  @Override
  public long number(Name name, Range range, Walk walk) {
    word =
        token(name.kind == Name.Kind.LENGTH ? name.toString().replace("|", "") : name.toString());
    if (name.kind == Name.Kind.LENGTH || name.isWord()) {
      return name.isWord() ? walk.numberOf(word) : word.length();
    }
    return name.decimals() == 0 && isShortAndPlain(word) ? Long.parseLong(word) : exactly(name);
  }

  private long exactly(Name name) {
    if (word.length() < 100
        && (spacing == Spacing.STRICT ? PLAIN : LOOSE).matcher(word).matches()) {
      BigDecimal number = new BigDecimal(word);
      Range held = Range.of(Interval.of(number), name.decimals());
      if (!held.isEmpty()
          && (number.scale() <= name.decimals()
              || (spacing != Spacing.STRICT && name.decimals() > 0))) {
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

  private static boolean isShortAndPlain(String token) {
    boolean plain = !token.isEmpty() && token.length() < 19 && token.charAt(0) != '0';
    for (int i = 0; plain && i < token.length(); i++) {
      plain = token.charAt(i) >= '0' && token.charAt(i) <= '9';
    }
    return plain;
  }

  @Override
  public String word(Name name, int length) {
    word.chars()
        .filter(letter -> name.declared.alphabet().indexOf(letter) < 0)
        .findFirst()
        .ifPresent(letter -> fail(() -> name + " may not hold the character " + (char) letter));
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
      if (text.startsWith("\n", at) || (at == text.length() && spacing == Spacing.LINES)) {
        at = Math.min(at + 1, text.length());
      } else {
        mismatch("the end of the line", peek());
      }
    }
    return sound;
  }

  /** Whether nothing but what may be ignored is left. */
  boolean isAtEnd() {
    skipSpaces(true);
    if (at < text.length()) {
      furthest = -1;
      mismatch("the end of the input", peek());
    }
    return sound;
  }

  private boolean isAtLineStart() {
    return at == 0 || text.charAt(at - 1) == '\n';
  }

  private void skipSpaces(boolean lineEnds) {
    while (spacing != Spacing.STRICT
        && at < text.length()
        && !Declaration.fitsInAWord(text.charAt(at))
        && (text.charAt(at) > 8)
        && (lineEnds || text.charAt(at) != '\n')) {
      at++;
    }
    tokenStart = at;
  }

  private String token(String expected) {
    boolean first = isAtLineStart();
    if (spacing == Spacing.STRICT && !first && text.startsWith(" ", at)) {
      at++;
    }
    skipSpaces(first || spacing == Spacing.FREE);
    String token = peek();
    at += token.length();
    if (token.isEmpty()) {
      mismatch(expected, token);
    }
    return token;
  }

  private String peek() {
    int end = at;
    while (end < text.length() && Declaration.fitsInAWord(text.charAt(end))) {
      end++;
    }
    return text.substring(at, end);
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
    return at == text.length()
        ? "the end of the input"
        : switch (text.charAt(at)) {
          case '\n' -> "the end of the line";
          case '\r' -> "a carriage return";
          case ' ' -> "a space";
          default -> String.format(Locale.ROOT, "the character U+%04X", (int) text.charAt(at));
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
    int line = 1 + (int) text.substring(0, place).chars().filter(each -> each == '\n').count();
    return new InvalidTextException(line, place - text.lastIndexOf('\n', place - 1), problem);
  }
}
