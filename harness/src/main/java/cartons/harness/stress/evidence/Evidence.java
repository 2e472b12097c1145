package cartons.harness.stress.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Case;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * All that a hunt saw. It draws no conclusion; {@link EvidenceJudge} does. Any thread may use it.
 */
@API(status = INTERNAL)
public final class Evidence {
  /** Where a case came from. */
  public enum Origin {
    GIVEN,
    GENERATED,
    /** Generated, at the largest size. */
    LARGEST
  }

  /** The cases that were skipped for one reason, and the first of them. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Skip(Examination examination, byte[] input, int cases) {}

  final InputSet compared = new InputSet();
  final InputSet uncompared = new InputSet();
  final AnswerSpread answers = new AnswerSpread();

  /** By their reasons. */
  final Map<String, Skip> skips = new TreeMap<>();

  Map<String, Long> keptSmall = Map.of();
  long repeats;
  int largestTried;
  int largestRun;

  private final Map<Examination.Kind, Integer> generated = new EnumMap<>(Examination.Kind.class);
  private final Map<Finding.Kind, Finding> findings = new EnumMap<>(Finding.Kind.class);
  private final BitSet seen = new BitSet();
  private final BitSet skipped = new BitSet();
  private boolean anyAnswer;

  /** Notes what became of the case at a position, unless that has been done. */
  public synchronized void ran(
      long position,
      Origin origin,
      Case input,
      Supplier<Map<String, BigDecimal>> sizes,
      Examination examination) {
    int bit = (int) Math.min(position, Integer.MAX_VALUE - 1);
    if (seen.get(bit)) {
      return;
    }
    seen.set(bit);
    generated.merge(examination.kind(), origin == Origin.GIVEN ? 0 : 1, Integer::sum);
    largestTried += origin == Origin.LARGEST ? 1 : 0;
    largestRun += origin == Origin.LARGEST && examination.runs() ? 1 : 0;
    if (!examination.why().isEmpty()) {
      skipped.set(bit);
      skips.merge(
          examination.why(),
          new Skip(examination, input.bytes(), 1),
          (first, next) -> new Skip(first.examination, first.input, first.cases + 1));
    }
    if (!examination.runs()) {
      return;
    }
    if (!(examination.isAnswered() ? compared : uncompared).add(input.fingerprint(), sizes)) {
      repeats++;
    } else if (examination.isAnswered()) {
      answers.add(examination.answer());
    }
  }

  /** Notes the names that are now kept small for the reference's sake, each with its limit. */
  public synchronized void keptSmall(Map<String, Long> limits) {
    keptSmall = limits;
  }

  /** Notes an answer of the reference, whether or not it was to a case of the hunt. */
  public synchronized void answered(byte[] answer) {
    anyAnswer = anyAnswer || !new String(answer, UTF_8).isBlank();
  }

  /** Whether the reference has printed more than blanks. */
  public synchronized boolean hasAnyAnswer() {
    return anyAnswer;
  }

  /** Of each kind, the finding with the shortest input is kept. */
  public synchronized void add(Finding finding) {
    findings.merge(
        finding.kind(),
        finding,
        (kept, next) -> next.input().length < kept.input().length ? next : kept);
  }

  public synchronized Optional<Finding> finding(Finding.Kind kind) {
    return Optional.ofNullable(findings.get(kind));
  }

  public synchronized boolean hasSeen(int position) {
    return seen.get(position);
  }

  /** How many of the first so many cases were not run, or were too much for the reference. */
  public synchronized int skipped(long cases) {
    // A hunt that runs out of time leaves a gap before the largest inputs.
    long end = Math.min(cases, seen.length()) + seen.length() - seen.cardinality();
    return skipped.get(0, (int) Math.min(end, seen.length())).cardinality();
  }

  /** How many of the generated cases had one of these examinations. */
  synchronized int generated(Examination.Kind... kinds) {
    return Stream.of(kinds).mapToInt(kind -> generated.getOrDefault(kind, 0)).sum();
  }

  synchronized Optional<Skip> commonestSkip() {
    return skips.values().stream().max(Comparator.comparingInt(Skip::cases));
  }
}
