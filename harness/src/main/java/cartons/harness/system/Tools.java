package cartons.harness.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Finds and runs the compilers and interpreters on the PATH. */
public final class Tools {
  private static final int PATIENCE_SECONDS = 180;

  /** Settings that would change how a program is run, or colour what we must read. */
  private static final List<String> DISTURBING =
      List.of(
          "JAVA_TOOL_OPTIONS",
          "JDK_JAVA_OPTIONS",
          "_JAVA_OPTIONS",
          "JDK_JAVAC_OPTIONS",
          "FORCE_COLOR",
          "CLICOLOR_FORCE",
          "PYTHON_COLORS",
          "PYTHONINSPECT",
          "PYTHONUNBUFFERED");

  private static final List<String> SEARCH_PATHS =
      List.of("PATH", "PYTHONPATH", "NODE_PATH", "LD_LIBRARY_PATH");

  /** A sandbox dies with the thread that started it, so one thread starts all, and never ends. */
  private static final Executor STARTER =
      Executors.newSingleThreadExecutor(
          work -> {
            Thread thread = new Thread(work, "cartons-starter");
            thread.setDaemon(true);
            return thread;
          });

  /** How a tool's run ended, with the start of all that it printed. */
  public record Result(boolean succeeded, String message) {
    public String lastLine() {
      return message.lines().reduce("", (earlier, later) -> later);
    }
  }

  private Tools() {}

  /** The first of these programs that is installed. */
  public static Optional<String> find(String... names) {
    String[] folders = System.getenv().getOrDefault("PATH", "").split(File.pathSeparator);
    return Stream.of(names)
        .flatMap(name -> Stream.of(folders).map(folder -> new File(folder, name)))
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
    return run(builder(command).directory(folder.toFile()), folder);
  }

  /** Runs a prepared tool, with its temporary files in a scratch folder. */
  public static Result run(ProcessBuilder builder, Path folder) throws IOException {
    Path log = Files.createTempFile(folder, "tool", ".log");
    builder.redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().put("TMPDIR", folder.toString());

    Process process = start(builder);
    process.getOutputStream().close();
    process.onExit().completeOnTimeout(process, PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    if (process.isAlive()) {
      Shutdown.endTree(process.toHandle());
      return new Result(false, "Still running after " + PATIENCE_SECONDS + " s.");
    }
    Shutdown.stallIfInterrupted(process.exitValue());
    try (InputStream in = Files.newInputStream(log)) {
      return new Result(process.exitValue() == 0, new String(in.readNBytes(1 << 18), UTF_8));
    } finally {
      Files.deleteIfExists(log);
    }
  }

  /** A command with the user's environment, made fit for use from another directory. */
  static ProcessBuilder builder(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command);
    Map<String, String> environment = builder.environment();
    DISTURBING.forEach(environment::remove);
    // Programs and their compilers run as on a judge, whatever the user's language.
    environment.keySet().removeIf(name -> name.startsWith("LC_") || name.equals("LANGUAGE"));
    boolean mac = "Mac OS X".equals(System.getProperty("os.name"));
    environment.put("LANG", mac ? "en_US.UTF-8" : "C.UTF-8");
    for (String name : SEARCH_PATHS) {
      environment.computeIfPresent(name, (same, list) -> absolute(list));
    }
    return builder;
  }

  private static String absolute(String list) {
    return Stream.of(list.split(File.pathSeparator))
        .map(entry -> entry.isEmpty() ? entry : new File(entry).getAbsolutePath())
        .collect(joining(File.pathSeparator));
  }

  /** Starts a process that an exit of this JVM is sure to see. */
  public static Process start(ProcessBuilder builder) throws IOException {
    FutureTask<Process> started = new FutureTask<>(() -> Shutdown.whole(builder::start));
    STARTER.execute(started);
    try {
      return started.get();
    } catch (ExecutionException | InterruptedException e) {
      Shutdown.stallIfInterrupted(128 + 2); // Ctrl-C may have hit it before it could start.
      throw new IOException(requireNonNullElse(e.getCause(), e).getMessage(), e);
    }
  }
}
