package cartons.cli;

import cartons.cli.quick.Quick;
import cartons.cli.quick.Streams;

/** The entry point of the jar. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Streams io = Streams.system();
    int code = Quick.run(io, args);
    if (code != Quick.NOT_PLAIN) {
      Runtime.getRuntime().halt(code); // Nothing to tidy, and an orderly exit takes milliseconds.
    }
    System.exit(Cartons.run(io, args));
  }
}
