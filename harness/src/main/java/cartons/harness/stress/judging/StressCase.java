package cartons.harness.stress.judging;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.hunt.LargeKind;
import cartons.format.input.InputMeasures;
import cartons.format.input.InputValues;
import cartons.format.input.SimplicityOrder;
import cartons.harness.Case;
import cartons.harness.Outcome;
import cartons.harness.Usage;
import cartons.harness.stress.evidence.Examination;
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

/** An input of any problem. It is examined once, when a program is about to run on it. */
@API(status = INTERNAL)
public final class StressCase implements Case {
  private static final int MOST_OUTPUT_BYTES = 64 << 20;

  /** Inputs that no format reads go by their tokens, and then their text. */
  public static final Comparator<StressCase> SIMPLER =
      (a, b) ->
          a.values != null && b.values != null
              ? SimplicityOrder.SIMPLER_FIRST.compare(a.values, b.values)
              : Comparator.comparingInt(StressCase::size)
                  .thenComparingInt(each -> each.text.length)
                  .thenComparing(each -> each.text, Arrays::compare)
                  .compare(a, b);

  private final InputExaminer examiner;
  private final byte[] text;
  private final @Nullable InputValues values;
  private final InputMeasures measures;
  private final long fingerprint;
  private volatile @Nullable Map<String, BigDecimal> sizes;
  private @Nullable Examination examination;

  /** The like input of another size, for one of the largest. */
  public Optional<IntFunction<StressCase>> resized = Optional.empty();

  public Optional<LargeKind> kind = Optional.empty();

  ReferenceUse referenceUse = ReferenceUse.IF_QUICK;

  /** Whether the reference is given it. */
  public enum ReferenceUse {
    /** It is only timed. */
    NEVER,
    /** Unless it has been slow on others like it. */
    IF_QUICK,
    /** The same, but a large one is soon taken from it again. */
    BRIEFLY,
    /** And the solution is run on it only if the reference answers. */
    ALWAYS
  }

  public StressCase(InputExaminer examiner, InputValues values) {
    this.examiner = examiner;
    this.text = values.bytes();
    this.values = values;
    this.measures = InputMeasures.of(values);
    this.fingerprint = Case.super.fingerprint();
  }

  public StressCase(InputExaminer examiner, byte[] text) {
    this.examiner = examiner;
    this.text = text;
    this.values = null;
    this.measures = InputMeasures.of(text);
    this.fingerprint = Case.super.fingerprint();
  }

  /** A case that could not be made. */
  public static StressCase missing(InputExaminer examiner, Examination why) {
    StressCase none = new StressCase(examiner, new byte[0]);
    none.examination = why;
    return none;
  }

  public StressCase referenceUse(ReferenceUse when) {
    referenceUse = when;
    return this;
  }

  public Optional<InputValues> values() {
    return Optional.ofNullable(values);
  }

  /** How large it is: in the format's names, if a format read it. */
  public Map<String, BigDecimal> sizes() {
    Map<String, BigDecimal> known = sizes;
    if (known == null) {
      known =
          values != null
              ? InputMeasures.byName(values)
              : new TreeMap<>(
                  Map.of(
                      "tokens",
                      BigDecimal.valueOf(size()),
                      "bytes",
                      BigDecimal.valueOf(text.length)));
      sizes = known;
    }
    return known;
  }

  public synchronized Examination examination() {
    if (examination == null) {
      examination = examiner.examine(this, false);
    }
    return examination;
  }

  public synchronized void setExamination(Examination latest) {
    examination = latest;
  }

  @Override
  public List<String> prepare(Path folder) throws IOException {
    return SupportRun.solver(this, examiner.files).prepare(folder);
  }

  @Override
  public String outputFile() {
    return examiner.files.output();
  }

  @Override
  public boolean isRefused() {
    return !examination().runs()
        || (referenceUse == ReferenceUse.ALWAYS
            && examination().kind() == Examination.Kind.TOO_MUCH);
  }

  @Override
  public boolean excuses(Outcome failure) {
    return examiner.review.warnsOfHash(this, failure) || examiner.review.withholds(this, failure);
  }

  @Override
  public Outcome judge(byte[] output, Usage usage) {
    return examiner.judge(this, output, usage);
  }

  @Override
  public long mostOutputBytes() {
    Examination known = examination();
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
  public long fingerprint() {
    return fingerprint;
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

  public int longest() {
    return measures.longest();
  }
}
