package cartons.cli.command;

import cartons.cli.files.AtomicFolder;
import cartons.cli.milk.TestFiles;
import cartons.cli.plain.Exit;
import cartons.cli.shared.Subcommand;
import cartons.generator.Suite;
import cartons.generator.TestCase;
import cartons.model.Printable;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code cartons suite}. */
@Command(
    name = "suite",
    description = "Writes the curated tests, smallest first, with answers and purposes.",
    footer = "  cartons suite tests")
public final class SuiteCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "A new or empty directory.")
  Path folder;

  @Override
  public Integer call() throws IOException {
    AtomicFolder.write(
        folder,
        staging -> {
          for (TestCase test : Suite.tests()) {
            TestFiles.write(staging, test.name(), test);
          }
        });
    print("Wrote " + Suite.tests().size() + " tests to " + Printable.escape(folder.toString()));
    return Exit.OK;
  }
}
