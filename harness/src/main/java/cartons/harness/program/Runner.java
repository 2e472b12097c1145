package cartons.harness.program;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Candidate;
import cartons.harness.Input;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Workers;
import cartons.harness.build.BuildFailure;
import cartons.harness.build.Checks;
import cartons.harness.build.Executable;
import cartons.harness.build.ProgramBuilder;
import cartons.harness.build.ShellLine;
import cartons.harness.build.source.ProgramFile;
import cartons.harness.run.RunSlots;
import cartons.harness.system.Sandbox;
import cartons.harness.system.Scratch;
import cartons.harness.system.Unchecked;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.apiguardian.api.API;

/**
 * Makes candidates of outside programs, and owns the files and processes that running them takes.
 */
public final class Runner implements AutoCloseable {
  /** Sanitizers add a check to every access. */
  private static final int SANITIZER_SLOWDOWN = 3;

  private static final int GRACE = 3;
  private static final double CHECKED_SECONDS = 10;
  private static final double AUXILIARY_SECONDS = 60;
  private static final int AUXILIARY_MIB = 1024;

  /** What a runner may be asked to do beyond the plain. */
  public enum Option {
    /** Confine compilers and programs with bubblewrap. */
    SANDBOX,
    /** Keep builds in the user's cache. */
    CACHE,
    /** Accept, with a warning, a run of up to three times its time limit. */
    TIME_GRACE
  }

  /** A program that could not be built, and so has the same outcome on every input. */
  private record Unbuilt(Outcome outcome) implements Candidate {
    @Override
    public Outcome run(Input input) {
      return outcome;
    }

    @Override
    public Optional<Outcome> compileError() {
      return Optional.of(outcome).filter(refusal -> refusal.status() == Status.CE);
    }
  }

  private final Scratch scratch;
  private final ProgramBuilder builder;
  private final CompletableFuture<Optional<Path>> supervisor;
  private final RunSlots slots;
  private final Sandbox sandbox;
  private final int grace;

  /** A runner for up to {@code jobs} runs at once. */
  public Runner(int jobs) throws IOException {
    this(jobs, Set.of());
  }

  public Runner(int jobs, Set<Option> options) throws IOException {
    this(jobs, options, true);
  }

  Runner(int jobs, Set<Option> options, boolean supervised) throws IOException {
    scratch = Scratch.create();
    try {
      sandbox = options.contains(Option.SANDBOX) ? Sandbox.open(scratch.path()) : Sandbox.NONE;
    } catch (IOException e) {
      scratch.close();
      throw e;
    }
    builder = new ProgramBuilder(scratch.path(), sandbox, options.contains(Option.CACHE));
    supervisor =
        CompletableFuture.supplyAsync(
            () -> supervised ? buildSupervisor() : Optional.empty(), Workers::startDaemon);
    slots = new RunSlots(scratch.path(), sandbox, supervisor::join, jobs);
    grace = options.contains(Option.TIME_GRACE) ? GRACE : 1;
  }

  private Optional<Path> buildSupervisor() {
    try {
      return builder.buildOurs("supervisor", RunSlots.supervisorSource());
    } catch (IOException noRoomForIt) {
      return Optional.empty();
    }
  }

  /** What cannot be measured on this machine, if anything. */
  public Optional<String> shortcoming() {
    return supervisor.join().isPresent()
        ? Optional.empty()
        : Optional.of(
            "With no working C compiler, or nowhere to run its output, CPU time and memory are"
                + " sampled every 0.1 s, not measured; times shown are wall-clock.");
  }

  /**
   * Compiles a source file, or takes an executable as it is. A folder means the one in it.
   *
   * @throws IOException if the file or its toolchain is missing
   */
  public Candidate file(Path target, Limits limits, boolean sanitize) throws IOException {
    Path file = ProgramFile.of(target, sandbox);
    boolean sanitized = sanitize && ProgramBuilder.takesChecks(file);
    try {
      ProgramJudge judge = judge(file, limits, sanitized ? Checks.OPTIMISED : Checks.NONE);
      return new Program(
          judge,
          limits.seconds() * (sanitized ? SANITIZER_SLOWDOWN : 1) * grace,
          () -> sanitized ? Optional.empty() : checkedBuild(file, limits, judge));
    } catch (BuildFailure e) {
      return new Unbuilt(e.outcome());
    }
  }

  /**
   * A program that helps to judge another, such as a reference. Its asserts are on.
   *
   * @throws IOException if it does not build
   */
  @API(status = INTERNAL)
  public Candidate auxiliary(Path target, int memoryMiB) throws IOException {
    try {
      Path file = ProgramFile.of(target, sandbox);
      Limits limits = new Limits(AUXILIARY_SECONDS, Math.max(memoryMiB, AUXILIARY_MIB));
      Executable asserting = builder.build(file, Checks.NONE).withAssertions();
      ProgramJudge judge = new ProgramJudge(slots, asserting, limits, false, Optional::empty);
      slots.keepMoreServers();
      return new Program(judge, limits.seconds() * grace, () -> checkedBuild(file, limits, judge));
    } catch (BuildFailure e) {
      throw new IOException(target + " does not build: " + e.getMessage(), e);
    }
  }

  private ProgramJudge judge(Path file, Limits limits, Checks checks)
      throws IOException, BuildFailure {
    return new ProgramJudge(
        slots,
        builder.build(file, checks),
        limits,
        checks != Checks.NONE,
        () -> builder.trivialLike(file, checks));
  }

  private Optional<Candidate> checkedBuild(Path file, Limits limits, ProgramJudge plain)
      throws IOException {
    if (!ProgramBuilder.takesChecks(file)) {
      return Optional.empty();
    }
    try {
      ProgramJudge judge = judge(file, limits, Checks.UNOPTIMISED);
      return Optional.of(
          input -> Unchecked.get(() -> judge.findFault(input, CHECKED_SECONDS, plain)));
    } catch (BuildFailure e) {
      throw new IOException("it does not build with the sanitizers: " + e.getMessage(), e);
    }
  }

  /** A line for {@code /bin/sh}, whose relative paths start from the current directory. */
  public Candidate shellLine(String line, Limits limits) {
    return ready(ShellLine.anchored(line, Path.of("").toAbsolutePath()), limits);
  }

  /** A line for {@code /bin/sh} that runs in a folder, not in an empty directory. */
  public Candidate shellLine(String line, Path folder, Limits limits) throws IOException {
    return ready(ShellLine.within(line, folder), limits);
  }

  /** A command and its arguments, which no shell sees. */
  public Candidate command(List<String> command, Limits limits) {
    return ready(Executable.of(command, List.of()), limits);
  }

  private Candidate ready(Executable executable, Limits limits) {
    ProgramJudge judge = new ProgramJudge(slots, executable, limits, false, Optional::empty);
    return new Program(judge, limits.seconds() * grace, Optional::empty);
  }

  @Override
  public void close() {
    supervisor.join();
    slots.close();
    scratch.close();
  }
}
