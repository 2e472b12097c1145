package cartons.cli.shared;

import cartons.cli.plain.Streams;
import cartons.format.Format;
import cartons.format.model.InvalidTextException;
import cartons.format.read.InputReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;

/**
 * What {@code --format} names: a file, or the text itself.
 *
 * @param replay what stands for it in a later command
 */
public record FormatArgument(Format format, String replay) {
  public static final String HELP =
      "The input's lines and rules, or a file of them, such as 'n; a[n]; 1 <= n <= 100; |a| <="
          + " 10^9'.";

  /** No format is a single word, so one is taken for a file's name. */
  public static FormatArgument of(String given, Consumer<String> remarks) throws IOException {
    File file = new File(given);
    boolean named = file.exists() || given.matches("[^\\s;\"]+|[^;\n<=>\"]+\\.(txt|fmt|format)");
    String where = named ? given : "--format";
    String text = given;
    if (named) {
      try (InputStream in = Streams.openFile(given)) {
        text = InputReader.decode(in.readNBytes(8 * Format.MOST_BYTES));
      }
    }
    try {
      Format format = Format.parse(text);
      for (String doubt : format.warnings()) {
        remarks.accept("warning: " + where + ": " + doubt);
      }
      // A pipe cannot be read twice.
      boolean stays = file.isFile() && !given.startsWith("/dev/");
      return new FormatArgument(format, stays ? Invocation.path(file.toPath()) : text.strip());
    } catch (InvalidTextException e) {
      throw new IOException(where + ": " + e.getMessage(), e);
    }
  }

  /** No more of a file, or of stdin, than shows it to be too large for an input. */
  public static byte[] input(Streams io, String file) throws IOException {
    try (InputStream in = io.open(file)) {
      return in.readNBytes(InputReader.MOST_BYTES + 1);
    }
  }
}
