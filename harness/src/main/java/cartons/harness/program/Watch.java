package cartons.harness.program;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import cartons.harness.Usage;
import cartons.harness.Workers;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Looks at one run from time to time, and kills its processes once it is past a limit. */
final class Watch implements AutoCloseable {
  /** A limit that a run can pass, in the order in which they are blamed. */
  enum Breach {
    OUTPUT,
    MEMORY,
    CPU,
    WALL
  }

  /** The limits of one run, allowances included. */
  record Bounds(double cpuSeconds, double wallSeconds, int memoryMiB, long outputBytes) {}

  private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+)");
  private static final int TICK_MILLIS = 20;

  /** Listing processes is slow, so it is done on every fifth tick. */
  private static final int TICKS_PER_SAMPLE = 5;

  private static final Set<Watch> OPEN = ConcurrentHashMap.newKeySet();

  static {
    Workers.startDaemon(
        () -> {
          while (true) {
            LockSupport.parkNanos(TICK_MILLIS * 1_000_000L);
            OPEN.forEach(Watch::tick);
          }
        });
  }

  private final Bounds bounds;
  private final File output;
  private final long start = System.nanoTime();
  private Supplier<Stream<ProcessHandle>> processes = Stream::empty;
  private int ticks;
  private double cpuSeconds;
  private double memoryMiB;
  private boolean idledOut;

  Watch(Bounds bounds, Path output) {
    this.bounds = bounds;
    this.output = output.toFile();
  }

  /** Starts watching; {@code running} lists the run's processes, and is called under a lock. */
  synchronized void follow(Supplier<Stream<ProcessHandle>> running) {
    processes = running;
    OPEN.add(this);
  }

  synchronized void killAll() {
    // A process may fork between being listed and being killed.
    Set<ProcessHandle> killed = new HashSet<>();
    for (boolean more = true; more; ) {
      List<ProcessHandle> found = processes.get().toList();
      found.forEach(ProcessHandle::destroyForcibly);
      more = killed.addAll(found);
    }
  }

  /** Takes in what the launcher measured at the end, and returns the fuller picture. */
  synchronized Usage settle(Usage measured) {
    if (measured.memoryMiB().isEmpty()) {
      return new Usage(
          measured.seconds(),
          measured.wallSeconds(),
          memoryMiB > 0 ? OptionalDouble.of(memoryMiB) : OptionalDouble.empty());
    }
    cpuSeconds = Math.max(cpuSeconds, measured.seconds());
    memoryMiB = Math.max(memoryMiB, measured.memoryMiB().getAsDouble());
    return new Usage(cpuSeconds, measured.wallSeconds(), OptionalDouble.of(memoryMiB));
  }

  synchronized Optional<Breach> breach() {
    if (output.length() > bounds.outputBytes()) {
      return Optional.of(Breach.OUTPUT);
    }
    if (memoryMiB > bounds.memoryMiB()) {
      return Optional.of(Breach.MEMORY);
    }
    if (cpuSeconds > bounds.cpuSeconds()) {
      return Optional.of(Breach.CPU);
    }
    return idledOut ? Optional.of(Breach.WALL) : Optional.empty();
  }

  private synchronized void tick() {
    if (!OPEN.contains(this)) {
      return;
    }
    if (++ticks % TICKS_PER_SAMPLE == 0) {
      List<ProcessHandle> running = processes.get().toList();
      cpuSeconds = Math.max(cpuSeconds, running.stream().mapToDouble(Watch::cpuSeconds).sum());
      memoryMiB = running.stream().mapToDouble(Watch::peakMiB).reduce(memoryMiB, Math::max);
      double wall = (System.nanoTime() - start) / 1e9;
      // A program that is merely starved by a busy machine will reach its CPU limit in the end.
      idledOut |= !running.isEmpty() && wall > bounds.wallSeconds() && cpuSeconds < wall / 10;
    }
    if (breach().isPresent()) {
      killAll();
    }
  }

  private static double cpuSeconds(ProcessHandle process) {
    return process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis() / 1e3;
  }

  private static double peakMiB(ProcessHandle process) {
    try {
      Matcher peak =
          PEAK.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status"), ISO_8859_1));
      return peak.find() ? Long.parseLong(peak.group(1)) / 1024.0 : 0;
    } catch (IOException goneOrNotLinux) {
      return 0;
    }
  }

  @Override
  public synchronized void close() {
    OPEN.remove(this);
  }
}
