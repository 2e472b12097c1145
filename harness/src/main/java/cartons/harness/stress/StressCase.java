package cartons.harness.stress;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.input.InputMeasures;
import cartons.format.input.InputValues;
import cartons.format.input.SimplicityOrder;
import cartons.harness.Case;
import cartons.harness.Outcome;
import cartons.harness.Usage;
import cartons.harness.stress.evidence.Ruling;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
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
              ? SimplicityOrder.SIMPLER_FIRST.compare(a.values, b.values)
              : Comparator.comparingInt(StressCase::size)
                  .thenComparingInt(each -> each.text.length)
                  .thenComparing(each -> each.text, Arrays::compare)
                  .compare(a, b);

  private final Jury jury;
  private final byte[] text;
  private final @Nullable InputValues values;
  private final InputMeasures measures;
  private @Nullable Ruling ruling;

  /** The like input of another size, for one of the largest. */
  Optional<IntFunction<StressCase>> resized = Optional.empty();

  Asking asking = Asking.IF_QUICK;

  /** Whether the reference is given it. */
  enum Asking {
    /** It is only timed. */
    NEVER,
    /** Unless it has been slow on others like it. */
    IF_QUICK,
    /** And the solution is run on it only if the reference answers. */
    ALWAYS
  }

  StressCase(Jury jury, InputValues values) {
    this.jury = jury;
    this.text = values.bytes();
    this.values = values;
    this.measures = InputMeasures.of(values);
  }

  StressCase(Jury jury, byte[] text) {
    this.jury = jury;
    this.text = text;
    this.values = null;
    this.measures = InputMeasures.of(text);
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

  Optional<InputValues> values() {
    return Optional.ofNullable(values);
  }

  /** How large it is: in the format's names, if a format read it. */
  Map<String, BigDecimal> sizes() {
    return values != null
        ? InputMeasures.byName(values)
        : new TreeMap<>(
            Map.of("tokens", BigDecimal.valueOf(size()), "bytes", BigDecimal.valueOf(text.length)));
  }

  synchronized Ruling ruling() {
    if (ruling == null) {
      ruling = jury.examine(this, false);
    }
    return ruling;
  }

  synchronized void rule(Ruling latest) {
    ruling = latest;
  }

  @Override
  public List<String> prepare(Path folder) throws IOException {
    return Call.solver(this, jury.files).prepare(folder);
  }

  @Override
  public String outputFile() {
    return jury.files.output();
  }

  @Override
  public boolean isRefused() {
    return !ruling().runs() || (asking == Asking.ALWAYS && ruling().kind() == Ruling.Kind.TOO_MUCH);
  }

  @Override
  public boolean excuses(Outcome failure) {
    return jury.review.withholds(this, failure);
  }

  @Override
  public Outcome judge(byte[] output, Usage usage) {
    return jury.judge(this, output, usage);
  }

  @Override
  public long mostOutputBytes() {
    Ruling known = ruling();
    return known.isAnswered() ? (4 << 20) + 4L * known.answer().length : MOST_OUTPUT_BYTES;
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
