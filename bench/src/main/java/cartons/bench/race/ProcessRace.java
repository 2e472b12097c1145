package cartons.bench.race;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import cartons.bench.Table;
import cartons.harness.Candidate;
import cartons.harness.Input;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.build.toolchain.Tool;
import cartons.harness.program.Limits;
import cartons.harness.program.Runner;
import cartons.harness.system.Tools;
import cartons.model.InstanceReader;
import cartons.solver.CountingSolver;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/**
 * Whole processes beside the usual C++ solution, on three full-size inputs. Answers are checked.
 */
public final class ProcessRace {
  private static final Limits LIMITS = new Limits(30, 1024);
  private static final List<String> INPUTS = List.of("wide", "tight", "dense");
  private static final String USUAL = "usual C++";
  private static final String CHECK = "check";

  private final BenchFolder folder;
  private final Runner runner;
  private final List<String> cartons;
  private final Race race = new Race();

  /** By a program's label and then an input's name. */
  private final Map<String, Race.Measure> times = new LinkedHashMap<>();

  /** The peak memory of each program, in the order of the table. */
  private final Map<String, Double> peaks = new LinkedHashMap<>();

  private ProcessRace(BenchFolder folder, Runner runner, List<String> cartons) {
    this.folder = folder;
    this.runner = runner;
    this.cartons = cartons;
  }

  /** {@code cartons} is the command that starts this program; {@code extra} are shell lines. */
  public static List<Table> run(
      List<String> cartons, List<String> extra, int rounds, Consumer<String> progress)
      throws IOException {
    try (BenchFolder folder = new BenchFolder();
        Runner runner = new Runner(1)) {
      folder.run(Tools.require("Python 3", "python3"), folder.unpack("big_inputs.py"), ".");
      ProcessRace bench = new ProcessRace(folder, runner, cartons);
      Map<String, Candidate> programs = bench.programs(extra);
      for (String input : INPUTS) {
        bench.add(input, new LinkedHashMap<>(programs));
      }
      bench.times.values().forEach(bench.race::add);
      bench.race.run(rounds, progress);
      return List.of(
          bench.table("Median wall-clock milliseconds", input -> 1e-3, 0),
          bench.table(
              "As a share of the usual C++ solution's", input -> bench.median(USUAL, input), 2));
    }
  }

  private Map<String, Candidate> programs(List<String> extra) throws IOException {
    Map<String, Candidate> programs = new LinkedHashMap<>();
    programs.put(
        USUAL, runner.command(List.of(folder.compile(folder.unpack("usual.cpp"))), LIMITS));
    for (String name : List.of("counting.cpp", "Main.java", "counting.py")) {
      programs.put(
          "example " + name,
          runner.file(Path.of(folder.example("accepted/" + name)), LIMITS, false));
    }
    extra.forEach(line -> programs.put(line, runner.shellLine(line, LIMITS)));
    programs.put("solve", cartons(List.of(), "solve"));
    programs.put(
        "solve, no huge pages",
        cartons(List.of(folder.compile(folder.unpack("without_huge_pages.cpp"))), "solve"));
    return programs;
  }

  private Candidate cartons(List<String> wrapper, Object... arguments) {
    return runner.command(Tool.words(wrapper, cartons, List.of(arguments)), LIMITS);
  }

  private void add(String name, Map<String, Candidate> programs) throws IOException {
    Path file = folder.path(name + ".in");
    String text = Files.readString(file);
    Input input = new Input(InstanceReader.read(new ByteArrayInputStream(text.getBytes(UTF_8))));
    Path wrapped = Files.writeString(folder.path(name + ".crlf"), text.replaceAll("\\s", "\r\n"));
    Path answer =
        Files.writeString(
            folder.path(name + ".ans"), new CountingSolver().solve(input.instance()).toString());
    programs.put("solve, a number to a CRLF line", cartons(List.of(), "solve", wrapped));
    programs.put(CHECK, cartons(List.of(), CHECK, file, answer));
    programs.forEach(
        (label, program) -> times.put(label + name, () -> time(label, program, input)));
  }

  private double time(String label, Candidate program, Input input) throws IOException {
    Outcome outcome = program.run(input);
    if (outcome.status() != (label.equals(CHECK) ? Status.PE : Status.AC)) { // It prints nothing.
      throw new IOException(
          label + " is not fit to be timed: " + outcome.status() + ", " + outcome.reason());
    }
    peaks.merge(label, outcome.usage().memoryMiB().orElse(0), Math::max);
    return outcome.usage().wallSeconds();
  }

  private double median(String label, String input) {
    return race.median(requireNonNull(times.get(label + input)));
  }

  private Table table(String title, ToDoubleFunction<String> unit, int decimals) {
    List<List<String>> rows = new ArrayList<>();
    for (Map.Entry<String, Double> peak : peaks.entrySet()) {
      List<String> row = new ArrayList<>(List.of(peak.getKey()));
      for (String input : INPUTS) {
        row.add(Table.fixed(median(peak.getKey(), input) / unit.applyAsDouble(input), decimals));
      }
      row.add(Table.fixed(peak.getValue(), 0));
      rows.add(row);
    }
    return new Table(title, Tool.words("", INPUTS, "peak MiB"), rows);
  }
}
