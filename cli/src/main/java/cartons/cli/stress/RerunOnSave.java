package cartons.cli.stress;

import cartons.cli.plain.Streams;
import cartons.harness.Workers;
import cartons.harness.build.source.LocalImports;
import cartons.harness.system.Shutdown;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** Runs a job, and runs it again whenever one of its files is saved. Only Ctrl-C ends this. */
public final class RerunOnSave {
  private static final long POLL_MILLIS = 20;

  private RerunOnSave() {}

  /** A program stands for itself and all that it imports. A job that fails is told of. */
  public static int run(List<Path> files, Callable<?> job, Consumer<String> remarks)
      throws InterruptedException {
    Set<Path> watched = new HashSet<>();
    while (true) {
      files.forEach(file -> watched.addAll(LocalImports.withAll(file)));
      Map<Path, Object> before = stamps(watched);
      var run = CompletableFuture.runAsync(() -> runOnce(job, remarks), Workers::startDaemon);
      Map<Path, Object> now = settledChange(before);
      Shutdown.abandon(run);
      before.entrySet().removeAll(now.entrySet());
      remarks.accept("running again, as " + before.keySet().iterator().next() + " has changed");
    }
  }

  private static void runOnce(Callable<?> job, Consumer<String> remarks) {
    try {
      job.call();
    } catch (Exception e) {
      remarks.accept(Streams.explain(e));
    }
    remarks.accept("waiting for a save; Ctrl-C ends the watch");
  }

  /** Waits for a change, and then for its end, as an editor may save in several steps. */
  private static Map<Path, Object> settledChange(Map<Path, Object> before)
      throws InterruptedException {
    Map<Path, Object> last = before;
    while (true) {
      Thread.sleep(POLL_MILLIS);
      Map<Path, Object> now = stamps(before.keySet());
      if (now.equals(last) && !now.equals(before)) {
        return now;
      }
      last = now;
    }
  }

  /** By name and not by open file, so that a save by renaming is seen. */
  private static Map<Path, Object> stamps(Set<Path> files) {
    Map<Path, Object> stamps = new TreeMap<>();
    for (Path file : files) {
      try {
        stamps.put(file, Files.readAttributes(file, "lastModifiedTime,size,fileKey"));
      } catch (IOException gone) {
        stamps.put(file, "missing");
      }
    }
    return stamps;
  }
}
