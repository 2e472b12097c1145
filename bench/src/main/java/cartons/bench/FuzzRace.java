package cartons.bench;

import cartons.harness.Excerpt;
import cartons.harness.system.Shutdown;
import cartons.harness.system.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * {@code fuzz} as a user runs it: the wait for a verdict, and its rate beside the usual bash loop.
 */
public final class FuzzRace {
  private static final Pattern RATE =
      Pattern.compile("\"AC\".*\"cases\":(\\d+),\"seconds\":([\\d.]+)");
  private static final String SHRUNK = "\"cartons\":3,";
  private static final String JAVAC = BenchFolder.JAVA + "c";
  private static final double CUT_OFF_SECONDS = 6;

  private final BenchFolder folder;
  private final List<String> cartons;
  private final Race race = new Race();

  private FuzzRace(BenchFolder folder, List<String> cartons) {
    this.folder = folder;
    this.cartons = cartons;
  }

  /** {@code cartons} is the command that starts this program. */
  public static List<Table> run(List<String> cartons, int rounds, Consumer<String> progress)
      throws IOException {
    try (BenchFolder folder = new BenchFolder()) {
      FuzzRace bench = new FuzzRace(folder, cartons);
      bench.addVerdicts();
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
    fuzz(SHRUNK, cpp);
    awaitPrecompiledHeader();
    race.add("g++", () -> seconds(() -> folder.compile(cpp)));
    race.add("C++", () -> seconds(() -> fuzz(SHRUNK, edited(cpp, "//"))));
    race.add("unedited", () -> seconds(() -> fuzz(SHRUNK, cpp)));
    race.add("uncached", () -> seconds(() -> fuzz(SHRUNK, cpp, "--no-cache")));
    race.add("javac", () -> seconds(() -> folder.run(JAVAC, java)));
    race.add("Java", () -> seconds(() -> fuzz(SHRUNK, edited(java, "//"))));
    race.add("Python", () -> seconds(() -> fuzz(SHRUNK, edited(python, "#"))));
    race.add(
        "endless",
        () ->
            seconds(() -> fuzz("\"TLE\"", edited(endless, "//")))
                - seconds(() -> folder.compile(endless)));
    race.add("cut-off", () -> CUT_OFF_SECONDS);
  }

  private void addRates() throws IOException {
    folder.compile(folder.unpack("stress_gen.cpp"));
    String cpp = folder.example("accepted/counting.cpp");
    String java = folder.example("accepted/Main.java");
    String python = folder.example("accepted/counting.py");
    folder.run(JAVAC, java);
    // The loop must not pay for a version manager's shim.
    String interpreter =
        folder.run(Tools.require("Python 3", "python3"), "-c", "import sys; print(sys.executable)");
    addRate(cpp, 200, folder.compile(cpp));
    addRate(java, 20, BenchFolder.JAVA, "-cp", ".", "Main");
    addRate(python, 50, interpreter, python);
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
        () -> {
          MatchResult done =
              fuzz(RATE.pattern(), source, "--max-cartons", "24", "--time", "10", "--no-sanitize");
          return Long.parseLong(done.group(1)) / Double.parseDouble(done.group(2));
        });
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
            "Cases of at most 24 cartons, a second",
            List.of("", "fuzz", "bash loop", "ratio"),
            Stream.of(".cpp", ".java", ".py")
                .map(ending -> race.ratio(ending, "fuzz" + ending, "loop" + ending))
                .toList()));
  }

  /** Runs it with a cache of its own. A result that does not match is not fit to be timed. */
  private MatchResult fuzz(String expected, String... arguments) throws IOException {
    List<String> command =
        Stream.of(
                List.of("env", "XDG_CACHE_HOME=" + folder.path("cache")),
                cartons,
                List.of("fuzz", "--json"),
                List.of(arguments))
            .flatMap(List::stream)
            .toList();
    String line = Tools.run(folder.path("."), command).lastLine();
    return Pattern.compile(expected)
        .matcher(line)
        .results()
        .findFirst()
        .orElseThrow(() -> new IOException("fuzz gave " + Excerpt.line(line)));
  }

  /** A user's next edit takes longer than the header does. Clang makes none. */
  private void awaitPrecompiledHeader() throws IOException {
    folder.run("bash", "-c", "for i in {1..60}; do ls cache/cartons/*.gch && break; sleep 1; done");
  }

  private static String edited(String source, String comment) throws IOException {
    return Files.writeString(Path.of(source), comment + " edited\n", StandardOpenOption.APPEND)
        .toString();
  }

  private static double seconds(Shutdown.Step<?> step) throws IOException {
    long start = System.nanoTime();
    step.run();
    return (System.nanoTime() - start) / 1e9;
  }
}
