package cartons.harness.stress;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.Values;
import cartons.harness.Case;
import cartons.harness.Outcome;
import cartons.harness.Usage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** An input of any problem. The jury rules on it once, when a program is about to run on it. */
@API(status = INTERNAL)
public final class StressCase implements Case {
  private static final int MOST_OUTPUT_BYTES = 64 << 20;

  /** Inputs that no format reads go by their tokens, and then their text. */
  static final Comparator<StressCase> SIMPLER =
      (a, b) ->
          a.values != null && b.values != null
              ? Values.SIMPLER.compare(a.values, b.values)
              : Comparator.comparingInt(StressCase::size)
                  .thenComparingInt(each -> each.text.length)
                  .thenComparing(each -> each.text, Arrays::compare)
                  .compare(a, b);

  private final Jury jury;
  private final byte[] text;
  private final @Nullable Values values;
  private final Values.Measures measures;
  private @Nullable Ruling ruling;

  /** Hears each ruling on it. */
  Consumer<Ruling> listener = any -> {};

  /** The like input of another size, for one of the largest. */
  Optional<IntFunction<StressCase>> resized = Optional.empty();

  Asking asking = Asking.IF_QUICK;

  /** Whether the reference is given it. */
  enum Asking {
    /** It is only timed. */
    NEVER,
    /** Unless it has been slow on others like it. */
    IF_QUICK,
    ALWAYS
  }

  StressCase(Jury jury, Values values) {
    this.jury = jury;
    this.text = values.bytes();
    this.values = values;
    this.measures = values.measures();
  }

  StressCase(Jury jury, byte[] text) {
    this.jury = jury;
    this.text = text;
    this.values = null;
    this.measures = Values.Measures.of(text);
  }

  /** A case that could not be made. */
  static StressCase missing(Jury jury, Ruling why) {
    StressCase none = new StressCase(jury, new byte[0]);
    none.ruling = why;
    return none;
  }

  StressCase asking(Asking when) {
    asking = when;
    return this;
  }

  Optional<Values> values() {
    return Optional.ofNullable(values);
  }

  synchronized Ruling ruling() {
    Ruling known = ruling == null ? jury.examine(this, false) : ruling;
    rule(known);
    return known;
  }

  synchronized void rule(Ruling latest) {
    ruling = latest;
    listener.accept(latest);
  }

  @Override
  public boolean isRefused() {
    return !ruling().runs();
  }

  @Override
  public Outcome judge(byte[] output, Usage usage) {
    return jury.outputs.judge(this, output, usage, false);
  }

  @Override
  public long mostOutputBytes() {
    Ruling known = ruling();
    return known.kind() == Ruling.Kind.ANSWERED
        ? (4 << 20) + 4L * known.answer().length
        : MOST_OUTPUT_BYTES;
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    out.write(text);
  }

  @Override
  public byte[] bytes() {
    return text;
  }

  @Override
  public int size() {
    return measures.tokens();
  }

  @Override
  public int weight() {
    return measures.weight();
  }

  @Override
  public long largestValue() {
    return measures.largestValue();
  }

  int longest() {
    return measures.longest();
  }
}
