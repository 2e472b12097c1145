package cartons.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartons.cli.plain.PlainCommands;
import cartons.cli.plain.Streams;
import cartons.harness.system.Tools;
import com.fasterxml.jackson.jr.ob.JSON;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.io.TempDir;

/** Runs commands in this JVM, by the same two routes as {@link Main}. */
abstract class CommandFixture {
  static final String SAMPLE = "3 6 2\n1 0 1\n2 0 2 0 0 2\n";

  record Run(int code, String out, String err) {
    List<Map<String, Object>> json() throws IOException {
      List<Map<String, Object>> lines = new ArrayList<>();
      for (String line : out.lines().toList()) {
        lines.add(JSON.std.mapFrom(line));
      }
      return lines;
    }
  }

  @TempDir Path folder;

  static Run pipe(String stdin, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Streams io =
        new Streams(
            new ByteArrayInputStream(stdin.getBytes(UTF_8)),
            out,
            new PrintStream(err, true, UTF_8));
    String[] args = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    int code = PlainCommands.run(io, args);
    return new Run(
        code == PlainCommands.NOT_PLAIN ? Cartons.run(io, args) : code,
        out.toString(UTF_8),
        err.toString(UTF_8));
  }

  static Run cartons(Object... arguments) {
    return pipe("", arguments);
  }

  Path file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  /** A test that needs a tool is skipped without it, except in CI, where it fails. */
  static String need(String tool) {
    Assumptions.assumeTrue(
        Tools.find(tool).isPresent() || "true".equals(System.getenv("CI")),
        tool + " is not installed");
    return tool;
  }
}
