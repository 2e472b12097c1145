package cartons.harness.stress.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Excerpt;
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
  /** What a finding is about. {@link EvidenceJudge} says what follows from each. */
  public enum Kind {
    /** The checker rejects the right answer, or gives no verdict on an output. */
    CHECKER_FAULT,
    /** One input, judged twice, had two results. */
    INCONSISTENT,
    /** The reference does something undefined where the solution differs from it. */
    REFERENCE_UNDEFINED,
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

  /** The name under which its input is saved. */
  public String fileName() {
    return kind.name().toLowerCase(Locale.ROOT).replace('_', '-') + ".in";
  }

  /** A text on one short line, with a slash for each line end. */
  public static String inline(byte[] text) {
    return Excerpt.line(new String(text, UTF_8).strip().replace("\n", " / "));
  }

  Finding followedBy(String advice) {
    return new Finding(kind, text + (text.endsWith(".") ? " " : ". ") + advice, input, shown);
  }
}
