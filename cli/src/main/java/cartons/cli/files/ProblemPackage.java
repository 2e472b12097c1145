package cartons.cli.files;

import static java.util.Objects.requireNonNull;

import cartons.generator.Suite;
import cartons.generator.TestCase;
import cartons.harness.system.Bundled;
import cartons.harness.system.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The problem as a package in the Kattis format, version {@code legacy}. Always the same bytes. */
public final class ProblemPackage {
  private static final Map<String, String> SUBMISSIONS =
      Map.of("accepted", "accepted", "wrong", "wrong_answer", "slow", "time_limit_exceeded");

  private ProblemPackage() {}

  public static void write(Path root) throws IOException {
    byte[] jar = ValidatorJar.bytes();
    for (Map.Entry<String, byte[]> file :
        Bundled.folder(ProblemPackage.class, "cartons/cli/problem").entrySet()) {
      Path written = put(root.resolve(file.getKey()), file.getValue());
      if (written.endsWith("run") || written.endsWith("build")) {
        written.toFile().setExecutable(true, false);
      }
      if (written.endsWith("run")) {
        put(written.resolveSibling("cartons.jar"), jar);
      }
    }
    for (Map.Entry<String, byte[]> example : Bundled.examples().entrySet()) {
      Path path = Path.of(example.getKey());
      String kind = requireNonNull(SUBMISSIONS.get(path.getName(0).toString()));
      put(
          root.resolve("submissions").resolve(kind).resolve(path.getFileName()),
          example.getValue());
    }
    for (TestCase test : Suite.tests()) {
      // Samples drop their place in the suite, so that the statement has them in the contest's
      // order.
      String name = test.name().replaceFirst("^\\d+-(?=sample-)", "");
      TestFiles.write(
          Scratch.createDirectories(
              root.resolve(name.startsWith("sample-") ? "data/sample" : "data/secret")),
          name,
          test);
    }
  }

  private static Path put(Path file, byte[] bytes) throws IOException {
    Scratch.createDirectories(requireNonNull(file.getParent()));
    return Files.write(file, bytes);
  }
}
