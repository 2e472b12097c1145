package cartons.cli;

import cartons.cli.quick.Streams;
import java.util.concurrent.Callable;
import picocli.CommandLine;

/** What every command has: the standard streams, and a way to refuse its arguments. */
abstract class Subcommand implements Callable<Integer> {
  @CommandLine.ParentCommand private Cartons parent;

  final Streams io() {
    return parent.io;
  }

  static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
