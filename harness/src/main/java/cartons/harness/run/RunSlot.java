package cartons.harness.run;

import cartons.harness.Input;
import cartons.harness.Outcome;
import cartons.harness.Usage;
import cartons.harness.system.FolderContents;
import cartons.harness.system.Scratch;
import cartons.harness.system.Shutdown;
import cartons.harness.system.Unchecked;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * A folder and a launcher in which one run at a time is set up, watched and cleared away. Its files
 * are made once and used again, which is quicker, and lets a sandbox stay open.
 */
final class RunSlot implements AutoCloseable {
  private static final int KEPT_BYTES = 1 << 16;

  /** With less room than this left, an output may have been cut short. */
  private static final int LEAST_ROOM = 1 << 16;

  /** What the output holds between runs. Once a file is cut to nothing, ext4 writes it to disk. */
  private static final byte[] BLANK = {' '};

  private final Path scratch;
  private final RandomAccessFile input;
  private final RandomAccessFile output;
  private final Launcher launcher;
  private final boolean warm;
  private boolean littered;

  RunSlot(Path folder, Launcher launcher, boolean warm) throws IOException {
    this.scratch = Files.createDirectory(folder.resolve("scratch"));
    this.input = new RandomAccessFile(folder.resolve("input").toFile(), "rw");
    this.output = new RandomAccessFile(folder.resolve("output").toFile(), "rw");
    this.launcher = launcher;
    this.warm = warm;
  }

  /** {@code crowding} is how many jobs share a core, and so how far wall time outruns CPU time. */
  Execution run(List<String> command, Bounds bounds, double crowding, Input given)
      throws IOException {
    long most = given.content().mostOutputBytes();
    Path named = scratch.resolve(given.content().outputFile());
    double idleSeconds = (2 * bounds.seconds() + 1) * crowding;
    BooleanSupplier printedTooMuch =
        () -> Math.max(printed(), isFile(named) ? named.toFile().length() : 0) > most;
    try (LimitWatchdog watchdog = new LimitWatchdog(bounds, warm, idleSeconds, printedTooMuch)) {
      input.seek(0);
      given.writeTo(Channels.newOutputStream(input.getChannel()));
      input.setLength(input.getFilePointer());
      output.seek(0);
      output.write(BLANK);
      List<String> words = new ArrayList<>(command);
      words.addAll(given.content().prepare(scratch));
      Launcher.Ended exit = launcher.run(words, bounds, watchdog);
      Shutdown.stallIfUnderWay();
      Usage usage = watchdog.settle(exit.usage());
      byte[] printed = isFile(named) ? read(named, most) : read(most);
      long largestFile = FolderContents.delete(scratch);
      littered = largestFile < 0;
      Optional<Outcome> failure =
          Diagnosis.of(watchdog.breach(), exit, bounds, most, largestFile)
              .map(why -> new Outcome(why.status(), why.reason(), printed, "", usage));
      Scratch.requireRoom(scratch, LEAST_ROOM);
      // A program that is meant to use files needs no hint against them.
      String stderr =
          named.equals(scratch)
              ? exit.stderr()
              : exit.stderr().replaceAll("\1Hint: freopen.*\n", "");
      return new Execution(failure, exit.code(), printed, stderr, usage, watchdog.crowded());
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

  /** A link is not followed, as it could lead out of a sandbox. */
  private boolean isFile(Path named) {
    return !named.equals(scratch) && Files.isRegularFile(named, LinkOption.NOFOLLOW_LINKS);
  }

  private static byte[] read(Path file, long most) throws IOException {
    try (InputStream in = Files.newInputStream(file, LinkOption.NOFOLLOW_LINKS)) {
      return in.readNBytes((int) Math.min(most, Integer.MAX_VALUE - 8));
    }
  }

  private byte[] read(long most) throws IOException {
    byte[] printed = new byte[(int) Math.min(printed(), most)];
    output.seek(0);
    output.readFully(printed);
    return Arrays.equals(printed, BLANK) ? new byte[0] : printed;
  }

  private long printed() {
    return Unchecked.get(output::length);
  }

  /** Whether a program has removed the slot's files, or its way to them, or left its own. */
  boolean isDamaged() {
    return littered
        || !Stream.of(scratch, scratch.resolveSibling("input"), scratch.resolveSibling("output"))
            .allMatch(file -> file.toFile().canWrite());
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
