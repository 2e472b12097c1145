package cartons.harness.milk;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.generator.TestCase;
import cartons.harness.Case;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Workers;
import cartons.harness.engine.CounterExample;
import cartons.harness.engine.Remark;
import cartons.harness.engine.Screening;
import cartons.harness.milk.wrong.Likeness;
import cartons.harness.milk.wrong.WrongSolver;
import cartons.model.Instance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import org.apiguardian.api.API;

/**
 * Names the known mistake that a program behaves as on every input compared, where no other does;
 * or else the one that it is far closer to than to any other. A wrong name is worse than none.
 */
@API(status = INTERNAL)
public final class MistakeMatcher {
  /** A mistake, and on how many of so many inputs the program did as it does. */
  public record Match(WrongSolver mistake, int alike, int inputs) implements Remark {
    public boolean isExact() {
      return alike == inputs;
    }

    @Override
    public String text() {
      String seen =
          isExact()
              ? "It answers as the known mistake %s does, on all %s inputs compared."
                  .formatted(mistake.name(), inputs)
              : "It is closest to the known mistake %s: ".formatted(mistake.name())
                  + "they answer alike on %s of the %s inputs that either fails."
                      .formatted(alike, inputs);
      return seen + " That one " + mistake.mistake() + ". " + mistake.advice();
    }

    @Override
    public Map<String, String> facts() {
      return Map.of(isExact() ? "mistake" : "closest", mistake.name());
    }

    private int misses() {
      return inputs - alike;
    }
  }

  /** A program that is slow on every input is compared on fewer, but never on under so many. */
  private static final int LEAST_PROBES = 16;

  private static final double USUAL_SECONDS = 3;
  private static final double MOST_SECONDS = 30;

  /**
   * The closest differs on at most one in this many, of at least so many inputs that either fails.
   */
  private static final int MISS_IN = 10;

  private static final int LEAST_FAILING = 12;
  private static final int MOST_LEADERS = 3;

  private final Screening program;
  private final int jobs;
  private final long start = System.nanoTime();
  private final Map<Instance, Outcome> seen = new LinkedHashMap<>();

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
    Instance minimal = found.minimal().instance();
    boolean large = !found.minimal().isSmall();
    // A solver is slow on a large input, so a small one rules it out first where that can be done.
    List<WrongSolver> suspects =
        WrongSolver.all().stream()
            .filter(mistake -> !large || matcher.mayBe(mistake))
            .filter(mistake -> mistake.isLike(minimal, found.outcome()))
            .toList();
    matcher.seen.put(minimal, found.outcome());
    return matcher
        .exact(suspects)
        .or(() -> large ? Optional.empty() : matcher.closest())
        .filter(any -> matcher.seconds() < MOST_SECONDS);
  }

  private boolean mayBe(WrongSolver mistake) {
    TestCase test = mistake.exposedBy();
    return seconds() < MOST_SECONDS
        && (test.cartons() > Case.SMALL
            || seen.computeIfAbsent(test.instance(), this::run).failed());
  }

  private Optional<Match> exact(List<WrongSolver> suspects) {
    List<WrongSolver> left = new ArrayList<>(suspects);
    for (WrongSolver suspect : suspects) {
      if (left.contains(suspect)) {
        compare(suspect, left, 0);
        seen.forEach((input, outcome) -> left.removeIf(each -> !each.isLike(input, outcome)));
      }
    }
    return left.stream()
        .findFirst()
        .filter(only -> left.size() == 1 && failsOftenEnough(only))
        .map(only -> new Match(only, seen.size(), seen.size()));
  }

  /** A program that misprints only now and then has some other fault. */
  private boolean failsOftenEnough(WrongSolver wrong) {
    long failures = seen.values().stream().filter(Outcome::failed).count();
    long expected =
        wrong.likeness().isMisprint()
            ? seen.keySet().stream().filter(new SolverCandidate(wrong.solver())::fails).count()
            : 0;
    return failures >= Math.max(2, expected * 3 / 4);
  }

  /** Whichever mistake leads is put to its own probes, until one keeps its lead. */
  private Optional<Match> closest() {
    seen.keySet().removeIf(input -> input.cartons() > Case.SMALL);
    Set<String> probed = new HashSet<>();
    List<Match> ranking = ranking();
    while (probed.size() < MOST_LEADERS && probed.add(ranking.get(0).mistake.name())) {
      compare(ranking.get(0).mistake, List.of(), MISS_IN);
      ranking = ranking();
    }
    Match best = ranking.get(0);
    Match next = ranking.get(1);
    boolean near =
        best.misses() > 0 && best.inputs >= LEAST_FAILING && best.misses() * MISS_IN <= best.inputs;
    boolean alone = next.misses() > 2 * best.misses() && next.misses() * MISS_IN > next.inputs;
    return Optional.of(best).filter(any -> near && alone && probed.contains(best.mistake.name()));
  }

  /**
   * The mistakes whose answers can be foretold, each over the inputs that it or the program fails.
   */
  private List<Match> ranking() {
    return WrongSolver.all().stream()
        .filter(mistake -> mistake.likeness() == Likeness.BY_COUNT)
        .map(this::score)
        .sorted(Comparator.comparingDouble(match -> (double) match.misses() / match.inputs))
        .toList();
  }

  private Match score(WrongSolver mistake) {
    int alike = 0;
    int misses = 0;
    for (Map.Entry<Instance, Outcome> run : seen.entrySet()) {
      if (!mistake.isLike(run.getKey(), run.getValue())) {
        misses++;
      } else if (run.getValue().failed()) {
        alike++;
      }
    }
    return new Match(mistake, alike, alike + misses);
  }

  /**
   * Runs a suspect's probes, until the program has differed on more than so many. Several run at
   * once, but what is kept is the same at any number of jobs.
   */
  private void compare(WrongSolver suspect, List<WrongSolver> rivals, int allowed) {
    List<Instance> probes =
        Probes.of(suspect, rivals).stream().filter(probe -> !seen.containsKey(probe)).toList();
    boolean needsAll = suspect.exposedBy().cartons() > Case.SMALL;
    Map<Long, Outcome> results = new ConcurrentHashMap<>();
    NavigableSet<Long> misses = new ConcurrentSkipListSet<>();
    int before = seen.size();
    Workers.runWhile(
        jobs,
        number -> {
          boolean enough =
              before + number >= LEAST_PROBES + allowed && !needsAll && seconds() > USUAL_SECONDS;
          if (number >= probes.size() || enough || seconds() > MOST_SECONDS) {
            return false;
          }
          Instance probe = probes.get((int) number);
          Outcome outcome = run(probe);
          results.put(number, outcome);
          if (!suspect.isLike(probe, outcome)) {
            misses.add(number);
          }
          return misses.size() <= allowed;
        });
    long last = misses.stream().skip(allowed).findFirst().orElse(Long.MAX_VALUE);
    for (long number = 0; number <= last && results.containsKey(number); number++) {
      seen.put(probes.get((int) number), requireNonNull(results.get(number)));
    }
  }

  private Outcome run(Instance probe) {
    return program.screen(MilkCase.of(probe));
  }

  private double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }
}
