package cartons.bench.race;

import static cartons.bench.race.CartonsProcess.edited;
import static cartons.bench.race.Race.seconds;

import cartons.bench.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * {@code fuzz} as a user runs it: the wait for a verdict, and its rate beside the usual bash loop.
 */
public final class FuzzRace {
  private static final String SHRUNK = "\"cartons\":3,";
  private static final String JAVAC = BenchFolder.JAVA + "c";
  private static final double CUT_OFF_SECONDS = 6;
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
      bench.race.run(rounds, progress);
      return bench.tables();
    }
  }

  private void addVerdicts() throws IOException {
    String cpp = folder.unpack("crowded_day.cpp");
    String python = folder.unpack("crowded_day.py");
    String java = folder.example("wrong/CrowdedDay.java");
    String endless =
        Files.writeString(
                folder.path("endless.cpp"), "int main() { for (volatile int a;;) a = 0; }\n")
            .toString();
    cartons.seconds(SHRUNK, "fuzz", cpp);
    cartons.awaitPrecompiledHeader();
    race.add("g++", () -> seconds(() -> folder.compile(cpp)));
    race.add("C++", () -> cartons.seconds(SHRUNK, "fuzz", edited(cpp, "//")));
    race.add("unedited", () -> cartons.seconds(SHRUNK, "fuzz", cpp));
    race.add("uncached", () -> cartons.seconds(SHRUNK, "fuzz", cpp, "--no-cache"));
    race.add("javac", () -> seconds(() -> folder.run(JAVAC, java)));
    race.add("Java", () -> cartons.seconds(SHRUNK, "fuzz", edited(java, "//")));
    race.add("Python", () -> cartons.seconds(SHRUNK, "fuzz", edited(python, "#")));
    race.add(
        "endless",
        () ->
            cartons.seconds("\"TLE\"", "fuzz", edited(endless, "//"))
                - seconds(() -> folder.compile(endless)));
    race.add("cut-off", () -> CUT_OFF_SECONDS);
  }

  /** Built beforehand, so that no compiling is timed. The right program's build is in the cache. */
  private void addSlowPrograms() throws IOException {
    String sweeps = folder.compile(folder.unpack("sweeps_every_day.cpp"));
    String rescans = folder.compile(folder.unpack("rescans_the_days.cpp"));
    String right = folder.example("accepted/counting.cpp");
    race.add("sweeps", () -> cartons.seconds("no-lookahead", "fuzz", sweeps));
    race.add(
        "one run", () -> seconds(() -> folder.run("sh", "-c", "echo 1 1 1 0 0 | \"$0\"", sweeps)));
    race.add("rescans", () -> cartons.seconds("\"TLE\".*largest expiry", "fuzz", rescans));
    race.add("judge", () -> cartons.seconds("\"AC\"", "judge", right) + RANDOM_SECONDS);
    race.add("right", () -> cartons.seconds("\"AC\"", "fuzz", right));
  }

  private void addRates() throws IOException {
    folder.compile(folder.unpack("stress_gen.cpp"));
    String cpp = folder.example("accepted/counting.cpp");
    String java = folder.example("accepted/Main.java");
    String python = folder.example("accepted/counting.py");
    folder.run(JAVAC, java);
    addRate(cpp, 200, folder.compile(cpp));
    addRate(java, 20, BenchFolder.JAVA, "-cp", ".", "Main");
    addRate(python, 50, folder.python(), python);
  }

  private void addRate(String source, int cases, String... command) throws IOException {
    String[] loop =
        Stream.concat(
                Stream.of("bash", folder.unpack("stress_loop.sh"), "" + cases), Stream.of(command))
            .toArray(String[]::new);
    String ending = source.substring(source.lastIndexOf('.'));
    race.add("loop" + ending, () -> cases / seconds(() -> folder.run(loop)));
    race.add(
        "fuzz" + ending,
        () -> cartons.rate("fuzz", source, "--max-cartons", "24", "--time", "10", "--no-sanitize"));
  }

  private List<Table> tables() {
    return List.of(
        new Table(
            "Median seconds from command to exit, for a wrong program that was just edited",
            List.of("", "fuzz", "beside", "ratio"),
            List.of(
                race.ratio("C++ / g++ -O2", "C++", "g++"),
                race.ratio("C++, not edited / g++ -O2", "unedited", "g++"),
                race.ratio("C++, --no-cache / g++ -O2", "uncached", "g++"),
                race.ratio("Java / javac", "Java", "javac"),
                race.ratio("Python / javac", "Python", "javac"),
                race.ratio("endless loop, less compiling / cut-off", "endless", "cut-off"))),
        new Table(
            "Median seconds from command to exit, with no compiling",
            List.of("", "fuzz", "beside", "ratio"),
            List.of(
                race.ratio("wrong, and slow on every input / one run", "sweeps", "one run"),
                race.ratio("slow only for a large expiry / cut-off", "rescans", "cut-off"),
                race.ratio("right C++ / judge and 10 s", "right", "judge"))),
        new Table(
            "Cases of at most 24 cartons, a second",
            List.of("", "fuzz", "bash loop", "ratio"),
            Stream.of(".cpp", ".java", ".py")
                .map(ending -> race.ratio(ending, "fuzz" + ending, "loop" + ending))
                .toList()));
  }
}
