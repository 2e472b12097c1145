package cartons.harness.system;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;

/** A temporary directory that is deleted when closed, or when the JVM is interrupted. */
public final class Scratch implements AutoCloseable {
  private final Path path;

  private Scratch(Path path) {
    this.path = path;
  }

  /** Under {@code TMPDIR}, or the JVM's temporary directory. */
  public static Scratch create() throws IOException {
    String chosen = System.getenv().getOrDefault("TMPDIR", "");
    return createIn(Path.of(chosen.isEmpty() ? System.getProperty("java.io.tmpdir") : chosen));
  }

  public static Scratch createIn(Path parent) throws IOException {
    return Shutdown.whole(
        () -> {
          Scratch scratch =
              new Scratch(Files.createTempDirectory(parent.toAbsolutePath(), ".cartons-"));
          Shutdown.track(scratch);
          return scratch;
        });
  }

  public Path path() {
    return path;
  }

  @Override
  public void close() {
    // Other threads may still be adding files. Once it is renamed, they can no longer find it.
    Path renamed = Path.of(path + "-closed");
    Path doomed = path.toFile().renameTo(renamed.toFile()) ? renamed : path;
    // A file that was being created at that moment makes an attempt fail.
    for (int attempt = 0; attempt < 3 && Files.exists(doomed); attempt++) {
      delete(doomed);
    }
    Shutdown.forget(this);
  }

  /** Creates folders inside a scratch directory, without bringing back one that an exit deleted. */
  public static Path createDirectories(Path folder) throws IOException {
    return Shutdown.whole(() -> Files.createDirectories(folder));
  }

  /** Deletes as much of a tree as it can, and follows no link. */
  public static void delete(Path tree) {
    File file = tree.toFile();
    if (!file.delete() && Files.isDirectory(tree, LinkOption.NOFOLLOW_LINKS)) {
      file.setReadable(true);
      file.setWritable(true);
      file.setExecutable(true);
      for (String name : Objects.requireNonNullElse(file.list(), new String[0])) {
        delete(tree.resolve(name));
      }
      file.delete();
    }
  }
}
