package cartons.harness.contract;

import cartons.harness.Excerpt;
import cartons.model.Instance;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Calls a contract's solver on another thread, and fails the test if it takes too long. Java cannot
 * stop such a solver, only leave it running, so that contract's later tests fail without a call.
 */
record SolverTimer(Class<?> contract, Duration limit) {
  private static final Map<Class<?>, String> STUCK_ON = new ConcurrentHashMap<>();
  private static final Executor THREADS =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "cartons-solver");
            thread.setDaemon(true);
            return thread;
          });

  <T> T call(String test, Instance instance, Callable<T> solve) {
    String earlier = STUCK_ON.get(contract);
    if (earlier != null) {
      throw new AssertionError("Not run: the solver ran out of time on " + earlier + ".");
    }
    FutureTask<T> result = new FutureTask<>(solve);
    THREADS.execute(result);
    try {
      return result.get(limit.toNanos(), TimeUnit.NANOSECONDS);
    } catch (TimeoutException | InterruptedException e) {
      result.cancel(true);
      STUCK_ON.put(contract, test);
      throw new AssertionError(
          "Time limit exceeded on %s: no answer within %d ms to\n%s"
              .formatted(test, limit.toMillis(), Excerpt.of(instance.toString())),
          e);
    } catch (ExecutionException e) {
      throw new AssertionError("The solver threw " + e.getCause() + " on " + test, e);
    }
  }
}
