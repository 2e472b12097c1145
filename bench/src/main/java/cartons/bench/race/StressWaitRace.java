package cartons.bench.race;

import cartons.bench.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The waits of {@code stress} for a time-out and for a pass, beside another release of Cartons. */
public final class StressWaitRace {
  private static final String LIST = "n; a[n]; 1 <= n <= 2e5; 1 <= a <= 10^9";
  private static final String SMALL = "n; a[n]; 1 <= n <= 10; 1 <= a <= 10";
  private static final String GROWTH_TOLD = "\"TLE\".*Its time ";
  private static final String OTHER = "other ";
  private static final double CUT_OFF = 2;

  private final BenchFolder folder;
  private final Race race = new Race();

  private StressWaitRace(BenchFolder folder) {
    this.folder = folder;
  }

  /** Each list is a command that starts a Cartons. */
  public static List<Table> run(
      List<String> cartons, List<String> other, int rounds, Consumer<String> progress)
      throws IOException {
    try (BenchFolder folder = new BenchFolder()) {
      StressWaitRace bench = new StressWaitRace(folder);
      bench.add("", new CartonsProcess(folder, cartons));
      bench.add(OTHER, new CartonsProcess(folder, other));
      bench.race.add("cut-off", () -> CUT_OFF);
      bench.race.run(rounds, progress);
      return List.of(bench.table());
    }
  }

  private void add(String whose, CartonsProcess cartons) throws IOException {
    String quadratic = folder.unpack("inversions_quadratic.cpp");
    String right = folder.unpack("inversions.cpp");
    String reference = folder.unpack("inversions.py");
    Path log = folder.path("inputs.log");
    // The log tells distinct inputs apart in the same way for any release.
    String logging =
        Files.writeString(
                folder.path("logging_reference.py"),
                Files.readString(Path.of(reference)) + "print(a, file=open(r'" + log + "', 'a'))\n")
            .toString();
    // An older release may fail to tell the growth.
    String timeOut = whose.isEmpty() ? GROWTH_TOLD : "\"TLE\"";
    race.add(whose + "alone", () -> cartons.seconds(timeOut, stress(LIST, quadratic)));
    race.add(
        whose + "with reference",
        () -> cartons.seconds(timeOut, stress(LIST, quadratic, reference)));
    race.add(whose + "pass", () -> cartons.seconds("\"AC\"", stress(LIST, right, reference)));
    race.add(
        whose + "distinct",
        () -> {
          Files.deleteIfExists(log);
          double seconds =
              cartons.seconds("\"AC\"", stress(SMALL, right, logging, "--no-sanitize"));
          return Set.copyOf(Files.readAllLines(log)).size() / seconds;
        });
  }

  private static String[] stress(String format, String... more) {
    return Stream.concat(
            Stream.of("stress", "--time-limit", "" + CUT_OFF, "--format", format), Stream.of(more))
        .toArray(String[]::new);
  }

  private Table table() {
    List<List<String>> rows = new ArrayList<>();
    for (String whose : List.of("", OTHER)) {
      rows.add(race.ratio(whose + "time-out, no reference / cut-off", whose + "alone", "cut-off"));
      rows.add(
          race.ratio(
              whose + "time-out, Python reference / cut-off", whose + "with reference", "cut-off"));
    }
    rows.add(race.ratio("seconds to a pass / other", "pass", OTHER + "pass"));
    rows.add(race.ratio("distinct inputs a second / other", "distinct", OTHER + "distinct"));
    return new Table(
        "The waits of stress on a quadratic and on a right C++ program",
        List.of("", "first", "second", "ratio"),
        rows);
  }
}
