package cartons.harness.stress.schedule;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Clock;
import cartons.harness.engine.Shard;
import cartons.harness.stress.evidence.Evidence;
import cartons.harness.stress.input.Origin;
import cartons.harness.stress.input.StressInput;
import cartons.harness.stress.programs.Examination;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.BooleanSupplier;
import org.apiguardian.api.API;

/**
 * Lays the phases of a plan end to end. It alone knows positions and shards. An input is made from
 * what the rounds before its own showed, and so is the same at any number of jobs.
 */
@API(status = INTERNAL)
public final class Schedule {
  /** The most time that may go on making one input, and on making all the fixed ones. */
  private static final double SECONDS_FOR_ONE = 4;

  private static final double SECONDS_FOR_FIXED = 12;

  /** This shard's part of a phase. */
  private record Span(Phase phase, Shard shard, long start, long end) {}

  private final List<Span> spans = new ArrayList<>();
  private final InputPool pool = new InputPool();
  private final Map<Long, EarlierRounds.Trial> trials = new ConcurrentSkipListMap<>();
  private volatile boolean anyLargestRan;
  private volatile EarlierRounds earlier = EarlierRounds.NONE;

  private final DoubleAdder fixedSeconds = new DoubleAdder();
  private final Evidence evidence;
  private final Clock clock;

  public Schedule(InputPlan plan, Shard shard, Evidence evidence, Clock clock) {
    this.evidence = evidence;
    this.clock = clock;
    for (Phase phase : plan.phases) {
      Shard share = phase.sharded() ? shard : new Shard(1, 1);
      spans.add(new Span(phase, share, end(), end() + share.share(phase.count())));
    }
  }

  /** The position after the last. */
  public long end() {
    return spans.isEmpty() ? 0 : spans.get(spans.size() - 1).end;
  }

  /** The position after the last input that is fixed. */
  public int endOfFixed() {
    return (int)
        spans.stream().filter(span -> span.phase.fixed()).mapToLong(Span::end).reduce(0, Math::max);
  }

  /** Whether this shard has any of the largest inputs. */
  public boolean hasLargest() {
    return spans.stream()
        .anyMatch(span -> span.phase.source() instanceof LargestInputs && span.start < span.end);
  }

  public boolean isFixed(long position) {
    return spanAt(position).phase.fixed();
  }

  public Optional<StressInput> make(long position, BooleanSupplier timeIsUp) {
    Span span = spanAt(position);
    long number = span.phase.first() + span.shard.number(position - span.start);
    double start = clock.seconds();
    double left = span.phase.fixed() ? SECONDS_FOR_FIXED - fixedSeconds.sum() : SECONDS_FOR_ONE;
    BooleanSupplier tooLong = clock.after(Math.min(SECONDS_FOR_ONE, left));
    Optional<StressInput> made =
        span.phase
            .source()
            .make(number, earlier, () -> tooLong.getAsBoolean() || timeIsUp.getAsBoolean());
    fixedSeconds.add(span.phase.fixed() ? clock.seconds() - start : 0);
    if (made.isEmpty() && tooLong.getAsBoolean()) {
      evidence.fellShort("Some inputs took too long to make, and were left out.");
    }
    return made;
  }

  /**
   * Hears that all before a position has run, and returns where its round ends. The first input of
   * a fixed phase has a round to itself, since a run with none beside it is cut off sooner.
   */
  public long startRound(long position, Map<String, Long> quickUpTo) {
    if (position >= end()) {
      return Long.MAX_VALUE;
    }
    Span span = spanAt(position);
    long within = (position - span.start) % Phase.ROUND;
    if (within == 0) {
      List<EarlierRounds.Trial> slowestFirst = new ArrayList<>(trials.values());
      slowestFirst.sort(Comparator.comparingDouble(trial -> -trial.seconds()));
      earlier = new EarlierRounds(pool.before(position), quickUpTo, slowestFirst, anyLargestRan);
    }
    return span.phase.fixed() && position == span.start
        ? position + 1
        : Math.min(span.end, position - within + Phase.ROUND);
  }

  /** Hears of a pass. An input that measured times chose stays out of the pool, as seeds repeat. */
  public void passed(long position, StressInput input, Examination examination, double seconds) {
    Origin.Kind origin = input.origin().kind();
    if (spanAt(position).phase.source() instanceof TrialInputs) {
      trials.put(
          position, new EarlierRounds.Trial(input.origin().largeKind().orElseThrow(), seconds));
    } else if (origin != Origin.Kind.SLOW_IN_TRIAL) {
      pool.offer(position, input, examination);
    }
    if (origin == Origin.Kind.LARGEST) {
      anyLargestRan = true;
    }
  }

  private Span spanAt(long position) {
    return spans.stream().filter(span -> position < span.end).findFirst().orElseThrow();
  }
}
