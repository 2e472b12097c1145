package cartons.cli.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import cartons.harness.system.Shutdown;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file for a report. It replaces an earlier report, but never a solution named by a slip. */
public final class ReportFile {
  /** Both report templates have this near their start. */
  private static final String MARK = "<!-- Written by cartons judge. -->";

  private final Path file;

  /** Fails at once, before any test is run, if the report could not be written there. */
  public ReportFile(Path file) throws IOException {
    this.file = Files.isRegularFile(file) ? file.toRealPath() : file.toAbsolutePath();
    if (Files.isDirectory(file)) {
      throw new IOException(file + " is a directory");
    }
    if (Files.isRegularFile(file) && Files.size(file) > 0) {
      try (InputStream in = Files.newInputStream(file)) {
        if (!new String(in.readNBytes(200), UTF_8).contains(MARK)) {
          throw new IOException(
              file + " exists and is not an earlier report; delete it or name another file");
        }
      }
    }
    Files.createDirectories(
        requireNonNull(this.file.getParent()).toFile().getCanonicalFile().toPath());
  }

  public void write(String report) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      Files.writeString(file, report); // A device or a pipe cannot be replaced.
    } else {
      Shutdown.whole(() -> ResultFolder.replace(file, report.getBytes(UTF_8)));
    }
  }
}
