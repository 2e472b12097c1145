package cartons.harness.milk;

import static cartons.model.Instance.MAX_EXPIRY;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.partitioningBy;

import cartons.generator.Suite;
import cartons.generator.TestCase;
import cartons.generator.TestRole;
import cartons.generator.family.Families;
import cartons.harness.Case;
import cartons.harness.milk.wrong.WrongSolver;
import cartons.model.Instance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The inputs on which a program is compared with a known mistake, the most telling first. */
final class Probes {
  /** Of random inputs, this many that the solver fails are compared, and as many that it passes. */
  private static final int EACH_WAY = 40;

  private static final int MOST_DRAWN = 1500;
  private static final int RANDOM_CARTONS = 16;

  private Probes() {}

  /**
   * The suspect's own test and its rivals', then small inputs, of which it fails two in three for
   * as long as those last, then any large ones.
   */
  static List<Instance> of(WrongSolver suspect, List<WrongSolver> rivals) {
    SolverCandidate wrong = new SolverCandidate(suspect.solver());
    List<Instance> small = randomProbes(wrong);
    Suite.tests().stream()
        .filter(test -> test.cartons() <= Case.SMALL)
        .forEach(test -> small.add(test.instance()));
    boundaryProbes().forEach(small::add);
    Collections.shuffle(small, new Random(1));
    Map<Boolean, List<Instance>> byFailing = small.stream().collect(partitioningBy(wrong::fails));
    Iterator<Instance> failing = requireNonNull(byFailing.get(true)).iterator();
    Iterator<Instance> passing = requireNonNull(byFailing.get(false)).iterator();
    List<Instance> mixed = new ArrayList<>();
    while (mixed.size() < small.size()) {
      boolean fails = failing.hasNext() && (mixed.size() % 3 < 2 || !passing.hasNext());
      mixed.add(fails ? failing.next() : passing.next());
    }
    boolean large = suspect.exposedBy().cartons() > Case.SMALL;
    List<TestCase> own =
        Stream.concat(Stream.of(suspect), rivals.stream()).map(WrongSolver::exposedBy).toList();
    Stream<TestCase> last =
        large ? Stream.concat(own.stream(), TestRole.TELLS_APART.tests().stream()) : Stream.of();
    return Stream.of(
            own.stream().filter(test -> test.cartons() <= Case.SMALL).map(TestCase::instance),
            mixed.stream(),
            last.distinct().map(TestCase::instance))
        .flatMap(part -> part)
        .distinct()
        .toList();
  }

  private static List<Instance> randomProbes(SolverCandidate wrong) {
    List<Instance> probes = new ArrayList<>();
    int[] taken = new int[2];
    for (int number = 0; number < MOST_DRAWN && probes.size() < 2 * EACH_WAY; number++) {
      Instance probe = Families.randomCase(0, number, RANDOM_CARTONS);
      if (taken[wrong.fails(probe) ? 1 : 0]++ < EACH_WAY) {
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
}
