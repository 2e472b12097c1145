package cartons.harness.stress;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartons.harness.stress.input.Origin;
import cartons.harness.stress.input.StressInput;
import cartons.harness.stress.programs.Validator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds out what the validators can be trusted on, where there is no format. One that tests only a
 * promise would let a malformed input through. The probes are well typed, since any program crashes
 * on a stray word.
 */
record ValidatorProbes(List<Validator> validators) {
  /** Whether they refuse a legal input with a token or a line too many, or a token too few. */
  boolean testTheWholeOf(StressInput legal) {
    String text = new String(legal.text(), UTF_8).stripTrailing();
    int cut = Math.max(text.lastIndexOf(' '), text.lastIndexOf('\n'));
    String last = text.substring(cut + 1);
    // One of these is likely to keep any promise, such as that values differ or rise.
    String next =
        last.matches("-?\\d{1,18}") ? Long.toString(Long.parseLong(last) + 1) : last + last;
    return Stream.of(
            text.substring(0, Math.max(0, cut)),
            text + " " + last,
            text + " " + next,
            text + " 0",
            text + "\n" + text.substring(text.lastIndexOf('\n') + 1))
        .allMatch(spoiled -> refuse((spoiled + "\n").getBytes(UTF_8)));
  }

  /** One that reads only tokens cannot tell whether the lines of a proposal are right. */
  boolean heedLines(StressInput legal) {
    return refuse(new String(legal.text(), UTF_8).replace(' ', '\n').getBytes(UTF_8));
  }

  boolean refuse(byte[] text) {
    StressInput input = StressInput.of(text, Origin.DERIVED);
    return validators.stream().anyMatch(validator -> validator.objection(input).isPresent());
  }
}
