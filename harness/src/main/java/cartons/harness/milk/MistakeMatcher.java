package cartons.harness.milk;

import static cartons.model.Instance.MAX_EXPIRY;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.generator.Suite;
import cartons.generator.TestCase;
import cartons.generator.TestRole;
import cartons.generator.family.Families;
import cartons.harness.Case;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Workers;
import cartons.harness.engine.CounterExample;
import cartons.harness.engine.Remark;
import cartons.harness.engine.Screening;
import cartons.model.Instance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Names the known mistake that a program behaves as. It must do so on the failing input and on
 * every probe, and no other mistake may fit as well. A wrong name is worse than none.
 */
@API(status = INTERNAL)
public final class MistakeMatcher {
  /** A mistake, and on how many inputs the program did as it does. */
  public record Match(KnownMistake mistake, int inputs) implements Remark {
    @Override
    public String text() {
      return "It answers as the known mistake "
          + mistake.name()
          + " does, on all "
          + inputs
          + " inputs compared: it "
          + mistake.wrong().mistake()
          + ". "
          + mistake.advice();
    }

    @Override
    public Map<String, String> facts() {
      return Map.of("mistake", mistake.name());
    }
  }

  /** Of random inputs, this many that the solver fails are compared, and as many that it passes. */
  private static final int EACH_WAY = 40;

  private static final int MOST_DRAWN = 1500;
  private static final int RANDOM_CARTONS = 16;

  /** A program that is slow on every input is compared on fewer, but never on under so many. */
  private static final int LEAST_PROBES = 40;

  private static final double USUAL_SECONDS = 4;
  private static final double MOST_SECONDS = 30;

  private final Screening program;
  private final int jobs;
  private final long start = System.nanoTime();
  private final Map<Instance, Outcome> seen = new ConcurrentHashMap<>();

  private MistakeMatcher(Screening program, int jobs) {
    this.program = program;
    this.jobs = jobs;
  }

  static Optional<Match> match(Screening program, CounterExample<MilkCase> found, int jobs) {
    Status status = found.outcome().status();
    if (found.ending() == CounterExample.Ending.FLAKY
        || (status != Status.WA && status != Status.RE)) {
      return Optional.empty();
    }
    MistakeMatcher matcher = new MistakeMatcher(program.overlookingMemory(), jobs);
    boolean large = found.minimal().instance().cartons() > Case.SMALL;
    // A solver is slow on a large input, so a small one rules it out first where that can be done.
    List<KnownMistake> suspects =
        KnownMistake.all().stream()
            .filter(mistake -> !large || matcher.mayBe(mistake))
            .filter(mistake -> mistake.wrong().isLike(found.minimal().instance(), found.outcome()))
            .toList();
    List<Match> matches = new ArrayList<>();
    for (KnownMistake suspect : suspects) {
      matcher.compare(suspect, found.minimal().instance(), suspects).ifPresent(matches::add);
    }
    return matches.size() == 1 && matcher.inTime() ? Optional.of(matches.get(0)) : Optional.empty();
  }

  private boolean mayBe(KnownMistake mistake) {
    TestCase test = mistake.exposedBy();
    return inTime() && (test.cartons() > Case.SMALL || run(test.instance()).failed());
  }

  private Optional<Match> compare(
      KnownMistake suspect, Instance minimal, List<KnownMistake> rivals) {
    List<Instance> probes =
        probes(suspect, rivals).filter(probe -> !probe.equals(minimal)).toList();
    int least = suspect.exposedBy().cartons() > Case.SMALL ? probes.size() : LEAST_PROBES;
    AtomicBoolean alike = new AtomicBoolean(true);
    Queue<Instance> compared = new ConcurrentLinkedQueue<>();
    Workers.runWhile(
        jobs,
        number -> {
          if (number >= probes.size() || (number >= least && seconds() > USUAL_SECONDS)) {
            return false;
          }
          Instance probe = probes.get((int) number);
          compared.add(probe);
          if (!inTime() || !suspect.wrong().isLike(probe, run(probe))) {
            alike.set(false);
          }
          return alike.get();
        });
    if (!alike.get()) {
      return Optional.empty();
    }
    // A program that misprints only now and then has some other fault.
    long failures = compared.stream().filter(probe -> run(probe).failed()).count();
    boolean passesStand = suspect.wrong().likeness() instanceof Likeness.ByRepair;
    long fewest =
        passesStand ? compared.stream().filter(suspect.wrong()::fails).count() * 3 / 4 : 0;
    return failures >= Math.max(1, fewest)
        ? Optional.of(new Match(suspect, compared.size() + 1))
        : Optional.empty();
  }

  /** The suspect's own test, then the small probes well mixed, then any large ones. */
  private static Stream<Instance> probes(KnownMistake suspect, List<KnownMistake> rivals) {
    List<Instance> small = new ArrayList<>(randomProbes(suspect.wrong()));
    Suite.tests().stream()
        .filter(test -> test.cartons() <= Case.SMALL)
        .forEach(test -> small.add(test.instance()));
    Collections.shuffle(small, new Random(1));
    boolean large = suspect.exposedBy().cartons() > Case.SMALL;
    Stream<TestCase> last =
        large
            ? Stream.concat(
                rivals.stream().map(KnownMistake::exposedBy), TestRole.TELLS_APART.tests().stream())
            : Stream.of();
    return Stream.of(
            large ? Stream.<Instance>of() : Stream.of(suspect.exposedBy().instance()),
            boundaryProbes(),
            small.stream(),
            last.distinct().map(TestCase::instance))
        .flatMap(part -> part)
        .distinct();
  }

  private Outcome run(Instance probe) {
    Outcome known = seen.get(probe);
    Outcome outcome = known == null ? program.screen(MilkCase.of(probe)) : known;
    seen.put(probe, outcome);
    return outcome;
  }

  private static List<Instance> randomProbes(WrongSolver solver) {
    List<Instance> probes = new ArrayList<>();
    int[] taken = new int[2];
    for (int number = 0; number < MOST_DRAWN && probes.size() < 2 * EACH_WAY; number++) {
      Instance probe = Families.randomCase(0, number, RANDOM_CARTONS);
      if (taken[solver.fails(probe) ? 1 : 0]++ < EACH_WAY) {
        probes.add(probe);
      }
    }
    return probes;
  }

  /** Inputs on both sides of the sizes that arrays and types are given, to tell those apart. */
  private static Stream<Instance> boundaryProbes() {
    Stream<Instance> days =
        IntStream.of(32_768, 65_536, 500_000, 1_000_000, 1_900_000, 5_000_000, MAX_EXPIRY - 1)
            .mapToObj(day -> Instance.fridge(0, day).shop(day, day).perDay(1));
    // With k = 512, k(d+1) is just under and just over 2^31, and then 2^32.
    Stream<Instance> products =
        IntStream.of((1 << 22) - 3, (1 << 22) + 1, (1 << 23) - 3, (1 << 23) + 1)
            .mapToObj(day -> Instance.fridge(new int[511]).shop(day, day).perDay(512));
    return Stream.concat(days, products);
  }

  private boolean inTime() {
    return seconds() < MOST_SECONDS;
  }

  private double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }
}
