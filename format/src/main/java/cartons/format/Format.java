package cartons.format;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.bounds.BoundedFormat;
import cartons.format.bounds.BoundsAnalysis;
import cartons.format.bounds.RangeDoubts;
import cartons.format.cases.HuntInputs;
import cartons.format.draw.SeededInputs;
import cartons.format.explain.FormatDescription;
import cartons.format.input.InputValues;
import cartons.format.model.InvalidTextException;
import cartons.format.model.Place;
import cartons.format.parse.FormatParser;
import cartons.format.paste.PastedStatement;
import cartons.format.read.InputReader;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * A description of a problem's input, from which inputs are read and made. Any thread may use it.
 */
@API(status = INTERNAL)
public final class Format {
  public static final int MOST_BYTES = 16 << 10;

  private final BoundedFormat format;

  /** In the plain language. */
  private final String text;

  private final List<String> doubts;

  private Format(String text, List<String> doubts, boolean eagerCommas)
      throws InvalidTextException {
    this.doubts = doubts;
    this.format = BoundsAnalysis.of(FormatParser.parse(text, eagerCommas));
    this.text = text;
  }

  /**
   * A text that is no plain format may be pasted from a statement, and is then rewritten as one.
   */
  public static Format parse(String text) throws InvalidTextException {
    if (text.length() > MOST_BYTES) {
      throw Place.START.error("a format may take at most 16 KiB; keep only its lines and rules");
    }
    if (PastedStatement.isCopiedFromAPage(text)) {
      return parseRewritten(text, PastedStatement.toFormat(text));
    }
    try {
      return parsePlain(text, PastedStatement.doubts(text));
    } catch (InvalidTextException notPlain) {
      String plain = PastedStatement.toFormat(text);
      if (plain.lines().toList().equals(text.lines().toList())) {
        throw notPlain;
      }
      return parseRewritten(text, plain);
    }
  }

  private static Format parseRewritten(String text, String plain) throws InvalidTextException {
    try {
      return parsePlain(plain, PastedStatement.doubts(text));
    } catch (InvalidTextException e) {
      String line = lineOf(plain, e.line);
      throw line.equals(lineOf(text, e.line))
          ? e
          : e.followedBy(". That line was read as: " + line.strip());
    }
  }

  /** A comma or a bracket that could go either way is read in the likelier way, if that works. */
  private static Format parsePlain(String text, List<String> doubts) throws InvalidTextException {
    try {
      return new Format(text, doubts, true);
    } catch (InvalidTextException withoutLists) {
      return new Format(text, doubts, false);
    }
  }

  private static String lineOf(String text, int number) {
    return text.lines().skip(number - 1L).findFirst().orElse("");
  }

  /** Where it may not mean what its author meant, each with its place. */
  public List<String> warnings() {
    return Stream.of(doubts, format.parsed().warnings(), RangeDoubts.of(format))
        .flatMap(List::stream)
        .toList();
  }

  /** How it was read, in plain words. */
  public String explain() {
    return FormatDescription.of(format);
  }

  /** Why one of the largest inputs is smaller than the bounds allow, if it is. */
  public Optional<String> shortfall(InputValues largest) {
    if (format.names().stream()
        .filter(format::isSize)
        .anyMatch(
            size ->
                largest.sizeCap < BoundedFormat.MOST_MADE
                    && format.range(size).high().doubleValue() > largest.sizeCap)) {
      return Optional.of(
          "Some of the largest inputs are smaller than the bounds allow, because no draw met the"
              + " rules at full size. A --generator can build them.");
    }
    boolean cut =
        largest.tokens + largest.letters / 8 > 0.8 * BoundedFormat.MOST_MADE
            || format.names().stream()
                .filter(format::isSize)
                .anyMatch(
                    size ->
                        format.stated().get(size.id).high().compareTo(format.range(size).high())
                            > 0);
    return format.allowsMore() && cut
        ? Optional.of(
            "The largest inputs are cut at about 4,000,000 values, though the format allows more.")
        : Optional.empty();
  }

  /** The line of an input that was refused, and the statement that was read against it. */
  public String sideBySide(InvalidTextException refusal, byte[] input) {
    String own = lineOf(InputReader.decode(input), refusal.line);
    String line = lineOf(text, refusal.reading.line()).replace("\t", "    ");
    int end = line.indexOf(';', refusal.reading.column() - 1);
    return "The input has \""
        + (own.length() > 60 ? own.substring(0, 60) + "..." : own)
        + "\" where the format has \""
        + line.substring(
                line.lastIndexOf(';', refusal.reading.column() - 1) + 1,
                end < 0 ? line.length() : end)
            .strip()
        + "\".";
  }

  public InputReader reader() {
    return new InputReader(format);
  }

  /** The one input that a seed names, in this release and every later one. */
  public InputValues generate(long seed, boolean largest) throws InvalidTextException {
    return SeededInputs.pinned(format, seed, largest);
  }

  /** The cases of a hunt, which may use the words that the reference's source has in quotes. */
  public HuntInputs forHunt(long seed, String referenceSource) {
    return new HuntInputs(format, seed, referenceSource);
  }
}
