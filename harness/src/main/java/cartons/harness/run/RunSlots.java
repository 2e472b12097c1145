package cartons.harness.run;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Input;
import cartons.harness.ReleasedForward;
import cartons.harness.build.Executable;
import cartons.harness.system.Bundled;
import cartons.harness.system.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Gives each run a slot, and keeps the idle ones for later runs. */
public final class RunSlots implements AutoCloseable {
  private static final int MOST_IDLE = 64;

  /**
   * An idle slot. One with a sandbox or a warm server serves only the executable it was made for.
   */
  private record Idle(RunSlot slot, @Nullable Executable owner, boolean warm) {}

  private final Path scratch;
  private final Sandbox sandbox;
  private final Supplier<Optional<Path>> supervisor;
  private final int jobs;
  private final double crowding;
  private int servers;
  private final Deque<Idle> idle = new ArrayDeque<>();

  /** Runs share it; one that must be alone takes it for writing. */
  private final ReadWriteLock machine = new ReentrantReadWriteLock(true);

  /**
   * Slots for up to {@code jobs} runs at once, with {@link #supervisorSource} as built, if it is.
   */
  public RunSlots(Path scratch, Sandbox sandbox, Supplier<Optional<Path>> supervisor, int jobs) {
    this.scratch = scratch;
    this.sandbox = sandbox;
    this.supervisor = supervisor;
    this.jobs = jobs;
    this.servers = jobs;
    this.crowding = Math.max(1, (double) jobs / Runtime.getRuntime().availableProcessors());
  }

  public static byte[] supervisorSource() throws IOException {
    return Bundled.file(RunSlots.class, "supervisor.c");
  }

  /** How a run is started. */
  public enum Start {
    /** As a new process, beside any other jobs. */
    FRESH,
    /** As a new process, once the other jobs have paused. */
    ALONE,
    /** In the executable's server. */
    WARM
  }

  /** Runs an executable, whose command is made for {@code heapMiB}. */
  @API(status = INTERNAL)
  public Execution execute(
      Executable executable, int heapMiB, Bounds bounds, Start start, Input input)
      throws IOException {
    boolean warm = start == Start.WARM;
    Executable owner = warm || sandbox.confines() ? executable : null;
    Lock lock = start == Start.ALONE ? machine.writeLock() : machine.readLock();
    lock.lock();
    try {
      RunSlot slot = takeIdle(owner, warm);
      if (slot == null) {
        List<String> server = warm ? executable.server().apply(heapMiB) : List.of();
        slot = create(executable, server, bounds.memoryMiB());
      }
      boolean reusable = false;
      try {
        List<String> command = warm ? List.of() : executable.command().apply(heapMiB);
        Execution run = slot.run(command, bounds, crowding, input);
        reusable = !slot.isDamaged();
        return run;
      } finally {
        if (reusable) {
          keep(new Idle(slot, owner, warm));
        } else {
          slot.close();
        }
      }
    } finally {
      lock.unlock();
    }
  }

  /** As {@link #execute}, with the output judged. */
  @ReleasedForward
  public Run run(Executable executable, int heapMiB, Bounds bounds, Start start, Input input)
      throws IOException {
    Execution run = execute(executable, heapMiB, bounds, start, input);
    return new Run(run.outcome(input), run.stderr(), run.crowded());
  }

  private RunSlot create(Executable executable, List<String> server, int stackMiB)
      throws IOException {
    Path folder = Files.createTempDirectory(scratch, "");
    Optional<Path> ours = supervisor.get();
    List<Path> files = Stream.concat(executable.files().stream(), ours.stream()).toList();
    Function<List<String>, ProcessBuilder> builders =
        command -> Launcher.builder(command, folder, sandbox, files);
    boolean warm = !server.isEmpty();
    List<String> words =
        warm ? Launcher.limited(server, stackMiB) : ours.map(Path::toString).stream().toList();
    return new RunSlot(
        folder,
        words.isEmpty()
            ? new PlainLauncher(folder, builders)
            : new ServerLauncher(() -> builders.apply(words), folder, warm, sandbox.confines()),
        warm);
  }

  @SuppressWarnings("ReferenceEquality")
  private synchronized @Nullable RunSlot takeIdle(@Nullable Executable owner, boolean warm) {
    for (Iterator<Idle> each = idle.iterator(); each.hasNext(); ) {
      Idle next = each.next();
      if (next.owner() == owner && next.warm() == warm) {
        each.remove();
        return next.slot();
      }
    }
    return null;
  }

  /** Makes room for the servers of one more program that runs on every input. */
  @API(status = INTERNAL)
  public synchronized void keepMoreServers() {
    servers += jobs;
  }

  /** A warm server holds much memory, so only as many are kept as can be in use at once. */
  private synchronized void keep(Idle slot) {
    idle.addFirst(slot);
    boolean warm = slot.warm();
    List<Idle> alike = idle.stream().filter(each -> each.warm() == warm).toList();
    if (alike.size() > (warm ? servers : MOST_IDLE + 2 * jobs)) {
      Idle oldest = alike.get(alike.size() - 1);
      idle.removeIf(each -> each.slot().equals(oldest.slot()));
      oldest.slot().close();
    }
  }

  @Override
  public synchronized void close() {
    idle.forEach(each -> each.slot().close());
    idle.clear();
  }
}
