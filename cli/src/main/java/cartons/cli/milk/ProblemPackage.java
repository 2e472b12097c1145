package cartons.cli.milk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import cartons.checker.Checker;
import cartons.cli.plain.PlainCommands;
import cartons.generator.Suite;
import cartons.generator.TestCase;
import cartons.harness.system.Bundled;
import cartons.harness.system.Scratch;
import cartons.model.Instance;
import cartons.solver.CountingSolver;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipOutputStream;

/** The problem as a package in the Kattis format, version {@code legacy}. Always the same bytes. */
public final class ProblemPackage {
  private static final Map<String, String> SUBMISSIONS =
      Map.of("accepted", "accepted", "wrong", "wrong_answer", "slow", "time_limit_exceeded");

  private ProblemPackage() {}

  public static void write(Path root) throws IOException {
    byte[] jar = validatorJar();
    for (Map.Entry<String, byte[]> file :
        Bundled.folder(ProblemPackage.class, "cartons/cli/problem").entrySet()) {
      Path written = put(root.resolve(file.getKey()), file.getValue());
      if (written.endsWith("problem.en.tex")) { // DOMjudge shows no LaTeX.
        put(root.resolve("problem.txt"), plain(new String(file.getValue(), UTF_8)).getBytes(UTF_8));
      }
      if (isScript(written)) {
        written.toFile().setExecutable(true, false);
      }
      if (written.endsWith("run")) {
        put(written.resolveSibling("cartons.jar"), jar);
      }
    }
    for (Map.Entry<String, byte[]> example : Bundled.examples().entrySet()) {
      Path path = Path.of(example.getKey());
      String kind = requireNonNull(SUBMISSIONS.get(path.getName(0).toString()));
      // Python takes about the limit on the largest tests, so its verdict would depend on the
      // judge.
      if (!example.getKey().endsWith(".py")) {
        put(
            root.resolve("submissions").resolve(kind).resolve(path.getFileName()),
            example.getValue());
      }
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

  /** A small jar of our own classes: just those that {@link PlainCommands} needs. */
  private static byte[] validatorJar() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream jar = new ZipOutputStream(bytes)) {
      for (Class<?> anchor :
          List.of(PlainCommands.class, Instance.class, Checker.class, CountingSolver.class)) {
        String folder = anchor.getPackageName().replace('.', '/');
        for (Map.Entry<String, byte[]> file : Bundled.folder(anchor, folder).entrySet()) {
          jar.putNextEntry(PackageZip.entry(folder + "/" + file.getKey()));
          jar.write(file.getValue());
        }
      }
    }
    return bytes.toByteArray();
  }

  static boolean isScript(Path file) {
    return file.endsWith("run") || file.endsWith("build");
  }

  /** The statement without its markup, and with the samples that a LaTeX build would add. */
  private static String plain(String latex) {
    StringBuilder text =
        new StringBuilder(
            latex.replaceAll("\\\\\\w+\\*?\\{(.*)}", "$1").replace("\\le", "<=").replace("$", ""));
    Suite.tests().stream()
        .filter(test -> test.name().contains("-sample-"))
        .sorted(Comparator.comparing(test -> test.name().substring("NN-".length())))
        .map(TestCase::instance)
        .forEach(
            sample ->
                text.append("\nSample input\n\n")
                    .append(sample)
                    .append("\nSample output\n\n")
                    .append(new CountingSolver().solve(sample)));
    return text.toString();
  }

  private static Path put(Path file, byte[] bytes) throws IOException {
    Scratch.createDirectories(requireNonNull(file.getParent()));
    return Files.write(file, bytes);
  }
}
