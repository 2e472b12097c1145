package cartons.cli.files;

import static java.util.Objects.requireNonNull;

import cartons.harness.system.Scratch;
import cartons.harness.system.Shutdown;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Fills a directory all at once or not at all, and only if that overwrites nothing. */
public final class AtomicFolder {
  /** Writes files into an empty directory. */
  public interface Contents {
    void writeInto(Path staging) throws IOException;
  }

  private AtomicFolder() {}

  /** The directory may be missing or empty, or hold only files just as these contents have them. */
  public static void write(Path folder, Contents contents) throws IOException {
    if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(folder)) {
      throw new NotDirectoryException(folder.toString());
    }
    Path target = Files.exists(folder) ? folder.toRealPath() : folder.toAbsolutePath().normalize();
    try (Scratch scratch = Scratch.createIn(placeToStage(target))) {
      Path staging = Files.createDirectory(scratch.path().resolve("new"));
      contents.writeInto(staging);
      Optional<Path> foreign =
          Files.exists(target) ? foreignFile(target, staging) : Optional.empty();
      if (foreign.isPresent()) {
        throw new IOException(
            folder
                + " holds other files, such as "
                + foreign.get()
                + ", which is yours or from another release; nothing was changed. Name a new or"
                + " empty directory");
      }
      Shutdown.whole(() -> merge(staging, target));
    }
  }

  /**
   * Beside the target if possible, so that the move is a rename and a kill leaves nothing in it.
   */
  private static Path placeToStage(Path target) throws IOException {
    Path above = target.getParent();
    while (above != null && !Files.exists(above)) {
      above = above.getParent();
    }
    boolean beside =
        above != null
            && (!Files.exists(target)
                || (Files.isWritable(above)
                    && Files.getFileStore(above).equals(Files.getFileStore(target))));
    return beside ? requireNonNull(above) : target;
  }

  private static Optional<Path> foreignFile(Path target, Path staging) throws IOException {
    for (Path file : list(target)) {
      Path twin = staging.resolve(file.getFileName());
      if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS) && Files.isDirectory(twin)) {
        Optional<Path> below = foreignFile(file, twin);
        if (below.isPresent()) {
          return Optional.of(file.getFileName().resolve(below.get()));
        }
      } else if (!staging.startsWith(file)
          && !(Files.isRegularFile(file)
              && Files.isRegularFile(twin)
              && Files.mismatch(file, twin) < 0)) {
        return Optional.of(file.getFileName());
      }
    }
    return Optional.empty();
  }

  /** Moves in whatever the target lacks. */
  private static Path merge(Path source, Path target) throws IOException {
    if (!Files.exists(target)) {
      Files.createDirectories(requireNonNull(target.getParent()));
      Files.move(source, target);
    } else if (Files.isDirectory(source)) {
      for (Path file : list(source)) {
        merge(file, target.resolve(file.getFileName()));
      }
    }
    return target;
  }

  static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
