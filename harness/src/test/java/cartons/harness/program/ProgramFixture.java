package cartons.harness.program;

import static cartons.model.Instance.fridge;
import static org.assertj.core.api.Assertions.assertThat;

import cartons.harness.Candidate;
import cartons.harness.Input;
import cartons.harness.Outcome;
import cartons.harness.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Runs source text on one input, whose only right answer is {@code 1 1}. */
abstract class ProgramFixture {
  static final Input INPUT = new Input(fridge(0).shop(1).perDay(1));
  static final Limits GENEROUS = new Limits(30, 256);

  static Runner runner;

  @TempDir Path folder;

  @BeforeAll
  static void open() throws IOException {
    runner = new Runner(1);
  }

  @AfterAll
  static void close() {
    runner.close();
  }

  Candidate compile(String name, String source, Limits limits, boolean sanitize)
      throws IOException {
    return runner.file(Files.writeString(folder.resolve(name), source), limits, sanitize);
  }

  Path file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  Outcome run(String name, String source) throws IOException {
    return compile(name, source, GENEROUS, false).run(INPUT);
  }

  /** A C program with this body for main. */
  Candidate c(String body, Limits limits) throws IOException {
    Toolchains.need("gcc");
    return compile(
        "main.c",
        "#include <stdio.h>\n"
            + "#include <stdlib.h>\n"
            + "#include <string.h>\n"
            + "#include <unistd.h>\n"
            + "int main() {"
            + body
            + "}",
        limits,
        false);
  }

  static void assertAccepted(Outcome outcome) {
    assertThat(outcome.status()).as("%s%n%s", outcome.reason(), outcome.log()).isEqualTo(Status.AC);
  }
}
