package cartons.harness;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.function.LongPredicate;

/** Runs tasks numbered from 0 on several threads, starting them in order. */
public final class Workers {
  private Workers() {}

  /**
   * Starts no new task once one returns false or throws, and waits for those under way. So every
   * task before the one that stopped the run has finished, however many jobs there are.
   */
  public static void runWhile(int jobs, LongPredicate task) {
    AtomicLong next = new AtomicLong();
    AtomicBoolean stopped = new AtomicBoolean();
    Runnable worker =
        () -> {
          try {
            boolean more = true;
            while (more && !stopped.get()) {
              more = task.test(next.getAndIncrement());
            }
          } finally {
            stopped.set(true);
          }
        };
    CompletableFuture<?>[] workers = new CompletableFuture<?>[jobs];
    Arrays.setAll(workers, i -> CompletableFuture.runAsync(worker, Workers::startDaemon));
    try {
      CompletableFuture.allOf(workers).join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** Runs tasks 0 to {@code count - 1}. */
  public static void runEach(int jobs, int count, IntConsumer task) {
    runWhile(
        jobs,
        number -> {
          if (number < count) {
            task.accept((int) number);
          }
          return number < count;
        });
  }

  /** Starts a thread that does not keep the JVM alive. */
  public static void startDaemon(Runnable work) {
    Thread thread = new Thread(work, "cartons-worker");
    thread.setDaemon(true);
    thread.start();
  }
}
