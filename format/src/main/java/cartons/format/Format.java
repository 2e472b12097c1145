package cartons.format;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.bounds.BoundedFormat;
import cartons.format.bounds.BoundsAnalysis;
import cartons.format.draw.SeededInputs;
import cartons.format.hunt.HuntInputs;
import cartons.format.input.InputValues;
import cartons.format.model.InvalidTextException;
import cartons.format.model.Place;
import cartons.format.parse.FormatParser;
import cartons.format.read.InputReader;
import org.apiguardian.api.API;

/**
 * A description of a problem's input, from which inputs are read and made. Any thread may use it.
 */
@API(status = INTERNAL)
public final class Format {
  public static final int MOST_BYTES = 16 << 10;

  private final BoundedFormat format;

  private Format(BoundedFormat format) {
    this.format = format;
  }

  /** A comma that could go either way starts a new rule, unless the format needs it to list. */
  public static Format parse(String text) throws InvalidTextException {
    if (text.length() > MOST_BYTES) {
      throw Place.START.error("a format may take at most 16 KiB");
    }
    try {
      return new Format(BoundsAnalysis.of(FormatParser.parse(text, true)));
    } catch (InvalidTextException withoutLists) {
      return new Format(BoundsAnalysis.of(FormatParser.parse(text, false)));
    }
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
