package cartons.harness.program;

import cartons.harness.Candidate;
import cartons.harness.Input;
import cartons.harness.Outcome;
import cartons.harness.program.Build.CompileError;
import cartons.harness.system.Scratch;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.DoubleUnaryOperator;

/**
 * Makes candidates of outside programs, and owns the files and processes that running them takes.
 */
public final class Runner implements AutoCloseable {
  private final Scratch scratch;
  private final Optional<Path> supervisor;
  private final double crowding;
  private final Queue<Booth> idle = new ConcurrentLinkedQueue<>();

  /** A runner for up to {@code jobs} runs at once. */
  public Runner(int jobs) throws IOException {
    this(jobs, true);
  }

  Runner(int jobs, boolean supervised) throws IOException {
    scratch = Scratch.create();
    supervisor = supervised ? SupervisedLauncher.build(scratch.path()) : Optional.empty();
    crowding = Math.max(1, (double) jobs / Runtime.getRuntime().availableProcessors());
  }

  /** What cannot be measured on this machine, if anything. */
  public Optional<String> shortcoming() {
    return supervisor.isPresent()
        ? Optional.empty()
        : Optional.of(
            "With no working C compiler, CPU time and memory are sampled every 0.1 s, not measured;"
                + " times shown are wall-clock.");
  }

  /**
   * Compiles a source file, or takes an executable as it is.
   *
   * @throws IOException if the file or its toolchain is missing
   */
  public Candidate file(Path file, Limits limits, boolean sanitize) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new IOException(file + (Files.exists(file) ? ": not a file" : ": no such file"));
    }
    Optional<Languages.Language> language = Languages.of(file);
    if (language.isEmpty() && !Files.isExecutable(file)) {
      throw new IOException(
          file + ": neither an executable nor a source file (" + Languages.extensions() + ")");
    }
    Path source = file.toAbsolutePath();
    try {
      Executable executable =
          language.isEmpty()
              ? new Executable(source.toString())
              : language
                  .get()
                  .compile(new Build(source, newFolder(), limits.memoryMiB(), sanitize));
      return new Program(executable, limits);
    } catch (CompileError e) {
      return Uncompiled.because(String.valueOf(e.getMessage()));
    }
  }

  /** A line for {@code /bin/sh}, whose relative paths start from the current directory. */
  public Candidate shellLine(String line, Limits limits) {
    return new Program(ShellLine.executable(line, Path.of("").toAbsolutePath()), limits);
  }

  /** A command and its arguments, which no shell sees. */
  public Candidate command(List<String> command, Limits limits) {
    return new Program(new Executable(command, 0, 1, ""), limits);
  }

  private Path newFolder() throws IOException {
    return Files.createTempDirectory(scratch.path(), "");
  }

  private Booth takeBooth() throws IOException {
    Booth booth = idle.poll();
    if (booth != null) {
      return booth;
    }
    Path folder = newFolder();
    return new Booth(
        folder,
        supervisor.isPresent()
            ? new SupervisedLauncher(supervisor.get(), folder)
            : new PlainLauncher(folder),
        crowding);
  }

  @Override
  public void close() {
    idle.forEach(Booth::close);
    scratch.close();
  }

  private final class Program implements Candidate {
    private final Executable executable;
    private final Limits limits;

    Program(Executable executable, Limits limits) {
      this.executable = executable;
      this.limits = limits;
    }

    @Override
    public Outcome run(Input input) {
      try {
        Booth booth = takeBooth();
        try {
          Outcome outcome = booth.run(executable, limits, input);
          return outcome.failed()
              ? outcome.withReason((outcome.reason() + " " + executable.hint()).strip())
              : outcome;
        } finally {
          idle.add(booth);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public Candidate withTimeLimit(DoubleUnaryOperator change) {
      return new Program(
          executable, new Limits(change.applyAsDouble(limits.seconds()), limits.memoryMiB()));
    }
  }
}
