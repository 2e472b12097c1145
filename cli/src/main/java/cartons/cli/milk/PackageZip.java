package cartons.cli.milk;

import static java.util.Objects.requireNonNull;

import cartons.harness.system.FolderContents;
import cartons.harness.system.Scratch;
import cartons.harness.system.Shutdown;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The problem package as the zip that DOMjudge imports: its files lie at the root. */
public final class PackageZip {
  private PackageZip() {}

  /** Writes it all at once or not at all, and never over a different file. */
  public static void write(Path zip) throws IOException {
    Path target = zip.toAbsolutePath();
    try (Scratch scratch =
        Scratch.createIn(Files.createDirectories(requireNonNull(target.getParent())))) {
      Path root = scratch.path().resolve("package");
      Path made = scratch.path().resolve("package.zip");
      ProblemPackage.write(root);
      pack(root, made);
      if (!Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
        Shutdown.whole(() -> Files.move(made, target));
      } else if (!Files.isRegularFile(target) || Files.mismatch(made, target) >= 0) {
        throw new IOException(
            zip + " exists and is not this package; delete it or name another file");
      }
    }
  }

  /** Its date is fixed, so that a zip is always the same bytes. */
  static ZipEntry entry(String name) {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
    return entry;
  }

  private static void pack(Path root, Path zip) throws IOException {
    List<Path> files = FolderContents.files(root, Integer.MAX_VALUE);
    try (ZipOutputStream out =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(zip)))) {
      out.setLevel(Deflater.BEST_SPEED);
      for (Path file : files) {
        out.putNextEntry(entry(root.relativize(file).toString()));
        Files.copy(file, out);
      }
    }
    // Only the zip file system can mark the validators' scripts as executable.
    try (FileSystem packed =
        FileSystems.newFileSystem(zip, Map.of("enablePosixFileAttributes", true))) {
      for (Path file : files) {
        Files.setPosixFilePermissions(
            packed.getPath(root.relativize(file).toString()),
            PosixFilePermissions.fromString(
                ProblemPackage.isScript(file) ? "rwxr-xr-x" : "rw-r--r--"));
      }
    }
  }
}
