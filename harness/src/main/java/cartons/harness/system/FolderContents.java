package cartons.harness.system;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Lists a folder, or empties it whatever names, depth and permissions a program left in it. */
@API(status = INTERNAL)
public final class FolderContents {
  /** A folder with a longer path is first moved to the top, as no path may pass 1,024 bytes. */
  private static final int LONGEST_BELOW = 100;

  private FolderContents() {}

  /**
   * Deletes as much as it can, and follows no link.
   *
   * @return the size of the largest file, or -1 if something is left
   */
  public static long delete(Path folder) {
    if (!Files.isDirectory(folder, NOFOLLOW_LINKS)) {
      return -1;
    }
    long largest = 0;
    boolean whole = true;
    Deque<Path> unopened = new ArrayDeque<>(List.of(folder));
    Deque<Path> innermostFirst = new ArrayDeque<>();
    while (!unopened.isEmpty()) {
      try {
        for (Path entry : matching(unopened.pop(), "*")) {
          BasicFileAttributes kind =
              Files.readAttributes(entry, BasicFileAttributes.class, NOFOLLOW_LINKS);
          Path doomed = kind.isDirectory() ? opened(entry, folder) : entry;
          innermostFirst.push(doomed);
          if (kind.isDirectory()) {
            unopened.push(doomed);
          } else {
            largest = Math.max(largest, kind.size());
          }
        }
      } catch (IOException | DirectoryIteratorException e) {
        whole = false;
      }
    }
    for (Path entry : innermostFirst) {
      try {
        Files.delete(entry);
      } catch (IOException e) {
        whole = false;
      }
    }
    return whole ? largest : -1;
  }

  private static Path opened(Path inner, Path top) throws IOException {
    Files.setPosixFilePermissions(inner, PosixFilePermissions.fromString("rwx------"));
    return inner.toString().length() > top.toString().length() + LONGEST_BELOW
        ? Files.move(inner, top.resolve(UUID.randomUUID().toString()))
        : inner;
  }

  /** The entries of a folder whose names match. */
  public static List<Path> matching(Path folder, String glob) throws IOException {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> each = Files.newDirectoryStream(folder, glob)) {
      each.forEach(entries::add);
    }
    return entries;
  }

  /** The regular files at most so deep below a folder, sorted. */
  public static List<Path> files(Path folder, int depth) throws IOException {
    try (Stream<Path> all = Files.walk(folder, depth)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
