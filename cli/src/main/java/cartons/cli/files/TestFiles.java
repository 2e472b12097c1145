package cartons.cli.files;

import cartons.cli.plain.Streams;
import cartons.generator.TestCase;
import cartons.model.Instance;
import cartons.solver.CountingSolver;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Tests as files: NAME.in, a right NAME.ans, and the purpose in NAME.desc. */
public final class TestFiles {
  private TestFiles() {}

  public static void write(Path folder, String name, TestCase test) throws IOException {
    Instance instance = test.instance();
    try (OutputStream input = Files.newOutputStream(folder.resolve(name + ".in"));
        OutputStream answer = Files.newOutputStream(folder.resolve(name + ".ans"))) {
      instance.writeTo(input);
      new CountingSolver().solve(instance).writeTo(answer);
    }
    Files.writeString(folder.resolve(name + ".desc"), test.purpose() + "\n");
  }

  /**
   * A directory's inputs by name. Each is read here once, so that a bad one stops the run early.
   */
  public static List<TestCase> read(Path folder, Streams io) throws IOException {
    List<TestCase> tests = new ArrayList<>();
    for (Path file : AtomicFolder.list(folder)) {
      String name = file.getFileName().toString();
      if (name.endsWith(".in") && !name.startsWith(".") && !Files.isDirectory(file)) {
        int cartons = io.readInstance(file.toString()).cartons();
        tests.add(
            new TestCase(
                name.substring(0, name.length() - ".in".length()),
                "",
                cartons,
                () -> {
                  try {
                    return io.readInstance(file.toString());
                  } catch (IOException e) {
                    throw new UncheckedIOException(e);
                  }
                }));
      }
    }
    if (tests.isEmpty()) {
      throw new IOException(folder + " has no *.in file");
    }
    return tests;
  }
}
