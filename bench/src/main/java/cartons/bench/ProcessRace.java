package cartons.bench;

import static java.util.Objects.requireNonNull;

import cartons.harness.Candidate;
import cartons.harness.Input;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Usage;
import cartons.harness.program.Limits;
import cartons.harness.program.Runner;
import cartons.harness.system.Tools;
import cartons.model.Instance;
import cartons.model.InstanceReader;
import cartons.solver.CountingSolver;
import cartons.solver.Solvers;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Whole processes side by side, on the native baseline's three inputs and the first sample. Each
 * round runs every entrant once, so that noise falls on all alike; every answer is checked.
 */
public final class ProcessRace {
  private static final Limits LIMITS = new Limits(30, 1024);
  private static final List<String> INPUTS = List.of("wide", "tight", "dense", "sample");
  private static final int WARM_UP_ROUNDS = 3;
  private static final String SOLVE = "cartons solve";
  private static final String CHECK = "cartons check";
  private static final String NATIVE = "native baseline";
  private static final String EMPTY = "empty JVM";
  private static final String WARM = "warm read + solve + write";
  private static final String COUNTING = "warm counting";
  private static final String SEARCH = "warm binary-search";

  private final BenchFolder shop;
  private final Runner runner;
  private final List<String> cartons;
  private final Map<String, Candidate> entrants = new LinkedHashMap<>();

  /** For each entrant, its measured runs on each input. */
  private final Map<String, Map<String, List<Usage>>> runs = new LinkedHashMap<>();

  private ProcessRace(BenchFolder shop, Runner runner, List<String> cartons) {
    this.shop = shop;
    this.runner = runner;
    this.cartons = cartons;
  }

  /** {@code cartons} is the command that starts this program; {@code extra} are shell lines. */
  public static List<Table> run(
      List<String> cartons, List<String> extra, int rounds, Consumer<String> progress)
      throws IOException {
    try (BenchFolder shop = new BenchFolder();
        Runner runner = new Runner(1)) {
      ProcessRace race = new ProcessRace(shop, runner, cartons);
      race.prepare(extra);
      for (String input : INPUTS) {
        progress.accept(input);
        race.race(input, rounds);
      }
      return List.of(race.times(), race.ratios());
    }
  }

  private void prepare(List<String> extra) throws IOException {
    shop.run(Tools.require("Python 3", "python3"), shop.unpack("big_inputs.py"), ".");
    Files.writeString(
        shop.path("sample.in"),
        Instance.fridge(1, 0, 1).shop(2, 0, 2, 0, 0, 2).perDay(2).toString());
    Files.writeString(
        shop.path("Empty.java"), "class Empty { public static void main(String[] args) {} }");
    shop.run(BenchFolder.JAVA + "c", "Empty.java");
    entrants.put(SOLVE, cartons("solve"));
    entrants.put(NATIVE, runner.command(List.of(shop.compile(shop.unpack("tuned.cpp"))), LIMITS));
    entrants.put(
        EMPTY,
        runner.command(
            List.of(BenchFolder.JAVA, "-cp", shop.path(".").toString(), "Empty"), LIMITS));
    for (Path example : shop.acceptedExamples()) {
      entrants.put("example " + example.getFileName(), runner.file(example, LIMITS, false));
    }
    extra.forEach(line -> entrants.put(line, runner.shellLine(line, LIMITS)));
    entrants.put(COUNTING, Candidate.of(new CountingSolver()));
    entrants.put(SEARCH, Candidate.of(requireNonNull(Solvers.all().get("binary-search"))));
  }

  private Candidate cartons(String... arguments) {
    return runner.command(Stream.concat(cartons.stream(), Stream.of(arguments)).toList(), LIMITS);
  }

  private void race(String name, int rounds) throws IOException {
    Path file = shop.path(name + ".in");
    Path answer = shop.path(name + ".ans");
    Input input = new Input(solve(file, answer));
    entrants.put(CHECK, cartons("check", file.toString(), answer.toString()));
    for (int round = -WARM_UP_ROUNDS; round < rounds; round++) {
      Map<String, Usage> measured = new LinkedHashMap<>();
      for (Map.Entry<String, Candidate> entrant : entrants.entrySet()) {
        measured.put(entrant.getKey(), time(entrant.getKey(), entrant.getValue(), input));
      }
      Files.delete(answer);
      long start = System.nanoTime();
      solve(file, answer);
      measured.put(WARM, Usage.wall((System.nanoTime() - start) / 1e9));
      if (round >= 0) {
        measured.forEach((entrant, usage) -> runs(entrant, name).add(usage));
      }
    }
  }

  private static Usage time(String name, Candidate entrant, Input input) throws IOException {
    Outcome outcome = entrant.run(input);
    boolean printsNothing = name.equals(EMPTY) || name.equals(CHECK);
    if (outcome.status() != (printsNothing ? Status.PE : Status.AC)) {
      throw new IOException(
          name + " is not fit to be timed: " + outcome.status() + ", " + outcome.reason());
    }
    return outcome.usage();
  }

  private static Instance solve(Path input, Path answer) throws IOException {
    try (InputStream in = new FileInputStream(input.toFile());
        OutputStream out = new FileOutputStream(answer.toFile())) {
      Instance instance = InstanceReader.read(in);
      new CountingSolver().solve(instance).writeTo(out);
      return instance;
    }
  }

  private List<Usage> runs(String entrant, String input) {
    return runs.computeIfAbsent(entrant, key -> new HashMap<>())
        .computeIfAbsent(input, key -> new ArrayList<>());
  }

  private double millis(String entrant, String input) {
    return 1000
        * new Median()
            .evaluate(runs(entrant, input).stream().mapToDouble(Usage::wallSeconds).toArray());
  }

  private Table times() {
    List<List<String>> rows = new ArrayList<>();
    for (String entrant : runs.keySet()) {
      OptionalDouble peak =
          INPUTS.stream()
              .flatMap(input -> runs(entrant, input).stream())
              .flatMapToDouble(usage -> usage.memoryMiB().stream())
              .max();
      rows.add(
          row(
              entrant,
              input -> Table.fixed(millis(entrant, input), 1),
              peak.isPresent() ? Table.fixed(peak.getAsDouble(), 0) : ""));
    }
    return new Table("Median wall-clock milliseconds", row("", input -> input, "peak MiB"), rows);
  }

  private Table ratios() {
    return new Table(
        "Ratios of those medians; the floor is the native baseline plus the empty JVM",
        row("", input -> input, "goal"),
        List.of(
            row(
                "solve / floor",
                input ->
                    Table.fixed(
                        millis(SOLVE, input) / (millis(NATIVE, input) + millis(EMPTY, input)), 2),
                "<= 1.15"),
            ratio("solve / empty JVM", SOLVE, EMPTY, false, "<= 1.3"),
            ratio("check / empty JVM", CHECK, EMPTY, false, "<= 1.3"),
            ratio("check / solve", CHECK, SOLVE, true, "<= 1.5"),
            ratio("warm / native baseline", WARM, NATIVE, true, "<= 1.25"),
            ratio("binary-search / counting", SEARCH, COUNTING, true, ">= 8")));
  }

  private List<String> ratio(
      String name, String over, String under, boolean fullSize, String goal) {
    return row(
        name,
        input ->
            input.equals("sample") == fullSize
                ? ""
                : Table.fixed(millis(over, input) / millis(under, input), 2),
        goal);
  }

  private static List<String> row(String first, UnaryOperator<String> cell, String last) {
    return Stream.of(Stream.of(first), INPUTS.stream().map(cell), Stream.of(last))
        .flatMap(part -> part)
        .toList();
  }
}
