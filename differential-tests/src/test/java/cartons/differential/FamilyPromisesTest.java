package cartons.differential;

import static org.assertj.core.api.Assertions.assertThat;

import cartons.generator.family.Families;
import cartons.generator.family.Size;
import cartons.model.Instance;
import cartons.solver.CountingSolver;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The families set the traps that they are named for. */
class FamilyPromisesTest {
  private static final Size SIZE = new Size(61, 40, 3);

  private static Instance generate(String family, long seed) {
    return Families.named(family).orElseThrow().generate(seed, SIZE);
  }

  @ParameterizedTest
  @CsvSource({
    "barely-infeasible, -1, -1",
    "buy-nothing, 0, 0",
    "buy-one, 1, 1",
    "last-index, 1, 1",
    "buy-all-but-one, 39, 39",
    "binds-late, 39, 39",
    "buy-all, 40, 40",
    "long-schedule, 40, 40",
    "tight, 13, 27",
    "spill-one-day, 13, 27",
    "partly-filled-day, 13, 27",
    "crowded-day, 1, 39",
    "displaced-purchase, 1, 39",
    "ties-at-cutoff, 1, 39",
    "late-expiry, 10, 39",
    "narrow-types, 10, 39"
  })
  void theAnswerIsWhereTheFamilyWantsIt(String family, int least, int most) {
    assertThat(
            LongStream.range(0, 50)
                .mapToObj(seed -> new CountingSolver().solve(generate(family, seed)).count()))
        .allMatch(count -> count >= least && count <= most);
  }

  @ParameterizedTest
  @CsvSource({
    "barely-infeasible, 0, 0, 1",
    "barely-infeasible, 1, 9, 1",
    "barely-infeasible, 2, 19, 1",
    "exact-fit, 0, 0, 0",
    "exact-fit, 1, 9, 0",
    "exact-fit, 2, 19, 0",
    "one-spare, 0, 0, -1",
    "one-spare, 1, 9, -1",
    "one-spare, 2, 19, -1"
  })
  void theFridgeIsAtTheBrinkOnTheFirstAMiddleAndTheLastDay(
      String family, long seed, int day, int excess) {
    assertThat(
            IntStream.of(generate(family, seed).fridgeExpiries()).filter(expiry -> expiry <= day))
        .hasSize(3 * (day + 1) + excess);
  }
}
