package cartons.harness;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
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

  /** Applies a function to each item, several at once, and returns the results in order. */
  public static <T, R> List<R> map(int jobs, List<T> items, Function<T, R> function) {
    if (jobs == 1 || items.size() <= 1) {
      return items.stream().map(function).toList();
    }
    Map<Integer, R> results = new ConcurrentSkipListMap<>();
    runEach(jobs, items.size(), i -> results.put(i, function.apply(items.get(i))));
    return List.copyOf(results.values());
  }

  /** Starts a thread that does not keep the JVM alive. */
  public static void startDaemon(Runnable work) {
    Thread thread = new Thread(work, "cartons-worker");
    thread.setDaemon(true);
    thread.start();
  }
}
