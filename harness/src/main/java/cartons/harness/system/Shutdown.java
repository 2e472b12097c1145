package cartons.harness.system;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.apiguardian.api.API;

/**
 * Makes Ctrl-C clean: while a {@link Scratch} is open, an exit ends every child process and deletes
 * the scratch directories, and never cuts a {@link #whole} step in two.
 */
public final class Shutdown {
  /** A step that may fail. */
  public interface Step<T> {
    T run() throws IOException;
  }

  private static final Object LOCK = new Object();
  private static final Set<Scratch> OPEN = ConcurrentHashMap.newKeySet();
  private static boolean underWay;
  private static volatile boolean abandoning;

  static {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(Shutdown::cleanUp));
    } catch (IllegalStateException alreadyExiting) {
      underWay = true;
    }
  }

  private Shutdown() {}

  /** Runs a short step to its end, or never starts it if the JVM is on its way out. */
  public static <T> T whole(Step<T> step) throws IOException {
    synchronized (LOCK) {
      stallIfUnderWay();
      return step.run();
    }
  }

  /**
   * Never returns during an exit, so that the clean-up's own effects are not reported as faults.
   * Likewise it throws while work is being abandoned.
   */
  public static void stallIfUnderWay() {
    if (abandoning) {
      throw new CancellationException();
    }
    synchronized (LOCK) {
      while (underWay) {
        try {
          LOCK.wait();
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
          return;
        }
      }
    }
  }

  /**
   * As {@link #stallIfUnderWay}, after a child has ended. Ctrl-C reaches the child and this JVM at
   * once, and the child may die of it before the JVM has begun to exit.
   */
  public static void stallIfInterrupted(int exitCode) {
    if (!abandoning && Set.of(1, 2, 15).contains(exitCode - 128)) {
      new CompletableFuture<>().completeOnTimeout(0, 500, TimeUnit.MILLISECONDS).join();
    }
    stallIfUnderWay();
  }

  /** Ends this JVM's work as an exit would, so that other work can start. */
  @API(status = INTERNAL)
  public static void abandon(CompletableFuture<?> work) {
    synchronized (LOCK) {
      abandoning = true;
    }
    ProcessHandle.current().children().forEach(Shutdown::endTree);
    work.handle((result, cancelled) -> 0).join();
    OPEN.forEach(Scratch::close);
    abandoning = false;
  }

  /** Ends a process and all below it. The process itself is asked, so that it may tidy up. */
  public static void endTree(ProcessHandle root) {
    List<ProcessHandle> below = root.descendants().toList();
    root.destroy();
    below.forEach(ProcessHandle::destroyForcibly);
    root.onExit().completeOnTimeout(root, 200, TimeUnit.MILLISECONDS).join().destroyForcibly();
  }

  static void track(Scratch scratch) {
    OPEN.add(scratch);
  }

  static boolean tracks(String name) {
    return OPEN.stream()
        .anyMatch(scratch -> name.startsWith(scratch.path().getFileName().toString()));
  }

  static void forget(Scratch scratch) {
    OPEN.remove(scratch);
  }

  private static void cleanUp() {
    synchronized (LOCK) {
      underWay = true;
      if (!OPEN.isEmpty()) {
        ProcessHandle.current().children().forEach(Shutdown::endTree);
        OPEN.forEach(Scratch::close);
      }
    }
  }
}
