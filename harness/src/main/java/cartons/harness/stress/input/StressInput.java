package cartons.harness.stress.input;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.input.InputMeasures;
import cartons.format.input.InputValues;
import cartons.format.input.SimplicityOrder;
import cartons.harness.Case;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apiguardian.api.API;

/**
 * An input's text, how large it is, and where it came from.
 *
 * @param values what the format made of it, if there is a format
 * @param largestByName the most that each of its names reaches
 */
@API(status = INTERNAL)
@SuppressWarnings("ArrayRecordComponent") // The text is never modified; fingerprints are compared.
public record StressInput(
    byte[] text,
    Optional<InputValues> values,
    InputMeasures measures,
    Map<String, BigDecimal> largestByName,
    long fingerprint,
    Origin origin) {
  private static final Comparator<StressInput> BY_TEXT =
      Comparator.comparingInt((StressInput each) -> each.measures.tokens())
          .thenComparingInt(each -> each.text.length)
          .thenComparing(each -> each.text, Arrays::compare);

  /** Inputs that no format reads go by their tokens, and then their text. */
  public static final Comparator<StressInput> SIMPLER_FIRST =
      (a, b) ->
          a.values.isPresent() && b.values.isPresent()
              ? SimplicityOrder.SIMPLER_FIRST.compare(a.values.get(), b.values.get())
              : BY_TEXT.compare(a, b);

  public static StressInput of(InputValues values, Origin origin) {
    byte[] text = values.bytes();
    return new StressInput(
        text,
        Optional.of(values),
        InputMeasures.of(values),
        InputMeasures.largestByName(values),
        Case.fingerprint(text),
        origin);
  }

  /** Made from a failing input, to shrink or explain that. */
  public static StressInput derived(InputValues values) {
    return of(values, Origin.DERIVED);
  }

  /** A text that no format describes. */
  public static StressInput of(byte[] text, Origin origin) {
    InputMeasures measures = InputMeasures.of(text);
    Map<String, BigDecimal> largest = new TreeMap<>();
    largest.put("tokens", BigDecimal.valueOf(measures.tokens()));
    largest.put("bytes", BigDecimal.valueOf(text.length));
    return new StressInput(
        text, Optional.empty(), measures, largest, Case.fingerprint(text), origin);
  }

  public boolean isSmall() {
    return measures.weight() <= Case.SMALL;
  }
}
