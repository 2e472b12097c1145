package cartons.bench.race;

import static cartons.bench.race.CartonsProcess.edited;
import static cartons.bench.race.Race.seconds;

import cartons.bench.Table;
import cartons.bench.race.Race.Measure;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/**
 * {@code fuzz} as a user runs it: the wait for a verdict, and its rate beside the usual bash loop.
 */
public final class FuzzRace {
  private static final String SHRUNK = "\"cartons\":3,";
  private static final String JAVAC = BenchFolder.JAVA + "c";
  private static final Measure CUT_OFF = () -> 6;
  private static final double RANDOM_SECONDS = 10;

  private final BenchFolder folder;
  private final CartonsProcess cartons;
  private final Race race = new Race();

  private FuzzRace(BenchFolder folder, List<String> cartons) {
    this.folder = folder;
    this.cartons = new CartonsProcess(folder, cartons);
  }

  /** {@code cartons} is the command that starts this program. */
  public static List<Table> run(List<String> cartons, int rounds, Consumer<String> progress)
      throws IOException {
    try (BenchFolder folder = new BenchFolder()) {
      FuzzRace bench = new FuzzRace(folder, cartons);
      bench.addVerdicts();
      bench.addSlowPrograms();
      bench.addRates();
      return bench.race.run(rounds, progress);
    }
  }

  private void addVerdicts() throws IOException {
    String cpp = folder.unpack("crowded_day.cpp");
    String python = folder.unpack("crowded_day.py");
    String java = folder.example("wrong/CrowdedDay.java");
    String endless = folder.write("endless.cpp", "int main() { for (volatile int a;;) a = 0; }\n");
    fuzz(SHRUNK, cpp);
    cartons.awaitPrecompiledHeader();
    Measure gcc = () -> seconds(() -> folder.compile(cpp));
    Measure javac = folder.timed(JAVAC, java);
    race.table(
        "Median seconds from command to exit, for a wrong program that was just edited",
        "fuzz",
        "beside");
    race.row("C++ / g++ -O2", () -> fuzz(SHRUNK, edited(cpp, "//")), gcc);
    race.row("C++, not edited / g++ -O2", () -> fuzz(SHRUNK, cpp), gcc);
    race.row(
        "C++, --no-cache / g++ -O2", () -> cartons.seconds(SHRUNK, "fuzz", cpp, "--no-cache"), gcc);
    race.row("Java / javac", () -> fuzz(SHRUNK, edited(java, "//")), javac);
    race.row("Python / javac", () -> fuzz(SHRUNK, edited(python, "#")), javac);
    race.row(
        "endless loop, less compiling / cut-off",
        () -> fuzz("\"TLE\"", edited(endless, "//")) - seconds(() -> folder.compile(endless)),
        CUT_OFF);
  }

  private double fuzz(String expected, String program) throws IOException {
    return cartons.seconds(expected, "fuzz", program);
  }

  /** Built beforehand, so that no compiling is timed. The right program's build is in the cache. */
  private void addSlowPrograms() throws IOException {
    String sweeps = folder.compile(folder.unpack("sweeps_every_day.cpp"));
    String rescans = folder.compile(folder.unpack("rescans_the_days.cpp"));
    String right = folder.example("accepted/counting.cpp");
    race.table("Median seconds from command to exit, with no compiling", "fuzz", "beside");
    race.row(
        "wrong, and slow on every input / one run",
        () -> fuzz("no-lookahead", sweeps),
        folder.timed("sh", "-c", "echo 1 1 1 0 0 | \"$0\"", sweeps));
    race.row(
        "slow only for a large expiry / cut-off",
        () -> fuzz("\"TLE\".*largest expiry", rescans),
        CUT_OFF);
    race.row(
        "right C++ / judge and 10 s",
        () -> fuzz("\"AC\"", right),
        () -> cartons.seconds("\"AC\"", "judge", right) + RANDOM_SECONDS);
  }

  private void addRates() throws IOException {
    folder.compile(folder.unpack("stress_gen.cpp"));
    String cpp = folder.example("accepted/counting.cpp");
    String java = folder.example("accepted/Main.java");
    String python = folder.example("accepted/counting.py");
    folder.run(JAVAC, java);
    race.table("Cases of at most 24 cartons, a second", "fuzz", "bash loop");
    addRate(cpp, 200, folder.compile(cpp));
    addRate(java, 20, BenchFolder.JAVA, "-cp", ".", "Main");
    addRate(python, 50, folder.python(), python);
  }

  private void addRate(String source, int cases, String... command) throws IOException {
    Measure loop = folder.timed("bash", folder.unpack("stress_loop.sh"), cases, List.of(command));
    race.row(
        source.substring(source.lastIndexOf('.')),
        () -> cartons.rate("fuzz", source, "--max-cartons", "24", "--time", "10", "--no-sanitize"),
        () -> cases / loop.once());
  }
}
