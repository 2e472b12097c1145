package cartons.harness.stress.programs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Excerpt;
import cartons.harness.stress.input.StressInput;
import java.util.Formatter;
import java.util.Locale;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * Something that was seen of the set-up.
 *
 * @param text what was seen, in whole sentences
 * @param input the input that shows it; empty if there is none
 * @param shown texts to show below the input, by their labels
 */
@API(status = INTERNAL)
@SuppressWarnings("ArrayRecordComponent") // Findings are never compared or modified.
public record Finding(Kind kind, String text, byte[] input, Map<String, String> shown) {
  /** What a finding is about. The conclusion of a hunt says what follows from each. */
  public enum Kind {
    /** The checker rejects the right answer, or gives no verdict on an output. */
    CHECKER_FAULT,
    /** One input, judged twice, had two results. */
    INCONSISTENT,
    /** The reference does something undefined where the solution differs from it. */
    REFERENCE_UNDEFINED,
    /** The reference prints nothing on any input. */
    REFERENCE_SILENT,
    /** A validator crashed, where it should accept or refuse. */
    VALIDATOR_CRASH,
    /** The checker gives points that do not settle whether an output is right. */
    SCORES,
    /** A sample has empty lines that the format lacks. */
    EMPTY_LINES,
    /** The checker reads the answer, and there is no reference to give one. */
    OWN_ANSWER,
    /** A failure came of a fast path, or its input has since been refused. */
    FALSE_ALARM,
    /** An integer differs from the answer's, though by no more than the tolerance. */
    NEAR_INTEGER,
    /** The reference crashed, other than by an assertion. */
    REFERENCE_CRASH,
    /** The checker accepts an output that was spoiled on purpose. */
    SPOILED_OUTPUT,
    /** The solution failed on an input that may be illegal. */
    WITHHELD,
    /** The solution ran out of time on keys that collide in a hash table. */
    HASH,
    /** An output differs from the answer only in letter case. */
    LETTER_CASE,
    /** Too little was tested, or too loosely. */
    UNTESTED
  }

  public Finding(Kind kind, String text, byte[] input) {
    this(kind, text, input, Map.of());
  }

  static Finding ofCrash(Kind kind, String who, StressInput input, String error) {
    String text = who + " crashed on the input " + inline(input.text()) + ". " + error;
    return new Finding(kind, text, input.text());
  }

  /** A finding that too little was tested, with no input to show. */
  public static Finding untested(String text, Object... values) {
    return new Finding(
        Kind.UNTESTED, new Formatter(Locale.ROOT).format(text, values).toString(), new byte[0]);
  }

  /** The name under which its input is saved. */
  public String fileName() {
    return kind.name().toLowerCase(Locale.ROOT).replace('_', '-') + ".in";
  }

  /** A text on one short line, with a slash for each line end. */
  public static String inline(byte[] text) {
    return Excerpt.line(new String(text, UTF_8).strip().replace("\n", " / "));
  }

  public Finding followedBy(String advice) {
    return new Finding(
        kind, text + (text.matches("(?s).*[.?]") ? " " : ". ") + advice, input, shown);
  }
}
