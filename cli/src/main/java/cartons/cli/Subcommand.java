package cartons.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartons.cli.plain.Streams;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** What every command has: the standard streams, and a way to refuse its arguments. */
abstract class Subcommand implements Callable<Integer> {
  @CommandLine.ParentCommand private Cartons parent;

  final Streams io() {
    return parent.io;
  }

  /** Writes a line of results to stdout. */
  final void print(String line) throws IOException {
    io().out().write((line + "\n").getBytes(UTF_8));
  }

  /** Fails before the work, not after it, if nothing could be saved. */
  static void requireUsableOut(@Nullable Path out) {
    require(
        out == null || !Files.exists(out) || Files.isDirectory(out),
        "--out " + out + " is not a directory");
  }

  static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
