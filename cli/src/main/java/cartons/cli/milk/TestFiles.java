package cartons.cli.milk;

import cartons.generator.TestCase;
import cartons.model.Instance;
import cartons.solver.CountingSolver;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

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
}
