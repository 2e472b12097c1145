package cartons.harness.stress;

import static java.util.Objects.requireNonNull;

import cartons.harness.Outcome;
import cartons.harness.engine.Budget;
import cartons.harness.engine.Cases;
import cartons.harness.stress.evidence.Conclusion;
import cartons.harness.stress.evidence.Evidence;
import cartons.harness.stress.examine.InputExaminer;
import cartons.harness.stress.examine.InputExaminer.ReferenceUse;
import cartons.harness.stress.examine.StressCase;
import cartons.harness.stress.input.Origin;
import cartons.harness.stress.input.StressInput;
import cartons.harness.stress.programs.Examination;
import cartons.harness.stress.schedule.Schedule;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.stream.LongStream;

/** Takes each input of a schedule to the examiner, and what came of it to the evidence. */
final class StressCases implements Cases<StressCase> {
  /** A hunt of many hours must not fill the heap, so no more inputs than this are remembered. */
  private static final int MOST_REMEMBERED = 100_000;

  /**
   * A hunt ends after so many positions in a row with nothing to run; sooner if no time ends it.
   */
  private static final int IDLE_POSITIONS = 50_000;

  private static final int IDLE_POSITIONS_UNTIMED = 1000;

  /** How many of the small inputs that passed, and of the largest, a checked build faces. */
  private static final int CHECKED_SMALL = 300;

  private static final int CHECKED_LARGEST = 4;

  private final Schedule schedule;
  private final InputExaminer examiner;
  private final Conclusion conclusion;
  private final Evidence evidence;
  private final boolean timed;

  /** The inputs of the user's, which were examined before the hunt. */
  private final IdentityHashMap<StressInput, StressCase> given = new IdentityHashMap<>();

  /** By fingerprint, the first position of each input that is running or has no more to show. */
  private final Map<Long, Long> taken = new ConcurrentHashMap<>();

  private final Map<Long, String> labels = new ConcurrentHashMap<>();
  private final Map<Long, StressCase> toCheck = new ConcurrentSkipListMap<>();
  private final AtomicInteger largestToCheck = new AtomicInteger();
  private final AtomicLong lastBusy = new AtomicLong();
  private volatile boolean idle;

  StressCases(
      Schedule schedule,
      List<StressCase> samples,
      InputExaminer examiner,
      Conclusion conclusion,
      Budget budget) {
    this.schedule = schedule;
    this.examiner = examiner;
    this.conclusion = conclusion;
    this.evidence = conclusion.evidence();
    this.timed = Double.isFinite(Math.min(budget.seconds(), budget.randomSeconds()));
    for (StressCase sample : samples) {
      given.put(sample.input(), sample);
      taken.put(sample.fingerprint(), -1L);
    }
  }

  @Override
  public long startRound(long position) {
    idle = position - lastBusy.get() > (timed ? IDLE_POSITIONS : IDLE_POSITIONS_UNTIMED);
    Map<String, Long> quickUpTo =
        conclusion.programs().generator().isEmpty() ? examiner.quickUpTo() : Map.of();
    evidence.keptSmall(quickUpTo);
    return schedule.startRound(position, quickUpTo);
  }

  @Override
  public Optional<StressCase> toRun(long position, BooleanSupplier timeIsUp) {
    StressInput input = schedule.make(position, timeIsUp).orElse(null);
    if (input == null) {
      return Optional.empty();
    }
    Origin origin = input.origin();
    if (origin.kind() != Origin.Kind.GIVEN
        && taken.merge(input.fingerprint(), position, Math::min) < position) {
      evidence.repeated(input);
      return Optional.empty();
    }
    if (origin.kind() != Origin.Kind.SMALL) {
      String kind = origin.largeKind().map(large -> large.description).orElse("");
      String number = Cases.super.name(position) + (kind.isEmpty() ? "" : " (" + kind + ")");
      labels.put(position, origin.name().isEmpty() ? number : origin.name());
    }
    return origin.kind() == Origin.Kind.GIVEN
        ? Optional.ofNullable(given.get(input))
        : examined(position, input);
  }

  private Optional<StressCase> examined(long position, StressInput input) {
    boolean afresh = input.origin().kind() == Origin.Kind.KEPT && input.isSmall();
    Examination seen =
        examiner.examine(input, afresh ? ReferenceUse.AFRESH : ReferenceUse.WITHIN_BUDGET);
    if (!seen.runs()) {
      evidence.saw(input, seen);
      return Optional.empty();
    }
    boolean stillWaits = seen.kind() == Examination.Kind.NOT_ASKED && evidence.ranUncompared(input);
    if (seen.kind() == Examination.Kind.NOT_ASKED || taken.size() > MOST_REMEMBERED) {
      // An input that the reference was spared is not done. It may be compared when it comes again.
      taken.remove(input.fingerprint());
    }
    if (timed || !stillWaits) {
      lastBusy.accumulateAndGet(position, Math::max);
    }
    return stillWaits ? Optional.empty() : Optional.of(examiner.caseOf(input, seen));
  }

  @Override
  public void ran(long position, StressCase run, Outcome outcome) {
    if (outcome.failed()) {
      return;
    }
    evidence.costliest.add(name(position), outcome.usage());
    Examination seen =
        outcome.reason().isEmpty()
            ? run.examination()
            : Examination.of(Examination.Kind.TOO_MUCH, outcome.reason(), "");
    evidence.saw(run.input(), seen);
    schedule.passed(position, run.input(), seen, outcome.usage().seconds());
    boolean wanted =
        switch (run.input().origin().kind()) {
          case KEPT, GIVEN -> true;
          case SMALL -> toCheck.size() < CHECKED_SMALL;
          case LARGEST -> largestToCheck.getAndIncrement() < CHECKED_LARGEST;
          default -> false;
        };
    if (wanted) {
      toCheck.put(position, run);
    }
  }

  /** One of those that {@link #toCheck} names. */
  @Override
  public StressCase at(long position) {
    return requireNonNull(toCheck.get(position));
  }

  @Override
  public LongStream toCheck(long cases) {
    return toCheck.keySet().stream().mapToLong(position -> position);
  }

  @Override
  public int fixed() {
    return schedule.endOfFixed();
  }

  @Override
  public boolean isFixed(long position) {
    return schedule.isFixed(position);
  }

  @Override
  public long count() {
    return idle || conclusion.setUpFault().isPresent() ? 0 : schedule.end();
  }

  @Override
  public String name(long position) {
    return labels.getOrDefault(position, Cases.super.name(position));
  }
}
