package cartons.bench.race;

import static cartons.bench.race.CartonsProcess.edited;
import static cartons.bench.race.Race.seconds;

import cartons.bench.Table;
import cartons.bench.race.Race.Measure;
import cartons.format.Format;
import cartons.harness.build.toolchain.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * {@code stress} and its generator, beside a compiler, the usual bash loop and Python generators.
 */
public final class StressRace {
  private static final String WINDOW = "n k; a[n]; 1 <= k <= n <= 2e5; |a| <= 10^9";
  private static final String SMALL = "n k; a[n]; 1 <= k <= n <= 10; |a| <= 10";
  private static final String TWO_LISTS =
      "n; a[n]; b[n/2]; 1 <= n <= 2e5; 1 <= a, b <= 1e9; increasing(a); increasing(b)";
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
      bench.race.table(
          "stress, and the largest inputs: a list of 10^6, a tree of 2 * 10^5", "first", "second");
      bench.addHunts();
      bench.addGenerator("list", "n; a[n]; 1 <= n <= N; 1 <= a <= 1e9", 1_000_000);
      bench.addGenerator("tree", "n; n-1 times: u v; 1 <= u, v <= n <= N; tree(n, u, v)", 200_000);
      bench.addRules(
          "n; n times: a[n]; 1 <= n <= 1000; 0 <= a <= 1e9", "symmetric(a); a_{i,i} = 0");
      bench.addRules("n; p[n]; 1 <= n <= 2e5; permutation(p)", "p_n = 1");
      bench.addRules(TWO_LISTS, "b in a");
      return bench.race.run(rounds, progress);
    }
  }

  private void addHunts() throws IOException {
    String wrong = folder.unpack("window.cpp");
    String reference = folder.unpack("window.py");
    String mended = Files.readString(Path.of(wrong)).replace("best = 0", "best = LLONG_MIN");
    String right = folder.write("right.cpp", mended);
    Measure loop =
        folder.timed("bash", folder.unpack("window_loop.sh"), LOOP_CASES, folder.python());
    folder.compile(right);
    Measure verdict =
        () ->
            cartons.seconds(
                "\"tokens\":3,",
                "stress",
                edited(wrong, "//"),
                reference,
                "--format",
                WINDOW,
                "--fresh");
    verdict.once();
    cartons.awaitPrecompiledHeader();
    Measure compile = () -> seconds(() -> folder.compile(wrong));
    race.row("seconds to a verdict on edited C++ / g++ -O2", verdict, compile);
    race.row(
        "the same in a watch / g++ -O2",
        () -> cartons.saveToVerdict(wrong, "//", reference, "--format", WINDOW),
        compile);
    String python = folder.unpack("window_wrong.py");
    race.row(
        "the same on Python / javac",
        () -> cartons.saveToVerdict(python, "#", reference, "--format", WINDOW),
        folder.timed(BenchFolder.JAVA + "c", folder.example("accepted/Main.java")));
    race.row(
        "small cases a second / bash loop",
        () -> cartons.rate("stress", right, reference, "--format", SMALL, "--no-sanitize"),
        () -> LOOP_CASES / loop.once());
  }

  private void addGenerator(String kind, String described, int size) throws IOException {
    String full = described.replace("N", "" + size);
    String quarter = described.replace("N", "" + size / 4);
    Measure python = toFile(folder.python(), "-E", folder.unpack("usual_gen.py"), kind, size);
    Measure gen = toFile(cartons.start(), "gen", "--largest", "--format", full);
    Measure inHunt = () -> seconds(() -> largest(full));
    race.row(kind + ": seconds of Python / within a hunt", python, inHunt);
    race.row(kind + ": seconds of Python / of gen --largest", python, gen);
    race.row(
        kind + ": seconds / at a quarter of the size",
        inHunt,
        () -> seconds(() -> largest(quarter)));
    race.row(
        kind + ": MiB allocated / at a quarter",
        () -> allocatedMiB(full),
        () -> allocatedMiB(quarter));
  }

  private void addRules(String format, String rules) {
    race.row(
        "seconds with " + rules + " / without",
        () -> seconds(() -> largest(format + "; " + rules)),
        () -> seconds(() -> largest(format)));
  }

  private Measure toFile(Object... command) {
    return folder.timed("sh", "-c", "\"$@\" >$$.in", "sh", Tool.words(command));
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
}
