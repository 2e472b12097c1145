package cartons.harness.program;

import cartons.checker.Checker;
import cartons.checker.Verdict;
import cartons.harness.Excerpt;
import cartons.harness.Input;
import cartons.harness.Outcome;
import cartons.harness.Usage;
import cartons.harness.program.Launcher.Ended;
import cartons.harness.program.Watch.Bounds;
import cartons.harness.system.Scratch;
import cartons.harness.system.Shutdown;
import cartons.model.Instance;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A folder and a launcher in which one run at a time is set up, watched, judged and cleared away.
 */
final class Booth implements AutoCloseable {
  private final Path folder;
  private final Launcher launcher;

  /** How many jobs share a core, and so by how much the wall clock outruns CPU time. */
  private final double crowding;

  Booth(Path folder, Launcher launcher, double crowding) {
    this.folder = folder;
    this.launcher = launcher;
    this.crowding = crowding;
  }

  Outcome run(Executable executable, Limits limits, Input input) throws IOException {
    Path inputFile = folder.resolve("input");
    Path output = Files.createFile(folder.resolve("output"));
    Path scratch = Files.createDirectory(folder.resolve("scratch"));
    double seconds = limits.seconds() * executable.slowdown();
    Bounds bounds =
        new Bounds(
            seconds,
            (2 * seconds + 1) * crowding,
            limits.memoryMiB() + executable.extraMiB(),
            Limits.outputBytes(input.instance()));
    try (Watch watch = new Watch(bounds, output)) {
      try (OutputStream out = new FileOutputStream(inputFile.toFile())) {
        input.writeTo(out);
      }
      Ended exit = launcher.run(executable.command(), limits.memoryMiB(), watch);
      Shutdown.stallIfUnderWay();
      Usage usage = watch.settle(exit.usage());
      Optional<Diagnosis> breach = watch.breach().map(limit -> Diagnosis.of(limit, bounds, limits));
      byte[] printed = read(output, bounds);
      if (breach.isEmpty() && exit.code() == 0) {
        return Outcome.checked(check(input.instance(), printed), () -> printed, usage);
      }
      Diagnosis diagnosis = breach.isPresent() ? breach.get() : Diagnosis.of(exit, limits);
      return new Outcome(
          diagnosis.status(), diagnosis.reason(), printed, Excerpt.tail(exit.stderr()), usage);
    } finally {
      Stream.of(inputFile, output, scratch).forEach(Scratch::delete);
    }
  }

  private static byte[] read(Path output, Bounds bounds) throws IOException {
    byte[] printed = new byte[(int) Math.min(Files.size(output), bounds.outputBytes())];
    try (DataInputStream in = new DataInputStream(new FileInputStream(output.toFile()))) {
      in.readFully(printed);
    }
    return printed;
  }

  /** A saved file may be UTF-16, but no judge takes it from a program. */
  private static Verdict check(Instance instance, byte[] printed) throws IOException {
    return printed.length > 0 && (printed[0] & 0xFE) == 0xFE
        ? new Verdict.Malformed(
            "line 1, column 1: expected plain text, found UTF-16 or binary data")
        : Checker.check(instance, new ByteArrayInputStream(printed));
  }

  @Override
  public void close() {
    launcher.close();
  }
}
