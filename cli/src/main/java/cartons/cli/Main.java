package cartons.cli;

import cartons.cli.plain.PlainCommands;
import cartons.cli.plain.Streams;
import java.util.Locale;

/** The entry point of the jar. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Streams io = Streams.system();
    int code = PlainCommands.run(io, args);
    if (code != PlainCommands.NOT_PLAIN) {
      Runtime.getRuntime().halt(code); // Nothing to tidy, and an orderly exit takes milliseconds.
    }
    Locale.setDefault(Locale.ROOT);
    System.exit(Cartons.run(io, args));
  }
}
