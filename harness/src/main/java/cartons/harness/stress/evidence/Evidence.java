package cartons.harness.stress.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.stress.input.Origin;
import cartons.harness.stress.input.StressInput;
import cartons.harness.stress.programs.Examination;
import cartons.harness.stress.programs.Finding;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.apiguardian.api.API;

/** All that a hunt saw. It concludes nothing; {@link Conclusion} does. Any thread may use it. */
@API(status = INTERNAL)
public final class Evidence {
  /** The inputs that were not compared for one reason, and the first of them. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Skip(Examination examination, byte[] input, Set<Long> fingerprints) {
    int count() {
      return fingerprints.size();
    }
  }

  public final CostliestRuns costliest = new CostliestRuns();

  final InputSet compared = new InputSet();
  final InputSet uncompared = new InputSet();
  final InputSet notRun = new InputSet();
  final AnswerSpread answers = new AnswerSpread();

  /** How many inputs the solution has passed, by where they came from. */
  private final Map<Origin.Kind, Integer> passed = new EnumMap<>(Origin.Kind.class);

  /** Why some inputs were left out, or were smaller than the format allows. */
  final Set<String> shortfalls = new TreeSet<>();

  Map<String, Long> keptSmall = Map.of();
  long repeats;

  /** The tokens of the smallest input on which the reference or the checker was stopped. */
  int leastTooMuch = Integer.MAX_VALUE;

  /**
   * Of the distinct inputs that were made and not given: those judged in full, and all that ran.
   */
  int madeAndJudged;

  int madeAndRun;
  int largestTried;
  int largestRun;

  private final Map<String, Skip> skipsByReason = new TreeMap<>();
  private final Map<Finding.Kind, Finding> findings = new EnumMap<>(Finding.Kind.class);
  private long unmade;
  private boolean anyAnswer;

  /** Notes an input that the solution passed, or that was not fit to run. */
  public synchronized void saw(StressInput input, Examination examination) {
    Origin origin = input.origin();
    passed.merge(origin.kind(), examination.runs() ? 1 : 0, Integer::sum);
    if (origin.kind() == Origin.Kind.KEPT && !examination.why().isEmpty()) {
      // It may be of another problem by now, and so says nothing of the set-up.
      fellShort("No output was compared on " + origin.name() + ": " + examination.why() + ".");
    } else {
      count(input, examination);
    }
  }

  private void count(StressInput input, Examination examination) {
    countLargest(input, examination.runs());
    long key = input.fingerprint();
    if (compared.fingerprints.contains(key)) {
      return;
    }
    // An input that was postponed counts only for what became of it in the end.
    skipsByReason.values().removeIf(skip -> skip.fingerprints.remove(key) && skip.count() == 0);
    boolean ranBefore = uncompared.fingerprints.remove(key);
    if (!examination.why().isEmpty()) {
      skip(examination, input.text(), key);
    }
    if (examination.kind() == Examination.Kind.TOO_MUCH) {
      leastTooMuch = Math.min(leastTooMuch, input.measures().tokens());
    }
    if (examination.isAnswered()) {
      compared.add(input);
      answers.add(examination.answer());
    } else {
      (examination.runs() ? uncompared : notRun).add(input);
    }
    if (input.origin().isMade() && examination.runs()) {
      madeAndRun += ranBefore ? 0 : 1;
      madeAndJudged += examination.lackedTime() ? 0 : 1;
    }
  }

  /** Notes that an input could not be made. */
  public synchronized void notMade(Examination why) {
    skip(why, new byte[0], unmade++);
  }

  private void skip(Examination why, byte[] input, long key) {
    skipsByReason
        .computeIfAbsent(why.why(), reason -> new Skip(why, input, new HashSet<>()))
        .fingerprints
        .add(key);
  }

  /** Notes that an input came up again, and was not run. */
  public synchronized void repeated(StressInput input) {
    repeats++;
    countLargest(input, !notRun.fingerprints.contains(input.fingerprint()));
  }

  private void countLargest(StressInput input, boolean ran) {
    Origin.Kind origin = input.origin().kind();
    if (origin == Origin.Kind.LARGEST || origin == Origin.Kind.SLOW_IN_TRIAL) {
      largestTried++;
      largestRun += ran ? 1 : 0;
    }
  }

  public synchronized void fellShort(String why) {
    shortfalls.add(why);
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

  /** Whether the solution has passed it, with no answer to compare with. */
  public synchronized boolean ranUncompared(StressInput input) {
    return uncompared.fingerprints.contains(input.fingerprint());
  }

  public synchronized int passed(Origin.Kind origin) {
    return passed.getOrDefault(origin, 0);
  }

  /** How many distinct inputs were not run, or not compared for want of time. */
  public int skipped() {
    return skipped(any -> true);
  }

  synchronized int skipped(Predicate<Examination> which) {
    return skips().stream()
        .filter(skip -> which.test(skip.examination))
        .mapToInt(Skip::count)
        .sum();
  }

  synchronized List<Skip> skips() {
    return List.copyOf(skipsByReason.values());
  }
}
