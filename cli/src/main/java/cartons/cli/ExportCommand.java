package cartons.cli;

import cartons.cli.files.AtomicFolder;
import cartons.cli.files.ProblemPackage;
import cartons.cli.plain.Exit;
import cartons.model.Printable;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    description = "Writes a problem package for Kattis or DOMjudge (format version legacy).",
    footer = "  cartons export cartonsofmilk")
final class ExportCommand extends Subcommand {
  @Parameters(
      paramLabel = "DIR",
      description = "A new or empty directory. Its name becomes the problem's short name.")
  Path folder;

  @Override
  public Integer call() throws IOException {
    AtomicFolder.write(folder, ProblemPackage::write);
    print("Wrote the problem package to " + Printable.escape(folder.toString()));
    if (!String.valueOf(folder.toRealPath().getFileName()).matches("[a-z0-9]+")) {
      io().err()
          .println(
              "cartons: judges want a package's directory named with a-z and 0-9 only; rename it"
                  + " before you upload it");
    }
    return Exit.OK;
  }
}
