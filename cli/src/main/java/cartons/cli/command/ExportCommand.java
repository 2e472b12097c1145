package cartons.cli.command;

import cartons.cli.files.AtomicFolder;
import cartons.cli.milk.PackageZip;
import cartons.cli.milk.ProblemPackage;
import cartons.cli.plain.Exit;
import cartons.cli.shared.Subcommand;
import cartons.model.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code cartons export}. */
@Command(
    name = "export",
    description = "Writes a problem package for Kattis or DOMjudge (format version legacy).",
    footer = "  cartons export cartonsofmilk")
public final class ExportCommand extends Subcommand {
  @Parameters(
      paramLabel = "DIR|NAME.zip",
      description =
          "A new or empty directory, or a zip for DOMjudge. Its name becomes the problem's short"
              + " name.")
  Path folder;

  @Override
  public Integer call() throws IOException {
    boolean zip =
        folder.toString().toLowerCase(Locale.ROOT).endsWith(".zip") && !Files.isDirectory(folder);
    if (zip) {
      PackageZip.write(folder);
    } else {
      AtomicFolder.write(folder, ProblemPackage::write);
    }
    print("Wrote the problem package to " + Printable.escape(folder.toString()));
    if (!String.valueOf(folder.toRealPath().getFileName())
        .matches(zip ? "[a-z0-9]+\\.zip" : "[a-z0-9]+")) {
      remark("judges want a package named with a-z and 0-9 only; rename it before you upload it");
    }
    return Exit.OK;
  }
}
