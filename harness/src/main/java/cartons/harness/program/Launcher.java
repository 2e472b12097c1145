package cartons.harness.program;

import cartons.harness.Usage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Starts one program at a time in a folder: stdin from {@code input}, stdout to {@code output}, and
 * {@code scratch} as its working directory.
 */
interface Launcher extends AutoCloseable {
  /** How much of the end of stderr is kept. */
  int TAIL_BYTES = 8192;

  /** How a process ended. As in a shell, a {@code code} of 128 + n means signal n. */
  record Ended(int code, String stderr, Usage usage) {}

  /** Runs a command to its end, showing the watch its processes, and leaves none of them behind. */
  Ended run(List<String> command, int stackMiB, Watch watch) throws IOException;

  @Override
  default void close() {}

  /** A process builder with the environment that every program gets. */
  static ProcessBuilder builder(Path folder, List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command);
    Map<String, String> environment = builder.environment();
    environment.put("ONLINE_JUDGE", "true");
    environment.put("TMPDIR", folder.resolve("scratch").toString());
    environment.put(ShellLine.HOME_VARIABLE, Path.of("").toAbsolutePath().toString());
    environment.putIfAbsent("ASAN_OPTIONS", "detect_leaks=0:print_legend=0");
    return builder;
  }
}
