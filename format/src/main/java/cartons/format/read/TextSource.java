package cartons.format.read;

import static java.util.Objects.requireNonNull;

import cartons.format.bounds.BoundedFormat;
import cartons.format.model.InvalidTextException;
import cartons.format.model.Name;
import cartons.format.model.Part;
import cartons.format.model.Place;
import cartons.format.model.Repeat;
import cartons.format.model.ValueType;
import cartons.format.number.HeldRange;
import cartons.format.walk.CurrentValues;
import cartons.format.walk.ValueSource;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Supplier;

/** Takes values from the text of an input. */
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

  private final BoundedFormat format;
  private final TextCursor text;
  private final Spacing spacing;
  private final int[] rowStarts = new int[16];

  /**
   * For each part that is glued to a fixed word: that word. A fixed word that is glued ends by
   * itself.
   */
  private final IdentityHashMap<Part, String> endings = new IdentityHashMap<>();

  private int tokenStart;
  private boolean sound = true;
  private boolean glued;

  /** Whether the line so far holds an empty word, and so is not yet over. */
  private boolean inLine;

  private String word = "";
  private Place reading = Place.START;
  private int furthest = -1;
  private String problem = "";
  private Place problemPlace = Place.START;

  TextSource(BoundedFormat format, byte[] text, int start, Spacing spacing) {
    this.format = format;
    this.text = new TextCursor(text, start);
    this.spacing = spacing;
    format.parsed().bodies().values().stream().flatMap(List::stream).forEach(this::noteEndings);
  }

  private void noteEndings(List<Part> parts) {
    for (int i = 1; i + 1 < parts.size(); i++) {
      if (parts.get(i) instanceof Part.Glue) {
        List<Part> before =
            parts.get(i - 1) instanceof Repeat list
                ? format.of(list).body().get(0)
                : List.of(parts.get(i - 1));
        endings.put(
            before.get(before.size() - 1),
            parts.get(i + 1) instanceof Part.Fixed fixed ? fixed.word() : "");
      }
    }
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
      rowStarts[repeat.depth] = text.at;
    }
    text.at = rowStarts[repeat.depth];
    sound = true;
    glued &= attempt == 0;
    return attempt < Math.max(1, repeat.alternatives) ? attempt : -1;
  }

  @Override
  public boolean hasEnded(Repeat repeat) {
    int start = text.at;
    text.skipSpaces(true);
    boolean ended = text.isAtEnd() && (spacing != Spacing.STRICT || text.at == start);
    boolean closed = !repeat.closing.isEmpty();
    for (String closing : repeat.closing) {
      text.skipSpaces(spacing == Spacing.FREE);
      closed = closed && text.peek(false).equals(closing);
      text.skip(closed ? closing : "");
    }
    text.skipSpaces(false);
    closed &= spacing == Spacing.FREE || text.peek(false).isEmpty();
    text.at = start;
    return ended || closed;
  }

  @Override
  public long number(Name name, HeldRange range, CurrentValues known) {
    reading = name.place;
    if (name.kind == Name.Kind.LENGTH) {
      // A length comes just before its word, and is read from it.
      word = token(format.names().get(name.id + 1));
      return word.length();
    }
    word = token(name);
    if (name.isWord()) {
      return known.numberOf(word);
    }
    boolean exact = name.type.notation() == ValueType.Notation.ALL_DECIMALS;
    OptionalLong value = new NumberText(word).plain(name.decimals(), exact);
    if (value.isEmpty() && spacing != Spacing.STRICT) {
      value = new NumberText(word).loose(name.decimals());
    }
    if (value.isEmpty()) {
      String real =
          "number with " + (exact ? "exactly " : "at most ") + name.decimals() + " decimals";
      mismatch(name + ", a plain " + (name.decimals() == 0 ? "64-bit integer" : real), word);
    }
    return value.orElse(0);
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
    glued |= part instanceof Part.Glue;
    if (part instanceof Part.Fixed fixed) {
      String found = token(fixed);
      if (!found.equals(fixed.word())) {
        mismatch(fixed.word(), found);
      }
    } else if (part instanceof Part.LineEnd
        && spacing != Spacing.FREE
        && (spacing == Spacing.STRICT || inLine || !text.isAtLineStart())) {
      skipSpaces(false);
      if (text.isAt('\n') || (text.isAtEnd() && spacing == Spacing.LINES)) {
        text.skip("\n");
      } else {
        mismatch("the end of the line", text.peek(false));
      }
      inLine = false;
      glued = false;
    }
    return sound;
  }

  /** Whether nothing but what may be ignored is left. */
  boolean isAtEnd() {
    skipSpaces(true);
    if (!text.isAtEnd()) {
      furthest = -1;
      mismatch("the end of the input", text.peek(false));
    }
    return sound;
  }

  private void skipSpaces(boolean lineEnds) {
    if (spacing != Spacing.STRICT) {
      text.skipSpaces(lineEnds);
    }
    tokenStart = text.at;
  }

  private String token(Part part) {
    Name name = part instanceof Name own && own.length != null ? own : null;
    boolean mayBeEmpty =
        name != null && format.range(requireNonNull(name.length)).low().signum() == 0;
    boolean first = text.isAtLineStart();
    if (spacing == Spacing.STRICT && !first && !glued && text.isAt(' ')) {
      text.at++;
    }
    skipSpaces(spacing == Spacing.FREE || (first && !mayBeEmpty));
    String token = cut(part, text.peek(name != null && name.type.isText()));
    text.skip(token);
    glued = false;
    inLine = token.isEmpty();
    if (token.isEmpty() && !mayBeEmpty) {
      mismatch(part instanceof Part.Fixed fixed ? fixed.word() : part.toString(), "");
    }
    return token;
  }

  /** As much of a token as belongs to a part. */
  private String cut(Part part, String token) {
    String ending = endings.isEmpty() ? null : endings.get(part);
    if (ending == null) {
      return spacing == Spacing.STRICT ? token : token.stripTrailing();
    }
    int end =
        part instanceof Part.Fixed fixed
            ? (token.startsWith(fixed.word()) ? fixed.word().length() : -1)
            : token.indexOf(ending, 1);
    return end < 0 ? token : token.substring(0, end);
  }

  private void mismatch(String expected, String found) {
    String shown = found.length() > 40 ? found.substring(0, 40) + "..." : found;
    fail(() -> "expected " + expected + ", found " + (found.isEmpty() ? text.blank() : shown));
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
      problemPlace = reading;
    }
  }

  InvalidTextException problem() {
    return text.error(Math.max(0, furthest), problem).whileReading(problemPlace);
  }
}
