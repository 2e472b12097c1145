package cartons.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.apiguardian.api.API;

/**
 * A description of a problem's input, from which inputs are read and made. Any thread may use it.
 */
@API(status = INTERNAL)
public final class Format {
  /** How many different kinds of largest input there are. */
  public static final int KINDS_OF_LARGEST = Manner.KINDS_OF_LARGEST;

  /** The most bytes in a format, and in an input. */
  public static final int MOST_FORMAT_BYTES = 16 << 10;

  public static final int MOST_INPUT_BYTES = 128 << 20;

  private static final int ATTEMPTS = 60;

  /** A case of this number has sizes of up to a few dozen. */
  private static final int MIDDLING = 50;

  private static final Pattern TITLES =
      Pattern.compile(
          "(?i)(\\s*+((sample|example|standard) )?(input|copy)(copy)?( #?\\d+)?:? *\\n)++");

  private static final Pattern QUOTED = Pattern.compile("([\"'])([^\\s\"']{2,30})\\1");

  private final Description description;

  private final List<String> quoted;

  private final BooleanSupplier timeIsUp;

  private Format(Description description, List<String> quoted, BooleanSupplier timeIsUp) {
    this.description = description;
    this.quoted = quoted;
    this.timeIsUp = timeIsUp;
  }

  /** The same, but it gives up making an input soon after the time is up. */
  public Format until(BooleanSupplier timeIsUp) {
    return new Format(description, quoted, timeIsUp);
  }

  /** The same, with some cases made of the words that a program's source has in quotes. */
  public Format withWordsOf(String source) {
    List<String> alphabets =
        description.names.stream().map(name -> name.declared.alphabet()).toList();
    return new Format(
        description,
        QUOTED
            .matcher(source)
            .results()
            .map(found -> found.group(2))
            .distinct()
            .filter(
                word ->
                    alphabets.stream()
                        .anyMatch(
                            alphabet ->
                                word.chars().allMatch(letter -> alphabet.indexOf(letter) >= 0)))
            .toList(),
        timeIsUp);
  }

  /** A comma that could go either way starts a new rule, unless the format needs it to list. */
  public static Format parse(String text) throws InvalidTextException {
    try {
      return parse(text, true);
    } catch (InvalidTextException withoutLists) {
      return parse(text, false);
    }
  }

  private static Format parse(String text, boolean eagerCommas) throws InvalidTextException {
    if (text.length() > MOST_FORMAT_BYTES) {
      throw new InvalidTextException(1, 1, "a format may take at most 16 KiB");
    }
    Description description = new Description();
    Map<String, Declaration> declarations = new HashMap<>();
    List<Lexeme> declared = new ArrayList<>();
    List<Statement> lines = new ArrayList<>();
    List<Statement> rules = new ArrayList<>();
    for (Statement statement : Statement.split(Lexer.of(text))) {
      if (statement.holds("in") || (statement.peek().is("decimals") && statement.isRule())) {
        declared.addAll(Declaration.read(statement.bare(), declarations, description));
      } else {
        (statement.isRule() ? rules : lines).add(statement);
      }
    }
    LineParser.read(lines, declarations, description);
    for (Lexeme name : declared) {
      if (description.spelled(name.text()).isEmpty()) {
        throw name.error("unknown name " + name);
      }
    }
    for (Statement rule : rules) {
      for (Statement clause : rule.clauses(!description.spelled("and").isEmpty())) {
        RuleParser.read(clause, description, eagerCommas);
      }
    }
    Analysis.of(description);
    return new Format(description, List.of(), () -> false);
  }

  /**
   * Reads an input as a problem setter must write it: single spaces, LF-ended lines, plain numbers.
   */
  public Values readStrictly(byte[] bytes) throws InvalidTextException {
    return read(requireFit(bytes), 0, TextSource.Spacing.STRICT).spelledAs(bytes);
  }

  /** Tests an input as {@link #readStrictly} does, in far less memory. */
  public void validate(byte[] bytes) throws InvalidTextException {
    read(
        new TextSource(requireFit(bytes), 0, TextSource.Spacing.STRICT),
        Values.forValidating(description, isPadded(bytes), bytes.length));
  }

  /**
   * Reads an input as people save it: any encoding, line ends, spaces and wrapping, and a title.
   */
  public Values read(byte[] bytes) throws InvalidTextException {
    requireFit(bytes);
    try {
      return readStrictly(bytes);
    } catch (InvalidTextException notClean) {
      String text = decode(bytes);
      Matcher titles = TITLES.matcher(text);
      int start = titles.lookingAt() ? titles.end() : 0;
      byte[] plain = text.getBytes(UTF_8);
      try {
        return read(plain, start, TextSource.Spacing.LINES);
      } catch (InvalidTextException wrapped) {
        return read(plain, start, TextSource.Spacing.FREE);
      }
    }
  }

  /** A saved text with LF for its line ends. It is UTF-8, or UTF-16 with a byte-order mark. */
  public static String decode(byte[] bytes) {
    boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE;
    String text =
        new String(bytes, wide ? StandardCharsets.UTF_16 : UTF_8)
            .replace("\r\n", "\n")
            .replace('\r', '\n');
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private static byte[] requireFit(byte[] bytes) throws InvalidTextException {
    if (bytes.length > MOST_INPUT_BYTES) {
      throw new InvalidTextException(1, 1, "an input may take at most 128 MiB");
    }
    return bytes;
  }

  private Values read(byte[] text, int start, TextSource.Spacing spacing)
      throws InvalidTextException {
    return read(new TextSource(text, start, spacing), new Values(description, isPadded(text)));
  }

  private boolean isPadded(byte[] text) {
    return description.names.stream().anyMatch(name -> name.decimals() > 0)
        && Pattern.compile("\\.\\d*0(?!\\w)")
            .matcher(new String(text, StandardCharsets.ISO_8859_1))
            .find();
  }

  private static Values read(TextSource source, Values empty) throws InvalidTextException {
    return Walk.through(empty, source, Analysis.MOST_MADE, Effort.unlimited())
        .filter(any -> source.isAtEnd())
        .orElseThrow(source::problem);
  }

  /**
   * Case {@code number} of a seed's endless run of cases, which may borrow pieces of the samples'
   * words.
   */
  public Optional<Values> random(long seed, long number, List<Values> samples) {
    return random(seed, number, samples, new Effort(Effort.MOST_WASTED, timeIsUp));
  }

  private Optional<Values> random(long seed, long number, List<Values> samples, Effort effort) {
    Dice dice = new Dice(seed, number);
    Optional<Values> made = Optional.empty();
    for (int attempt = 0; attempt < ATTEMPTS && made.isEmpty() && !effort.isOver(); attempt++) {
      Manner manner = Manner.random(attempt < ATTEMPTS / 2 ? number : 0, dice);
      made = make(manner, dice, samples, effort);
    }
    return made;
  }

  /** One kind of largest input, with no count or length above {@code size} where that can be. */
  public Optional<Values> largest(long seed, long kind, int size) {
    Dice dice = new Dice(seed, ~kind);
    Effort effort = new Effort(Long.MAX_VALUE, timeIsUp);
    Optional<Values> made = Optional.empty();
    // Some rules cannot be met in one manner, or by chance at full size.
    for (int attempt = 0, most = size; most > 0 && made.isEmpty(); attempt++) {
      made =
          make(Manner.largest(attempt % 2 == 0 ? kind : 0).withSize(most), dice, List.of(), effort);
      most = attempt < 3 ? most : Math.min(most, 1 << 18) / 2;
    }
    return made;
  }

  /** A sample with a few small changes. */
  public Optional<Values> mutated(Values sample, long seed, long number) {
    return Mutations.of(sample, new Dice(seed, number), new Effort(Long.MAX_VALUE, timeIsUp));
  }

  /** The one input that a seed names, in this release and every later one. */
  public Values generate(long seed, boolean largest) throws InvalidTextException {
    Values small = any(seed, MIDDLING);
    return largest ? largest(seed, seed - 1, Integer.MAX_VALUE).orElse(small) : small;
  }

  /** Some legal input, or else the reason that none could be made. */
  public Values any(long seed, long number) throws InvalidTextException {
    Effort effort = new Effort(Effort.MOST_WASTED, timeIsUp);
    return LongStream.range(0, 5)
        .mapToObj(more -> random(seed, number + more, List.of(), effort))
        .flatMap(Optional::stream)
        .findFirst()
        .orElseThrow(effort::failure);
  }

  private Optional<Values> make(Manner manner, Dice dice, List<Values> samples, Effort effort) {
    RandomSource source = new RandomSource(description, manner, dice);
    samples.stream().limit(4).forEach(sample -> source.words.learn(sample.firstWords(4)));
    if (!quoted.isEmpty() && dice.percent(40)) {
      source.words.favour(dice.among(quoted));
    }
    long least = description.whole.rowCost().evaluate(name -> name.range).low().longValue();
    long room =
        manner.largest()
            ? Analysis.MOST_MADE
            : Math.min(Analysis.MOST_MADE, 4 * least + 40L * manner.size());
    return Walk.through(new Values(description, dice.percent(50)), source, room, effort);
  }
}
