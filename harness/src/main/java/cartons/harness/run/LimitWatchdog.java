package cartons.harness.run;

import cartons.harness.Usage;
import cartons.harness.Workers;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks at one run from time to time, and kills its processes once it is past a bound. */
final class LimitWatchdog implements AutoCloseable {
  /** A bound that a run can pass, in the order in which they are blamed. */
  enum Breach {
    OUTPUT,
    MEMORY,
    CPU,
    WALL
  }

  private static final int TICK_MILLIS = 20;

  /** Listing processes is slow, so it is done on every fifth tick. */
  private static final int TICKS_PER_SAMPLE = 5;

  private static final Set<LimitWatchdog> OPEN = ConcurrentHashMap.newKeySet();

  static {
    Workers.startDaemon(
        () -> {
          while (true) {
            LockSupport.parkNanos(TICK_MILLIS * 1_000_000L);
            OPEN.forEach(LimitWatchdog::tick);
          }
        });
  }

  private final Bounds bounds;
  private final boolean byWallClock;
  private final double idleSeconds;
  private final BooleanSupplier printedTooMuch;
  private final Set<ProcessHandle> seen = new HashSet<>();
  private Supplier<Stream<ProcessHandle>> processes = Stream::empty;
  private long start;
  private int ticks;
  private int crowdedTicks;
  private double seconds;
  private double memoryMiB;
  private boolean idledOut;
  private @Nullable Throwable fault;

  /** A run that has used little CPU time is ended after {@code idleSeconds}. */
  LimitWatchdog(
      Bounds bounds, boolean byWallClock, double idleSeconds, BooleanSupplier printedTooMuch) {
    this.bounds = bounds;
    this.byWallClock = byWallClock;
    this.idleSeconds = idleSeconds;
    this.printedTooMuch = printedTooMuch;
  }

  /** Starts watching; {@code running} lists the run's processes, and is called under a lock. */
  synchronized void follow(Supplier<Stream<ProcessHandle>> running) {
    processes = running;
    start = System.nanoTime();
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

  /**
   * Ends the watch, takes in what the launcher measured, and returns the fuller picture.
   *
   * @throws IOException if the watch itself failed, so that the run can have no verdict
   */
  synchronized Usage settle(Usage measured) throws IOException {
    OPEN.remove(this);
    if (fault != null) {
      throw new IOException("cannot watch the program's limits: " + fault, fault);
    }
    if (measured.memoryMiB().isEmpty()) {
      OptionalDouble sampled =
          memoryMiB > 0 ? OptionalDouble.of(memoryMiB) : OptionalDouble.empty();
      return new Usage(measured.seconds(), measured.wallSeconds(), sampled);
    }
    seconds = Math.max(seconds, measured.seconds());
    memoryMiB = Math.max(memoryMiB, measured.memoryMiB().getAsDouble());
    return new Usage(seconds, measured.wallSeconds(), OptionalDouble.of(memoryMiB));
  }

  synchronized boolean crowded() {
    return crowdedTicks * 5 > ticks;
  }

  synchronized Optional<Breach> breach() {
    return breach(1);
  }

  private Optional<Breach> breach(double overtime) {
    if (printedTooMuch.getAsBoolean()) {
      return Optional.of(Breach.OUTPUT);
    }
    if (memoryMiB > bounds.memoryMiB()) {
      return Optional.of(Breach.MEMORY);
    }
    if (seconds > bounds.seconds() * overtime) {
      return Optional.of(Breach.CPU);
    }
    return idledOut ? Optional.of(Breach.WALL) : Optional.empty();
  }

  /** One thread serves every run, so it must outlive a fault. The run it hit is ended. */
  private synchronized void tick() {
    try {
      if (OPEN.contains(this)) {
        look();
      }
    } catch (RuntimeException | Error e) {
      fault = e;
      seen.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private void look() {
    double wall = (System.nanoTime() - start) / 1e9;
    crowdedTicks += OPEN.size() > 1 ? 1 : 0;
    if (fault == null && ++ticks % TICKS_PER_SAMPLE == 0) {
      List<ProcessHandle> running = processes.get().toList();
      seen.addAll(running);
      double cpu = running.stream().mapToDouble(ProcessUsage::cpuSeconds).sum();
      seconds = Math.max(seconds, byWallClock ? wall : cpu);
      memoryMiB = running.stream().mapToDouble(ProcessUsage::peakMiB).reduce(memoryMiB, Math::max);
      // A program that is merely starved by a busy machine will reach its CPU limit in the end.
      idledOut |= !running.isEmpty() && wall > idleSeconds && seconds < wall / 10;
    }
    if (fault != null || breach(crowded() && !byWallClock ? Bounds.OVERTIME : 1).isPresent()) {
      killAll();
    }
  }

  @Override
  public synchronized void close() {
    OPEN.remove(this);
  }
}
