package cartons.harness.run;

import cartons.harness.Usage;
import cartons.harness.system.Sandbox;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Starts one program at a time in a folder: stdin from {@code input}, stdout to {@code output}, and
 * {@code scratch} as its working directory.
 */
interface Launcher extends AutoCloseable {
  /** How much of the end of stderr is kept. */
  int TAIL_BYTES = 16_384;

  long LARGEST_FILE = 256 << 20;

  /** How a process ended. As in a shell, a {@code code} of 128 + n means signal n. */
  record Ended(int code, String stderr, Usage usage) {}

  /** Runs a command to its end, showing the watchdog its processes, and leaves none behind. */
  Ended run(List<String> command, Bounds bounds, LimitWatchdog watchdog) throws IOException;

  @Override
  default void close() {}

  /** A command under the limits that {@code supervisor.c} sets. The shell does not parse it. */
  static List<String> limited(List<String> command, int stackMiB) {
    String script =
        "{ ulimit -s \"$0\" || ulimit -s \"$(ulimit -H -s)\"; ulimit -f "
            + LARGEST_FILE / 512
            + "; } 2>/dev/null; exec \"$@\"";
    Stream<String> shell = Stream.of("/bin/sh", "-c", script, Long.toString(stackMiB * 1024L));
    return Stream.concat(shell, command.stream()).toList();
  }

  /** A process builder with the files and the environment that every program gets. */
  static ProcessBuilder builder(
      List<String> command, Path folder, Sandbox sandbox, List<Path> files) {
    Path scratch = folder.resolve("scratch");
    // Only the two are writable, and neither can be replaced by a link that we would then follow.
    List<Path> readable = Stream.concat(files.stream(), Stream.of(folder)).toList();
    List<Path> writable = List.of(scratch, folder.resolve("output"));
    ProcessBuilder builder = sandbox.command(command, scratch, readable, writable);
    Map<String, String> environment = builder.environment();
    environment.put("ONLINE_JUDGE", "true");
    environment.put("TMPDIR", scratch.toString());
    environment.merge(
        "ASAN_OPTIONS",
        "detect_leaks=0:print_legend=0:handle_abort=1:handle_sigill=1:color=never:exitcode=86",
        (users, ours) -> ours + ":" + users);
    environment.putIfAbsent("UBSAN_OPTIONS", "print_stacktrace=1:exitcode=86");
    return builder;
  }
}
