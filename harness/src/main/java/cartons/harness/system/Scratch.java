package cartons.harness.system;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * A temporary directory that is deleted when closed, or when the JVM is interrupted. Its owner
 * locks a file in it, so one that a killed JVM left is known by its free lock, and swept up.
 */
public final class Scratch implements AutoCloseable {
  private static final String PREFIX = ".cartons-";
  private static final String LOCK = ".lock";

  private final Path path;
  private final FileChannel lock;

  private Scratch(Path path, FileChannel lock) {
    this.path = path;
    this.lock = lock;
  }

  /** Under {@code TMPDIR}, or the JVM's temporary directory. */
  public static Scratch create() throws IOException {
    String chosen = System.getenv().getOrDefault("TMPDIR", "");
    Path parent = Path.of(chosen.isEmpty() ? System.getProperty("java.io.tmpdir") : chosen);
    try {
      return createIn(parent);
    } catch (IOException e) {
      requireRoom(parent, 1);
      throw new IOException("cannot write in the temporary folder " + parent + "; set TMPDIR", e);
    }
  }

  public static Scratch createIn(Path parent) throws IOException {
    return Shutdown.whole(
        () -> {
          sweep(parent);
          Path path = Files.createTempDirectory(parent.toRealPath(), PREFIX);
          Path unlocked = path.resolve(LOCK + "-new");
          FileChannel lock =
              FileChannel.open(unlocked, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
          Scratch scratch = new Scratch(path, lock);
          Shutdown.track(scratch);
          if (tryLock(lock)) {
            Files.move(unlocked, path.resolve(LOCK));
          }
          return scratch;
        });
  }

  /** Fails if a temporary folder has so little room that a write to it may have been cut short. */
  public static void requireRoom(Path folder, long bytes) throws IOException {
    if (folder.toFile().getUsableSpace() < bytes && folder.toFile().getTotalSpace() > 0) {
      String parent = folder.toString().replaceFirst("/\\" + PREFIX + ".*", "");
      throw new IOException(
          "the temporary folder " + parent + " is full; free some space, or set TMPDIR");
    }
  }

  private static void sweep(Path parent) {
    for (String name : requireNonNullElse(parent.toFile().list(), new String[0])) {
      // Closing any channel to a file frees this JVM's lock on it, so our own are never opened.
      if (name.startsWith(PREFIX) && !Shutdown.tracks(name) && isAbandoned(parent.resolve(name))) {
        delete(parent.resolve(name));
      }
    }
  }

  private static boolean isAbandoned(Path folder) {
    if (!Files.isRegularFile(folder.resolve(LOCK))) {
      return false;
    }
    try (FileChannel channel = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE)) {
      return Files.getOwner(folder).getName().equals(System.getProperty("user.name"))
          && tryLock(channel);
    } catch (IOException notOurs) {
      return false;
    }
  }

  private static boolean tryLock(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (IOException | OverlappingFileLockException unsupportedOrHeld) {
      return false;
    }
  }

  public Path path() {
    return path;
  }

  @Override
  public synchronized void close() {
    // Other threads may still be adding files. Once it is renamed, they can no longer find it.
    Path renamed = Path.of(path + "-closed");
    Path doomed = path.toFile().renameTo(renamed.toFile()) ? renamed : path;
    // A file that was being created at that moment makes an attempt fail.
    for (int attempt = 0; attempt < 3 && Files.exists(doomed); attempt++) {
      delete(doomed);
    }
    Shutdown.forget(this);
    try {
      lock.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Creates folders inside a scratch directory, without bringing back one that an exit deleted. */
  public static Path createDirectories(Path folder) throws IOException {
    return Shutdown.whole(() -> Files.createDirectories(folder));
  }

  /** Deletes as much of a tree as it can, and follows no link. */
  public static void delete(Path tree) {
    FolderContents.delete(tree);
    tree.toFile().delete();
  }
}
