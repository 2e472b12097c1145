package cartons.harness.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Finds and runs the compilers and interpreters on the PATH. */
public final class Tools {
  private static final int PATIENCE_SECONDS = 180;

  /** How a tool's run ended, with the start of all that it printed. */
  public record Result(boolean succeeded, String message) {
    public String lastLine() {
      return message.lines().reduce("", (earlier, later) -> later);
    }
  }

  private Tools() {}

  /** The first of these programs that is installed. */
  public static Optional<String> find(String... names) {
    return Stream.of(names)
        .flatMap(
            name ->
                Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                    .map(folder -> new File(folder, name)))
        .filter(file -> file.isFile() && file.canExecute())
        .map(File::getAbsolutePath)
        .findFirst();
  }

  /** As {@link #find}, but a missing tool is an error that names what to install. */
  public static String require(String install, String... names) throws IOException {
    return find(names)
        .orElseThrow(() -> new IOException(names[0] + " is not on the PATH: install " + install));
  }

  /** Runs a tool in a scratch folder, which also takes its temporary files. */
  public static Result run(Path folder, List<String> command) throws IOException {
    Path log = folder.resolve("tool.log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("TMPDIR", folder.toString());
    Process process = Shutdown.whole(builder::start);
    process.getOutputStream().close();
    if (process
        .onExit()
        .completeOnTimeout(process, PATIENCE_SECONDS, TimeUnit.SECONDS)
        .join()
        .isAlive()) {
      Shutdown.endTree(process.toHandle());
      return new Result(false, "Still running after " + PATIENCE_SECONDS + " s.");
    }
    Shutdown.stallIfUnderWay();
    try (InputStream in = Files.newInputStream(log)) {
      return new Result(process.exitValue() == 0, new String(in.readNBytes(1 << 13), UTF_8));
    }
  }
}
