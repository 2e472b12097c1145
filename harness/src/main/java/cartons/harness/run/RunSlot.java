package cartons.harness.run;

import static java.util.Objects.requireNonNullElse;

import cartons.checker.Checker;
import cartons.checker.Verdict;
import cartons.harness.Input;
import cartons.harness.Outcome;
import cartons.harness.Usage;
import cartons.harness.system.Scratch;
import cartons.harness.system.Shutdown;
import cartons.model.Instance;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A folder and a launcher in which one run at a time is set up, watched, judged and cleared away.
 * Its files are made once and used again, which is quicker, and lets a sandbox stay open.
 */
final class RunSlot implements AutoCloseable {
  private static final int KEPT_BYTES = 1 << 16;

  /** What the output holds between runs. Once a file is cut to nothing, ext4 writes it to disk. */
  private static final byte[] BLANK = {' '};

  private final Path scratch;
  private final RandomAccessFile input;
  private final RandomAccessFile output;
  private final Launcher launcher;
  private final boolean warm;

  RunSlot(Path folder, Launcher launcher, boolean warm) throws IOException {
    this.scratch = Files.createDirectory(folder.resolve("scratch"));
    this.input = new RandomAccessFile(folder.resolve("input").toFile(), "rw");
    this.output = new RandomAccessFile(folder.resolve("output").toFile(), "rw");
    this.launcher = launcher;
    this.warm = warm;
  }

  /** {@code crowding} is how many jobs share a core, and so how far wall time outruns CPU time. */
  Run run(List<String> command, Bounds bounds, double crowding, Input given) throws IOException {
    long most = Bounds.outputBytes(given.instance());
    double idleSeconds = (2 * bounds.seconds() + 1) * crowding;
    try (LimitWatchdog watchdog =
        new LimitWatchdog(bounds, warm, idleSeconds, () -> printed() > most)) {
      input.seek(0);
      given.writeTo(Channels.newOutputStream(input.getChannel()));
      input.setLength(input.getFilePointer());
      output.seek(0);
      output.write(BLANK);
      Launcher.Ended exit = launcher.run(command, bounds, watchdog);
      Shutdown.stallIfUnderWay();
      Usage usage = watchdog.settle(exit.usage());
      byte[] printed = read(most);
      Outcome outcome =
          Diagnosis.of(watchdog.breach(), exit, bounds, most)
              .map(why -> new Outcome(why.status(), why.reason(), printed, "", usage))
              .orElseGet(
                  () -> Outcome.checked(check(given.instance(), printed), () -> printed, usage));
      clearScratch();
      if (outcome.failed()) {
        Scratch.requireRoom(scratch, most);
      }
      return new Run(outcome, exit.stderr(), watchdog.crowded());
    } catch (IOException e) {
      Scratch.requireRoom(scratch, most);
      throw e;
    } finally {
      output.setLength(BLANK.length);
      if (input.length() > KEPT_BYTES) {
        input.setLength(1);
      }
    }
  }

  private byte[] read(long most) throws IOException {
    byte[] printed = new byte[(int) Math.min(printed(), most)];
    output.seek(0);
    output.readFully(printed);
    return Arrays.equals(printed, BLANK) ? new byte[0] : printed;
  }

  private long printed() {
    try {
      return output.length();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether a program has removed the slot's files, or its way to them. */
  boolean isDamaged() {
    return !Stream.of(scratch, scratch.resolveSibling("input"), scratch.resolveSibling("output"))
        .allMatch(file -> file.toFile().canWrite());
  }

  private void clearScratch() {
    for (String name : requireNonNullElse(scratch.toFile().list(), new String[0])) {
      Scratch.delete(scratch.resolve(name));
    }
  }

  /** A saved file may be UTF-16, but no judge takes it from a program. */
  private static Verdict check(Instance instance, byte[] printed) {
    try {
      return printed.length > 0 && (printed[0] & 0xFE) == 0xFE
          ? new Verdict.Malformed(
              "line 1, column 1: expected plain text, found UTF-16 or binary data")
          : Checker.check(instance, new ByteArrayInputStream(printed));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    try (input;
        output) {
      launcher.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
