package cartons.cli.shared;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import cartons.cli.plain.Streams;
import cartons.harness.system.Shutdown;
import cartons.model.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** What every command has: the standard streams, and a way to refuse its arguments. */
public abstract class Subcommand implements Callable<Integer> {
  private @Nullable Streams io;

  public final Subcommand using(Streams streams) {
    io = streams;
    return this;
  }

  protected final Streams io() {
    return requireNonNull(io);
  }

  /** Writes a remark, which is no result, to stderr. */
  protected final void remark(String line) {
    Shutdown.stallIfUnderWay();
    io().err().println("cartons: " + Printable.escape(line));
  }

  /** Writes a line of results to stdout. */
  protected final void print(String line) throws IOException {
    Shutdown.stallIfUnderWay();
    io().out().write((line + "\n").getBytes(UTF_8));
  }

  /** Fails before the work, not after it, if nothing could be saved. */
  public static void requireUsableOut(@Nullable Path out) {
    require(
        out == null || !Files.exists(out) || Files.isDirectory(out),
        "--out " + out + " is not a directory");
  }

  public static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
