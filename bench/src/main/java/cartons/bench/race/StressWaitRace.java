package cartons.bench.race;

import cartons.bench.Table;
import cartons.bench.race.Race.Measure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The waits of {@code stress} for a time-out and for a pass, beside another release of Cartons. */
public final class StressWaitRace {
  private static final String LIST = "n; a[n]; 1 <= n <= 2e5; 1 <= a <= 10^9";
  private static final String SMALL = "n; a[n]; 1 <= n <= 10; 1 <= a <= 10";
  private static final String GROWTH_TOLD = "\"TLE\".*Its time ";

  private static final double CUT_OFF = 2;

  /** What is measured of one release. */
  private record Waits(Measure alone, Measure withReference, Measure pass, Measure distinct) {
    void addTimeOuts(Race race, String whose) {
      race.row(whose + "time-out, no reference / cut-off", alone, () -> CUT_OFF);
      race.row(whose + "time-out, Python reference / cut-off", withReference, () -> CUT_OFF);
    }
  }

  private StressWaitRace() {}

  /** Each list is a command that starts a Cartons. */
  public static List<Table> run(
      List<String> cartons, List<String> other, int rounds, Consumer<String> progress)
      throws IOException {
    try (BenchFolder folder = new BenchFolder()) {
      Waits ours = waits(new CartonsProcess(folder, cartons), GROWTH_TOLD);
      // An older release may fail to tell the growth.
      Waits theirs = waits(new CartonsProcess(folder, other), "\"TLE\"");
      Race race = new Race();
      race.table(
          "The waits of stress on a quadratic and on a right C++ program", "first", "second");
      ours.addTimeOuts(race, "");
      theirs.addTimeOuts(race, "other ");
      race.row("seconds to a pass / other", ours.pass, theirs.pass);
      race.row("distinct inputs a second / other", ours.distinct, theirs.distinct);
      return race.run(rounds, progress);
    }
  }

  private static Waits waits(CartonsProcess cartons, String timeOut) throws IOException {
    BenchFolder folder = cartons.folder();
    String quadratic = folder.unpack("inversions_quadratic.cpp");
    String right = folder.unpack("inversions.cpp");
    String reference = folder.unpack("inversions.py");
    Path log = folder.path("inputs.log");
    // The log tells distinct inputs apart in the same way for any release.
    String logs = "print(a, file=open(r'" + log + "', 'a'))\n";
    String logging =
        folder.write("logging_reference.py", Files.readString(Path.of(reference)) + logs);
    return new Waits(
        () -> stress(cartons, timeOut, LIST, quadratic),
        () -> stress(cartons, timeOut, LIST, quadratic, reference),
        () -> stress(cartons, "\"AC\"", LIST, right, reference),
        () -> {
          Files.deleteIfExists(log);
          double seconds = stress(cartons, "\"AC\"", SMALL, right, logging, "--no-sanitize");
          return Set.copyOf(Files.readAllLines(log)).size() / seconds;
        });
  }

  private static double stress(
      CartonsProcess cartons, String expected, String format, String... more) throws IOException {
    return cartons.seconds(
        expected, "stress", "--time-limit", CUT_OFF, "--format", format, List.of(more));
  }
}
