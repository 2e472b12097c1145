package cartons.bench.race;

import static cartons.bench.race.CartonsProcess.edited;
import static cartons.bench.race.Race.seconds;

import cartons.bench.Table;
import cartons.format.Format;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * {@code stress} and its generator, beside a compiler, the usual bash loop and Python generators.
 */
public final class StressRace {
  private static final String WINDOW = "n k; a[n]; 1 <= k <= n <= 2e5; |a| <= 10^9";
  private static final String SMALL = "n k; a[n]; 1 <= k <= n <= 10; |a| <= 10";
  private static final int LOOP_CASES = 50;

  private final BenchFolder folder;
  private final CartonsProcess cartons;
  private final Race race = new Race();

  private StressRace(BenchFolder folder, List<String> cartons) {
    this.folder = folder;
    this.cartons = new CartonsProcess(folder, cartons);
  }

  /** {@code cartons} is the command that starts this program. */
  public static List<Table> run(List<String> cartons, int rounds, Consumer<String> progress)
      throws IOException {
    try (BenchFolder folder = new BenchFolder()) {
      StressRace bench = new StressRace(folder, cartons);
      bench.addHunts();
      bench.addGenerator("list", "n; a[n]; 1 <= n <= N; 1 <= a <= 1e9", 1_000_000);
      bench.addGenerator("tree", "n; n-1 times: u v; 1 <= u, v <= n <= N; tree(n, u, v)", 200_000);
      bench.race.run(rounds, progress);
      return bench.tables();
    }
  }

  private void addHunts() throws IOException {
    String wrong = folder.unpack("window.cpp");
    String reference = folder.unpack("window.py");
    String right =
        Files.writeString(
                folder.path("right.cpp"),
                Files.readString(Path.of(wrong)).replace("best = 0", "best = LLONG_MIN"))
            .toString();
    String loop = folder.unpack("window_loop.sh");
    String python = folder.python();
    folder.compile(right);
    Race.Measure verdict =
        () ->
            cartons.seconds(
                "\"tokens\":3,", "stress", edited(wrong, "//"), reference, "--format", WINDOW);
    verdict.once();
    cartons.awaitPrecompiledHeader();
    race.add("g++", () -> seconds(() -> folder.compile(wrong)));
    race.add("verdict", verdict);
    race.add(
        "loop",
        () -> LOOP_CASES / seconds(() -> folder.run("bash", loop, "" + LOOP_CASES, python)));
    race.add(
        "rate", () -> cartons.rate("stress", right, reference, "--format", SMALL, "--no-sanitize"));
  }

  private void addGenerator(String kind, String described, int size) throws IOException {
    String generator = folder.unpack("usual_gen.py");
    String python = folder.python();
    String full = described.replace("N", "" + size);
    String quarter = described.replace("N", "" + size / 4);
    race.add(
        kind + " Python", () -> secondsToFile(List.of(python, "-E", generator, kind, "" + size)));
    race.add(
        kind + " gen",
        () ->
            secondsToFile(
                Stream.concat(
                        cartons.start().stream(), Stream.of("gen", "--largest", "--format", full))
                    .toList()));
    race.add(kind, () -> seconds(() -> largest(full)));
    race.add(kind + " quarter", () -> seconds(() -> largest(quarter)));
    race.add(kind + " MiB", () -> allocatedMiB(full));
    race.add(kind + " quarter MiB", () -> allocatedMiB(quarter));
  }

  private double secondsToFile(List<String> command) throws IOException {
    return seconds(
        () ->
            folder.run(
                Stream.concat(Stream.of("sh", "-c", "\"$@\" >$$.in", "sh"), command.stream())
                    .toArray(String[]::new)));
  }

  private static byte[] largest(String described) throws IOException {
    return Format.parse(described).generate(1, true).bytes();
  }

  private static double allocatedMiB(String described) throws IOException {
    var threads =
        (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    largest(described);
    return (threads.getCurrentThreadAllocatedBytes() - before) / (double) (1 << 20);
  }

  private List<Table> tables() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(race.ratio("seconds to a verdict on edited C++ / g++ -O2", "verdict", "g++"));
    rows.add(race.ratio("small cases a second / bash loop", "rate", "loop"));
    for (String kind : List.of("list", "tree")) {
      rows.add(race.ratio(kind + ": seconds of Python / within a hunt", kind + " Python", kind));
      rows.add(
          race.ratio(
              kind + ": seconds of Python / of gen --largest", kind + " Python", kind + " gen"));
      rows.add(race.ratio(kind + ": seconds / at a quarter of the size", kind, kind + " quarter"));
      rows.add(
          race.ratio(
              kind + ": MiB allocated / at a quarter", kind + " MiB", kind + " quarter MiB"));
    }
    return List.of(
        new Table(
            "stress, and the largest inputs: a list of 10^6, a tree of 2 * 10^5",
            List.of("", "first", "second", "ratio"),
            rows));
  }
}
