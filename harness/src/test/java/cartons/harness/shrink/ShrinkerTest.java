package cartons.harness.shrink;

import static cartons.model.Instance.MAX_EXPIRY;
import static cartons.model.Instance.MAX_ROW;
import static cartons.model.Instance.fridge;
import static org.assertj.core.api.Assertions.assertThat;

import cartons.generator.SmallInstances;
import cartons.generator.family.Families;
import cartons.generator.family.Size;
import cartons.harness.Candidate;
import cartons.harness.Input;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Usage;
import cartons.harness.shrink.CounterExample.Ending;
import cartons.harness.wrong.WrongSolver;
import cartons.model.Instance;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShrinkerTest {
  private static final Instance MEDIUM =
      Families.named("tight").orElseThrow().generate(1, new Size(200, 200, 3));
  private static final Instance LARGE =
      Families.named("late-expiry").orElseThrow().generate(1, new Size(MAX_ROW, MAX_ROW, 131_072));

  private final List<Instance> launched = new ArrayList<>();

  private static Outcome outcome(Status status) {
    return new Outcome(status, "", "", Usage.wall(0));
  }

  private Candidate planted(Function<Instance, Status> bug) {
    return input -> {
      launched.add(input.instance());
      return outcome(bug.apply(input.instance()));
    };
  }

  private static CounterExample shrink(Candidate candidate, Instance start) {
    Outcome failure = candidate.run(new Input(start));
    assertThat(failure.failed()).isTrue();
    return Shrinker.shrink(candidate, start, failure, 600);
  }

  private static Candidate wrong(String name) {
    return Candidate.of(
        WrongSolver.all().stream()
            .filter(wrong -> wrong.name().equals(name))
            .findFirst()
            .orElseThrow()
            .solver());
  }

  @Test
  void reachesTheFewestCartonsForEveryFaultThatATinyInputShows() {
    List<Instance> tiny = SmallInstances.upTo(4, 4).toList();
    int shrunk = 0;
    for (WrongSolver wrong : WrongSolver.all()) {
      Candidate candidate = Candidate.of(wrong.solver());
      Predicate<Instance> fails = instance -> candidate.run(new Input(instance)).failed();
      for (Instance fewest : tiny.stream().filter(fails).limit(1).toList()) {
        for (Instance start :
            LongStream.range(0, 9999)
                .mapToObj(number -> Families.randomCase(3, number, 300))
                .filter(fails)
                .limit(10)
                .toList()) {
          assertThat(shrink(candidate, start).minimal().cartons())
              .as("%s from%n%s", wrong.name(), start)
              .isEqualTo(fewest.cartons());
          shrunk++;
        }
      }
    }
    assertThat(shrunk).isEqualTo(240);
  }

  @Test
  void findsOneCartonAmongTwoMillionInFewLaunches() {
    int[] shop = LARGE.shopExpiries();
    shop[765_432] = 777_777;
    Candidate candidate =
        planted(
            in ->
                IntStream.of(in.shopExpiries()).anyMatch(day -> day == 777_777)
                    ? Status.RE
                    : Status.AC);
    assertThat(shrink(candidate, fridge(LARGE.fridgeExpiries()).shop(shop).perDay(9)).minimal())
        .isEqualTo(fridge(0).shop(777_777).perDay(1));
    assertThat(launched).hasSizeLessThan(300);
  }

  @ParameterizedTest
  @CsvSource({"capacity-overflow, 215", "capacity-unsigned, 430"})
  void bringsAnOverflowDownToTheSmallestPossibleK(String name, int cartons) {
    Instance start =
        Families.named("capacity-wraps-small")
            .orElseThrow()
            .generate(0, new Size(60_000, 60_000, 100_000));
    assertThat(shrink(wrong(name), start).minimal().cartons()).isEqualTo(cartons);
  }

  @Test
  void keepsTheKindOfFailureAndRunsNothingTwice() {
    CounterExample found =
        shrink(planted(in -> in.shopSize() >= 5 ? Status.WA : Status.RE), MEDIUM);
    assertThat(found.minimal()).isEqualTo(fridge(0).shop(0, 0, 0, 0, 0).perDay(1));
    assertThat(found.ending()).isEqualTo(Ending.SHRUNK);
    assertThat(launched.stream().filter(in -> !in.equals(MEDIUM) && !in.equals(found.minimal())))
        .doesNotHaveDuplicates();
  }

  @Test
  void theResultIsTheSameAtAnyNumberOfJobs() {
    Candidate erratic =
        input ->
            outcome(
                input.instance().shopSize() > 9 && input.instance().hashCode() % 3 != 0
                        || input.instance().equals(MEDIUM)
                    ? Status.WA
                    : Status.AC);
    assertThat(
            Stream.of(1, 2, 5)
                .map(
                    jobs ->
                        Shrinker.shrink(erratic, MEDIUM, outcome(Status.WA), 600, jobs).minimal())
                .distinct())
        .singleElement()
        .isNotEqualTo(MEDIUM);
  }

  @Test
  void returnsItsBestWhenTimeIsUp() {
    CounterExample found = Shrinker.shrink(planted(in -> Status.WA), MEDIUM, outcome(Status.WA), 0);
    assertThat(found)
        .returns(MEDIUM, CounterExample::minimal)
        .returns(Ending.OUT_OF_TIME, CounterExample::ending);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void callsAFailureThatDoesNotRepeatFlaky(int failingRuns) {
    assertThat(
            shrink(planted(in -> launched.size() <= failingRuns ? Status.WA : Status.AC), MEDIUM)
                .ending())
        .isEqualTo(Ending.FLAKY);
  }

  /** A program that takes so many seconds, without the wait. */
  private record Timed(ToDoubleFunction<Instance> seconds, double limit) implements Candidate {
    @Override
    public Outcome run(Input input) {
      return outcome(seconds.applyAsDouble(input.instance()) > limit ? Status.TLE : Status.AC);
    }

    @Override
    public Candidate withTimeLimit(DoubleUnaryOperator change) {
      return new Timed(seconds, change.applyAsDouble(limit));
    }
  }

  @Test
  void leavesAMerelySlowProgramItsLargeInput() {
    CounterExample found = shrink(new Timed(in -> Math.pow(in.cartons(), 2) / 1e9, 2), LARGE);
    assertThat(found)
        .returns(LARGE, CounterExample::minimal)
        .returns(Ending.SLOW, CounterExample::ending);
  }

  @Test
  void shrinksAnEndlessLoop() {
    Timed stuck = new Timed(in -> in.fridgeSize() > 2 ? Double.POSITIVE_INFINITY : 0, 2);
    assertThat(shrink(stuck, LARGE).minimal()).isEqualTo(fridge(0, 0, 0).shop(0).perDay(1));
  }

  @Test
  void keepsTheValueThatMakesItSlow() {
    Timed walksDays = new Timed(in -> in.fridgeExpiry(0) / 1e6, 2);
    assertThat(shrink(walksDays, fridge(MAX_EXPIRY, 5).shop(3).perDay(1)).minimal())
        .isEqualTo(fridge(MAX_EXPIRY).shop(0).perDay(1));
  }
}
