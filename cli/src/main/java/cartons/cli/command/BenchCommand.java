package cartons.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartons.bench.Scaling;
import cartons.bench.Table;
import cartons.bench.race.FuzzRace;
import cartons.bench.race.ProcessRace;
import cartons.bench.race.StressRace;
import cartons.bench.race.StressWaitRace;
import cartons.cli.files.ResultFolder;
import cartons.cli.plain.Exit;
import cartons.cli.report.Columns;
import cartons.cli.shared.Invocation;
import cartons.cli.shared.Subcommand;
import cartons.model.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code cartons bench}. */
@Command(
    name = "bench",
    description = "Benchmarks every solver with JMH, in about three minutes.",
    footer = "  cartons bench --filter 'counting|check'")
public final class BenchCommand extends Subcommand {
  @Option(
      names = "--filter",
      paramLabel = "REGEX",
      description = "Only these solvers, or read, write or check.")
  String filter = "";

  @Option(names = "--long", description = "Measure for longer, for steadier figures.")
  boolean thorough;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to save JMH's JSON and the chart (default: cartons-bench).")
  Path out = Path.of("cartons-bench");

  @Option(
      names = "--processes",
      description = "Instead, race solve against the usual C++ solution. Needs g++ and python3.")
  boolean processes;

  @Option(names = "--cmd", paramLabel = "LINE", description = "Add a solution to that race.")
  List<String> lines = new ArrayList<>();

  @Option(
      names = "--fuzzing",
      description = "Instead, time fuzz beside a compiler and a bash loop. Needs g++ and python3.")
  boolean fuzzing;

  @Option(
      names = "--stressing",
      description = "Instead, time stress and its generator likewise. Needs g++ and python3.")
  boolean stressing;

  @Option(
      names = "--beside",
      paramLabel = "LAUNCHER",
      description =
          "Instead, time the waits of stress beside another release. Needs g++ and python3.")
  @Nullable Path other;

  @Override
  public Integer call() throws IOException {
    Consumer<String> progress = step -> io().err().println("measuring " + step + "...");
    List<String> cartons = Invocation.words(path -> Path.of(path).toAbsolutePath().toString());
    int rounds = thorough ? 9 : 3;
    boolean race = processes || !lines.isEmpty();
    if (race) {
      show(ProcessRace.run(cartons, lines, thorough ? 21 : 7, progress));
    }
    if (fuzzing) {
      show(FuzzRace.run(cartons, rounds, progress));
    }
    if (stressing) {
      show(StressRace.run(cartons, rounds, progress));
    }
    if (other != null) {
      show(StressWaitRace.run(cartons, launcher(other), rounds, progress));
    }
    if (!race && !fuzzing && !stressing && other == null) {
      requireUsableOut(out);
      Scaling scaling = Scaling.measure(Pattern.compile(filter), thorough, progress);
      show(scaling.tables());
      byte[] json = scaling.json().getBytes(UTF_8);
      byte[] svg = scaling.svg().getBytes(UTF_8);
      Path saved = ResultFolder.save(out, Map.of("jmh.json", json, "scaling.svg", svg));
      print("Saved jmh.json and scaling.svg in " + Printable.escape(saved.toString()) + "/.");
    }
    return Exit.OK;
  }

  private static List<String> launcher(Path file) {
    require(
        Files.isRegularFile(file) && Files.isExecutable(file),
        "--beside must name the launcher of a Cartons, not " + file);
    return List.of(file.toAbsolutePath().toString());
  }

  private void show(List<Table> tables) throws IOException {
    for (Table table : tables) {
      List<List<String>> rows = new ArrayList<>(table.rows());
      rows.add(0, table.heading());
      print(table.title() + "\n\n" + Columns.figures(rows) + "\n");
    }
  }
}
