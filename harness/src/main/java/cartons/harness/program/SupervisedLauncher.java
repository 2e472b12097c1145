package cartons.harness.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartons.harness.Usage;
import cartons.harness.system.Bundled;
import cartons.harness.system.Shutdown;
import cartons.harness.system.Tools;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Starts programs through {@code supervisor.c}, which stays alive between runs. Only a small parent
 * can learn a child's own peak memory: one started from the JVM inherits the JVM's figure.
 */
final class SupervisedLauncher implements Launcher {
  private static final Charset ARGUMENTS = Charset.forName(System.getProperty("native.encoding"));

  private final Process supervisor;
  private final DataInputStream replies;

  SupervisedLauncher(Path binary, Path folder) throws IOException {
    supervisor =
        Shutdown.whole(
            Launcher.builder(folder, List.of(binary.toString())).directory(folder.toFile())::start);
    replies = new DataInputStream(supervisor.getInputStream());
  }

  /** Compiles the supervisor, if a C compiler is there to do it. */
  static Optional<Path> build(Path folder) throws IOException {
    Optional<String> compiler = Tools.find("cc", "gcc", "clang");
    Files.write(
        folder.resolve("supervisor.c"), Bundled.file(SupervisedLauncher.class, "supervisor.c"));
    boolean built =
        compiler.isPresent()
            && Tools.run(
                    folder,
                    List.of(
                        compiler.get(),
                        "-DTAIL_BYTES=" + TAIL_BYTES,
                        "-o",
                        "supervisor",
                        "supervisor.c"))
                .succeeded();
    return Optional.of(folder.resolve("supervisor"))
        .filter(binary -> built && Files.isExecutable(binary));
  }

  @Override
  public Ended run(List<String> command, int stackMiB, Watch watch) throws IOException {
    watch.follow(supervisor::descendants);
    String request = stackMiB + "\0" + command.size() + "\0" + String.join("\0", command) + "\0";
    supervisor.getOutputStream().write(request.getBytes(ARGUMENTS));
    supervisor.getOutputStream().flush();
    try {
      int code = (int) replies.readLong();
      Usage usage =
          new Usage(
              replies.readLong() / 1e6,
              replies.readLong() / 1e6,
              OptionalDouble.of(replies.readLong() / 1024.0));
      if (replies.readLong() != 0) {
        watch.killAll();
      }
      return new Ended(
          code, new String(replies.readNBytes((int) replies.readLong()), UTF_8), usage);
    } catch (EOFException e) {
      throw new IOException("the process that supervises programs was killed", e);
    }
  }

  @Override
  public void close() {
    supervisor.destroy();
    supervisor.onExit().join();
  }
}
