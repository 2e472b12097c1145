package cartons.harness.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartons.harness.Usage;
import cartons.harness.Workers;
import cartons.harness.system.Shutdown;
import cartons.harness.system.Tools;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** Starts programs with the JDK alone. Time and memory are then only what the watchdog samples. */
@SuppressWarnings("JdkObsolete") // Two threads share the StringBuffer.
record PlainLauncher(Path folder, Function<List<String>, ProcessBuilder> builders)
    implements Launcher {

  @Override
  public Ended run(List<String> command, Bounds bounds, LimitWatchdog watchdog) throws IOException {
    ProcessBuilder builder =
        builders
            .apply(Launcher.limited(command, bounds.memoryMiB()))
            .redirectInput(folder.resolve("input").toFile())
            .redirectOutput(folder.resolve("output").toFile());
    long start = System.nanoTime();
    Process process = Tools.start(builder);
    Set<ProcessHandle> seen = new LinkedHashSet<>(List.of(process.toHandle()));
    watchdog.follow(
        () -> {
          process.descendants().forEach(seen::add);
          return seen.stream().filter(ProcessHandle::isAlive);
        });
    StringBuffer tail = new StringBuffer();
    CompletableFuture<?> drained =
        CompletableFuture.runAsync(
            () -> keepTail(process.errorReader(UTF_8), tail), Workers::startDaemon);
    int code = process.onExit().join().exitValue();
    Usage usage = Usage.wall((System.nanoTime() - start) / 1e9);
    Shutdown.stallIfInterrupted(code);
    watchdog.killAll();
    // An unseen child may hold the pipe.
    drained.completeOnTimeout(null, 1, TimeUnit.SECONDS).join();
    return new Ended(code, tail.toString(), usage);
  }

  private static void keepTail(Reader stderr, StringBuffer tail) {
    char[] chunk = new char[TAIL_BYTES];
    try (stderr) {
      for (int count; (count = stderr.read(chunk)) >= 0; ) {
        tail.append(chunk, 0, count).delete(0, Math.max(0, tail.length() - TAIL_BYTES));
      }
    } catch (IOException e) {
      tail.append("\n(the rest could not be read)");
    }
  }
}
