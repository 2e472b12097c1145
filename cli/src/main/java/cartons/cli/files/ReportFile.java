package cartons.cli.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import cartons.harness.system.Scratch;
import cartons.harness.system.Shutdown;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** A file for a report. It replaces an earlier report, but never a solution named by a slip. */
public final class ReportFile {
  /** Both report templates have this near their start. */
  private static final String MARK = "<!-- Written by cartons judge. -->";

  private static final int MOST_LINKS = 40;

  /** Writes itself as it goes. */
  public interface Report {
    void writeTo(Writer out) throws IOException;
  }

  private final Path file;

  /** Fails at once, before any test is run, if the report could not be written there. */
  public ReportFile(Path file) throws IOException {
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
    this.file = isDevice(file) ? file.toAbsolutePath() : destination(file);
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    if (!isDevice(file)) {
      try (Scratch trial = Scratch.createIn(Files.createDirectories(folder()))) {
        Files.createFile(trial.path().resolve(this.file.getFileName()));
      } catch (IOException e) {
        throw new IOException("cannot write a report to " + file, e);
      }
    }
  }

  /** Where a path leads through every link, though that file need not exist yet. */
  private static Path destination(Path file) throws IOException {
    Path path = file.toAbsolutePath();
    for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(path); links++) {
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    return path.toFile().getCanonicalFile().toPath();
  }

  private static boolean isDevice(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file);
  }

  private Path folder() {
    return requireNonNull(file.getParent());
  }

  /** Whether one of the two reports would take the other's place. */
  public boolean isAlso(ReportFile other) throws IOException {
    return file.startsWith(other.file)
        || other.file.startsWith(file)
        || (Files.exists(file) && Files.exists(other.file) && Files.isSameFile(file, other.file));
  }

  /** Writes beside the file and renames; but a device or a pipe cannot be replaced. */
  public void write(Report report) throws IOException {
    try (Scratch scratch = isDevice(file) ? null : Scratch.createIn(folder())) {
      Path written = scratch == null ? file : scratch.path().resolve("new");
      try (Writer out = Files.newBufferedWriter(written)) {
        report.writeTo(out);
      }
      if (scratch != null) {
        Shutdown.whole(() -> Files.move(written, file, StandardCopyOption.ATOMIC_MOVE));
      }
    }
  }
}
