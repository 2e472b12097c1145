package cartons.harness.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartons.harness.Usage;
import cartons.harness.system.Shutdown;
import cartons.harness.system.Tools;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Starts programs through a process that stays alive between runs: {@code supervisor.c}, or a warm
 * server that speaks its protocol. Only a small parent can learn a child's own peak memory: one
 * started from the JVM inherits the JVM's figure.
 */
final class ServerLauncher implements Launcher {
  private static final Charset ARGUMENTS = Charset.forName(System.getProperty("native.encoding"));

  private final Supplier<ProcessBuilder> builder;
  private final Path folder;
  private final boolean warm;
  private final boolean confined;
  private @Nullable Process server;

  ServerLauncher(Supplier<ProcessBuilder> builder, Path folder, boolean warm, boolean confined) {
    this.builder = builder;
    this.folder = folder;
    this.warm = warm;
    this.confined = confined;
  }

  @Override
  public Ended run(List<String> command, Bounds bounds, LimitWatchdog watchdog) throws IOException {
    Process process = server == null ? start() : server;
    watchdog.follow(() -> processesOfTheRun(process));
    try {
      long micros = (long) Math.min(bounds.seconds() * Bounds.OVERTIME * 1e6, 1e15) + 1;
      StringBuilder request = new StringBuilder();
      Stream.concat(Stream.of(folder, bounds.memoryMiB(), micros, command.size()), command.stream())
          .forEach(word -> request.append(word).append('\0'));
      process.getOutputStream().write(request.toString().getBytes(ARGUMENTS));
      process.getOutputStream().flush();
      return reply(new DataInputStream(process.getInputStream()), watchdog);
    } catch (IOException e) {
      close();
      Shutdown.stallIfInterrupted(warm ? process.exitValue() : 128 + 2);
      if (warm) { // The program ended its server, or the watchdog did.
        return new Ended(process.exitValue(), "", Usage.wall(0));
      }
      throw new IOException("the process that supervises programs was killed", e);
    }
  }

  /** A warm server is part of its runs. The supervisor is not, nor the sandbox above it. */
  private Stream<ProcessHandle> processesOfTheRun(Process process) {
    if (warm) {
      return Stream.concat(process.descendants(), Stream.of(process.toHandle()));
    }
    return confined
        ? process.children().flatMap(ProcessHandle::descendants)
        : process.descendants();
  }

  private Process start() throws IOException {
    Process process = Tools.start(builder.get().redirectError(ProcessBuilder.Redirect.DISCARD));
    server = process;
    if (process.getInputStream().read() != 'R') {
      close();
      Shutdown.stallIfInterrupted(process.exitValue());
      throw new IOException("the process that supervises programs does not start");
    }
    return process;
  }

  private Ended reply(DataInputStream replies, LimitWatchdog watchdog) throws IOException {
    int code = (int) replies.readLong();
    double seconds = replies.readLong() / 1e6;
    double wallSeconds = replies.readLong() / 1e6;
    double memoryMiB = replies.readLong() / 1024.0;
    boolean strays = replies.readLong() != 0;
    long length = replies.readLong();
    if (length < 0 || length > TAIL_BYTES) {
      throw new IOException("the reply is garbled");
    }
    String stderr = new String(replies.readNBytes((int) length), UTF_8);
    if (strays) {
      watchdog.killAll();
    }
    if (warm && (strays || watchdog.breach().isPresent())) {
      close();
    }
    return new Ended(code, stderr, new Usage(seconds, wallSeconds, OptionalDouble.of(memoryMiB)));
  }

  /** Every server ends, with what it runs, when its stdin does. */
  @Override
  public void close() {
    Process process = server;
    server = null;
    if (process != null) {
      if (warm || confined) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
      }
      process.destroy();
      process.onExit().join();
    }
  }
}
