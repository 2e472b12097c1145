package cartons.bench;

import static java.util.stream.Collectors.joining;

import cartons.harness.Candidate;
import cartons.harness.fuzz.Budget;
import cartons.harness.fuzz.Fuzzer;
import cartons.harness.fuzz.Plan;
import cartons.harness.program.Limits;
import cartons.harness.program.Runner;
import cartons.solver.CountingSolver;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** Small cases a second: the fuzzer beside the usual bash loop, and the JDK's ways to launch. */
public final class FuzzRace {
  private static final int CASES = 600;
  private static final int SMALL = 24;

  /** Something that gets through a number of cases. */
  private interface Entrant {
    double casesPerSecond() throws IOException;
  }

  private FuzzRace() {}

  /** Medians of interleaved rounds. */
  public static Table run(int rounds, Consumer<String> progress) throws IOException {
    int jobs = Runtime.getRuntime().availableProcessors();
    try (BenchFolder shop = new BenchFolder();
        Runner runner = new Runner(jobs)) {
      shop.acceptedExamples();
      String program = shop.compile(shop.path("counting.cpp").toString());
      shop.compile(shop.unpack("stress_gen.cpp"));
      String loop = shop.unpack("stress_loop.sh");
      Candidate compiled = runner.command(List.of(program), new Limits(2, 256));

      Map<String, Entrant> entrants = new LinkedHashMap<>();
      entrants.put(
          "bash loop, C++ program",
          () -> {
            long start = System.nanoTime();
            shop.run("bash", loop, program, Integer.toString(CASES));
            return CASES * 1e9 / (System.nanoTime() - start);
          });
      entrants.put("fuzz, C++ program, " + jobs + " jobs", () -> fuzz(compiled, jobs));
      entrants.put("fuzz, C++ program, 1 job", () -> fuzz(compiled, 1));
      for (String mechanism : List.of("POSIX_SPAWN", "VFORK", "FORK")) {
        entrants.put(
            "bare JDK launch, " + mechanism,
            () ->
                Double.parseDouble(
                    shop.run(
                        BenchFolder.JAVA,
                        "-Djdk.lang.Process.launchMechanism=" + mechanism,
                        "-cp",
                        classPath(),
                        Launches.class.getName(),
                        program)));
      }
      entrants.put(
          "fuzz, counting solver, " + jobs + " jobs",
          () -> fuzz(Candidate.of(new CountingSolver()), jobs));
      return race(entrants, rounds, progress);
    }
  }

  private static Table race(Map<String, Entrant> entrants, int rounds, Consumer<String> progress)
      throws IOException {
    Map<String, double[]> rates = new LinkedHashMap<>();
    for (int round = 0; round < rounds; round++) {
      progress.accept("round " + (round + 1));
      for (Map.Entry<String, Entrant> entrant : entrants.entrySet()) {
        rates.computeIfAbsent(entrant.getKey(), name -> new double[rounds])[round] =
            entrant.getValue().casesPerSecond();
      }
    }
    double loop = new Median().evaluate(rates.values().iterator().next());
    List<List<String>> rows = new ArrayList<>();
    rates.forEach(
        (name, each) -> {
          double median = new Median().evaluate(each);
          rows.add(List.of(name, Table.fixed(median, 0), Table.fixed(median / loop, 1)));
        });
    return new Table(
        "Cases of at most " + SMALL + " cartons", List.of("", "a second", "times the loop"), rows);
  }

  private static double fuzz(Candidate candidate, int jobs) throws IOException {
    long start = System.nanoTime();
    Fuzzer.Hunt hunt =
        Fuzzer.hunt(candidate, new Plan(1, SMALL, 1, 1), Budget.of(null, 2.0), jobs, cases -> {});
    if (hunt.failure().isPresent()) {
      throw new IOException("a right program failed: " + hunt.failure().get().outcome().reason());
    }
    return hunt.cases() * 1e9 / (System.nanoTime() - start);
  }

  private static String classPath() {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getProperty("java.class.path"))
        .map(entry -> new File(entry).getAbsolutePath())
        .collect(joining(File.pathSeparator));
  }

  /** Prints how often a second it can launch a program. A JVM chooses its mechanism only once. */
  static final class Launches {
    private Launches() {}

    public static void main(String[] program) throws IOException, InterruptedException {
      File input = Files.writeString(Path.of("launch.in"), "1 1 1\n0\n1\n").toFile();
      ProcessBuilder builder =
          new ProcessBuilder(program)
              .redirectInput(input)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD);
      long start = System.nanoTime();
      for (int i = 0; i < CASES; i++) {
        builder.start().waitFor();
      }
      System.out.println(CASES * 1e9 / (System.nanoTime() - start));
    }
  }
}
