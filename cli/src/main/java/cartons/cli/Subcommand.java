package cartons.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartons.cli.quick.Streams;
import java.io.IOException;
import java.util.concurrent.Callable;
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

  static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
