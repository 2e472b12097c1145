package cartons.cli.shared;

import static java.util.Objects.requireNonNullElse;

import cartons.harness.Candidate;
import cartons.harness.Case;
import cartons.harness.Workers;
import cartons.harness.engine.CheckedBuild;
import cartons.harness.engine.Investigation;
import cartons.harness.engine.Problem;
import cartons.harness.program.Limits;
import cartons.harness.program.Runner;
import cartons.harness.system.Shutdown;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what is under test and under which limits, and the runner they need. */
public final class Targets implements AutoCloseable {
  public static final String FILE_HELP =
      "A source file (C++, C, Java, Python, Rust, Go, JavaScript, Kotlin, C#, Pascal), a jar, an"
          + " executable, or a folder that holds one.";
  private static final Limits USUAL = new Limits(2, 256);
  private static final int MOST_JOBS = 1024;

  @Option(names = "--cmd", paramLabel = "LINE", description = "A shell command as a target.")
  public List<String> lines = new ArrayList<>();

  @Option(
      names = "--cwd",
      paramLabel = "DIR",
      description = "Run each --cmd in this folder, not in an empty one.")
  @Nullable Path directory;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = "A built-in solver as a target (see solve --list).")
  public List<String> solvers = new ArrayList<>();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Exact CPU time for each run (default: a warning past 2, a verdict past 6).")
  @Nullable Double seconds;

  @Option(
      names = "--memory-limit",
      paramLabel = "MIB",
      description = "Peak memory, the stack included (default: 256).")
  public int memoryMiB = USUAL.memoryMiB();

  @Option(
      names = "--sanitize",
      description = "Judge C and C++ as built with the address and undefined-behaviour sanitizers.")
  public boolean sanitize;

  @Option(names = "--no-sanitize", description = "Make no checked build, and so no such warning.")
  public boolean noSanitize;

  @Option(names = "--sandbox", description = "Confine compilers and programs with bubblewrap.")
  public boolean sandbox;

  @Option(names = "--no-cache", description = "Neither use nor keep earlier builds.")
  public boolean noCache;

  @Option(
      names = "--jobs",
      paramLabel = "J",
      description = "Runs at once (default: one for each core).")
  public int jobs = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--shrink-time",
      paramLabel = "SECONDS",
      description = "The budget for shrinking a failure (default: 30).")
  public double shrinkSeconds = 30;

  @Option(names = "--json", description = "Print one JSON object for each target.")
  public boolean json;

  private final AtomicBoolean toldOfChecks = new AtomicBoolean();
  private final Map<Target, CheckedBuild> checkedBuilds = new ConcurrentHashMap<>();
  private @Nullable Runner runner;

  public int count(List<Path> files) {
    return files.size() + lines.size() + solvers.size();
  }

  /** Compiles the files, and returns them, then the commands, then the solvers. */
  public List<Target> prepare(
      List<Path> files, Function<String, Candidate> solverNamed, Consumer<String> remarks)
      throws IOException {
    validate(); // A bad option is told first, then a bad name, and both before any compiler starts.
    List<Target> builtIn =
        solvers.stream()
            .map(name -> new Target(name, List.of("--solver", name), solverNamed.apply(name)))
            .toList();
    return Stream.concat(
            prepare(files, List.of(), Optional.empty(), remarks).stream(), builtIn.stream())
        .toList();
  }

  /**
   * The files, the commands, and the programs that help to judge, all built at the same time. The
   * reference's checked build starts as soon as it can, so that a verdict need not wait for it.
   */
  public List<Target> prepare(
      List<Path> files, List<Path> auxiliaries, Optional<Path> reference, Consumer<String> remarks)
      throws IOException {
    validate();
    if (files.isEmpty() && lines.isEmpty() && !sandbox) {
      return List.of();
    }
    Runner open = new Runner(jobs, options());
    runner = open;
    List<Supplier<Target>> builds = new ArrayList<>();
    files.forEach(
        file -> builds.add(() -> compile(file, () -> open.file(file, limits(), sanitize))));
    for (Path file : auxiliaries) {
      builds.add(
          () -> {
            Target built = compile(file, () -> open.auxiliary(file, memoryMiB));
            reference.filter(file::equals).ifPresent(any -> checkedBuild(built, remarks).prepare());
            return built;
          });
    }
    List<Target> targets = new ArrayList<>(Workers.map(jobs, builds, Supplier::get));
    for (String line : lines) {
      targets.add(
          targets.size() - auxiliaries.size(),
          directory == null
              ? new Target(line, arguments("--cmd", line), open.shellLine(line, limits()))
              : new Target(
                  line,
                  arguments("--cmd", line, "--cwd", Invocation.path(directory)),
                  open.shellLine(line, directory, limits())));
    }
    if (targets.stream().anyMatch(target -> target.error().get() == null)) {
      open.shortcoming().ifPresent(remarks);
    }
    return targets;
  }

  public <C extends Case> Investigation<C> investigation(
      Problem<C> problem, Target target, int runsAtOnce, Consumer<String> remarks) {
    return new Investigation<>(
        problem, target.candidate(), checkedBuild(target, remarks), shrinkSeconds, runsAtOnce);
  }

  public CheckedBuild checkedBuild(Target target, Consumer<String> remarks) {
    Consumer<String> trouble =
        why -> {
          if (!toldOfChecks.getAndSet(true)) {
            remarks.accept("going on with no checked build: " + why);
          }
        };
    return noSanitize
        ? CheckedBuild.NONE
        : checkedBuilds.computeIfAbsent(
            target, key -> new CheckedBuild(key.candidate()::checkedBuild, trouble));
  }

  private void validate() {
    Subcommand.require(jobs >= 1 && jobs <= MOST_JOBS, "--jobs must be 1 to " + MOST_JOBS);
    Subcommand.require(
        seconds == null || (seconds > 0 && seconds <= 86_400),
        "--time-limit must be above 0 and at most 86400");
    Subcommand.require(
        memoryMiB >= 8 && memoryMiB <= 1 << 20, "--memory-limit must be 8 to 1048576");
    Subcommand.require(shrinkSeconds >= 0, "--shrink-time must be 0 or more");
    Subcommand.require(lines.stream().noneMatch(String::isBlank), "--cmd needs a command");
    Subcommand.require(!sanitize || !noSanitize, "--sanitize and --no-sanitize exclude each other");
    Subcommand.require(directory == null || !lines.isEmpty(), "--cwd goes with --cmd");
    Subcommand.require(
        directory == null || Files.isDirectory(directory),
        "--cwd " + directory + " is not a directory");
  }

  private Set<Runner.Option> options() {
    Set<Runner.Option> options = EnumSet.noneOf(Runner.Option.class);
    options.addAll(sandbox ? Set.of(Runner.Option.SANDBOX) : Set.of());
    options.addAll(noCache ? Set.of() : Set.of(Runner.Option.CACHE));
    options.addAll(seconds == null ? Set.of(Runner.Option.TIME_GRACE) : Set.of());
    return options;
  }

  private Target compile(Path file, Shutdown.Step<Candidate> build) {
    String name = file.toString();
    try {
      return new Target(name, arguments(Invocation.path(file)), build.run());
    } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
      return Target.unusable(name, e);
    }
  }

  public Limits limits() {
    return new Limits(requireNonNullElse(seconds, USUAL.seconds()), memoryMiB);
  }

  private List<String> arguments(String... naming) {
    List<String> words = new ArrayList<>(List.of(naming));
    words.addAll(seconds == null ? List.of() : List.of("--time-limit", seconds.toString()));
    words.addAll(
        memoryMiB == USUAL.memoryMiB()
            ? List.of()
            : List.of("--memory-limit", Integer.toString(memoryMiB)));
    words.addAll(sanitize ? List.of("--sanitize") : List.of());
    words.addAll(sandbox ? List.of("--sandbox") : List.of());
    return words;
  }

  @Override
  public void close() {
    checkedBuilds.values().forEach(CheckedBuild::await);
    if (runner != null) {
      runner.close();
    }
  }
}
