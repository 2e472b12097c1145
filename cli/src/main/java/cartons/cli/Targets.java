package cartons.cli;

import cartons.cli.plain.Streams;
import cartons.harness.Candidate;
import cartons.harness.Workers;
import cartons.harness.program.Limits;
import cartons.harness.program.Runner;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what is under test and under which limits, and the runner they need. */
final class Targets implements AutoCloseable {
  static final String FILE_HELP =
      "A source file (.cpp .cc .c .java .py .rs .go .js .kt) or an executable.";
  private static final Limits USUAL = new Limits(2, 256);
  private static final int MOST_JOBS = 1024;

  /** Something under test, with the arguments that name it on a command line. */
  record Target(String name, List<String> arguments, Candidate candidate) {}

  @Option(names = "--cmd", paramLabel = "LINE", description = "A shell command as a target.")
  List<String> lines = new ArrayList<>();

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = "A built-in solver as a target (see solve --list).")
  List<String> solvers = new ArrayList<>();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "CPU time for each run (default: 2).")
  double seconds = USUAL.seconds();

  @Option(
      names = "--memory-limit",
      paramLabel = "MIB",
      description = "Peak memory, and the stack's size (default: 256).")
  int memoryMiB = USUAL.memoryMiB();

  @Option(
      names = "--sanitize",
      description = "Build C and C++ with the address and undefined-behaviour sanitizers.")
  boolean sanitize;

  @Option(
      names = "--shrink-time",
      paramLabel = "SECONDS",
      description = "The budget for shrinking a failure (default: 30).")
  double shrinkSeconds = 30;

  @Option(names = "--json", description = "Print one JSON object for each target.")
  boolean json;

  private @Nullable Runner runner;

  int count(List<Path> files) {
    return files.size() + lines.size() + solvers.size();
  }

  /** Compiles the files, and returns them, then the commands, then the solvers. */
  List<Target> prepare(List<Path> files, int jobs, Streams io) throws IOException {
    Subcommand.require(jobs >= 1 && jobs <= MOST_JOBS, "--jobs must be 1 to " + MOST_JOBS);
    Subcommand.require(
        seconds > 0 && seconds <= 86_400, "--time-limit must be above 0 and at most 86400");
    Subcommand.require(
        memoryMiB >= 8 && memoryMiB <= 1 << 20, "--memory-limit must be 8 to 1048576");
    Subcommand.require(shrinkSeconds >= 0, "--shrink-time must be 0 or more");
    Subcommand.require(lines.stream().noneMatch(String::isBlank), "--cmd needs a command");
    List<Target> builtIn =
        solvers.stream()
            .map(
                name ->
                    new Target(
                        name, List.of("--solver", name), Candidate.of(NamedSolvers.named(name))))
            .toList();
    List<Target> targets = new ArrayList<>();
    if (!files.isEmpty() || !lines.isEmpty()) {
      runner = new Runner(jobs);
      targets.addAll(compile(runner, files, jobs));
      runner.shortcoming().ifPresent(note -> io.err().println("cartons: " + note));
      for (String line : lines) {
        targets.add(new Target(line, arguments("--cmd", line), runner.shellLine(line, limits())));
      }
    }
    targets.addAll(builtIn);
    return targets;
  }

  private List<Target> compile(Runner compiler, List<Path> files, int jobs) {
    Target[] targets = new Target[files.size()];
    Workers.runEach(
        jobs,
        targets.length,
        number -> {
          Path file = files.get(number);
          String name = file.toString();
          try {
            targets[number] =
                new Target(
                    name,
                    arguments(name.startsWith("-") ? "./" + name : name),
                    compiler.file(file, limits(), sanitize));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
    return List.of(targets);
  }

  private Limits limits() {
    return new Limits(seconds, memoryMiB);
  }

  private List<String> arguments(String... naming) {
    List<String> words = new ArrayList<>(List.of(naming));
    words.addAll(
        seconds == USUAL.seconds() ? List.of() : List.of("--time-limit", Double.toString(seconds)));
    words.addAll(
        memoryMiB == USUAL.memoryMiB()
            ? List.of()
            : List.of("--memory-limit", Integer.toString(memoryMiB)));
    words.addAll(sanitize ? List.of("--sanitize") : List.of());
    return words;
  }

  @Override
  public void close() {
    if (runner != null) {
      runner.close();
    }
  }
}
