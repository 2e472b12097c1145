package cartons.harness.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apiguardian.api.API;

/** Reads files that ship beside our classes, whether those are in a jar or a directory. */
public final class Bundled {
  private Bundled() {}

  /** The file of this name in a class's package. */
  public static byte[] file(Class<?> neighbour, String name) throws IOException {
    try (InputStream in = requireNonNull(neighbour.getResourceAsStream(name), name)) {
      return in.readAllBytes();
    }
  }

  /** Likewise, as text. */
  @API(status = INTERNAL)
  public static String text(Class<?> neighbour, String name) {
    return new String(Unchecked.get(() -> file(neighbour, name)), UTF_8);
  }

  /** The example solutions by their paths, such as {@code accepted/counting.cpp}. */
  public static SortedMap<String, byte[]> examples() throws IOException {
    return folder(Bundled.class, "cartons/examples");
  }

  /** Every file below a folder of the jar that holds {@code anchor}, by its path in that folder. */
  public static SortedMap<String, byte[]> folder(Class<?> anchor, String folder)
      throws IOException {
    Path source =
        Path.of(URI.create(anchor.getProtectionDomain().getCodeSource().getLocation().toString()));
    if (Files.isDirectory(source)) {
      return read(source.resolve(folder));
    }
    try (FileSystem jar = FileSystems.newFileSystem(source)) {
      return read(jar.getPath(folder));
    }
  }

  private static SortedMap<String, byte[]> read(Path root) throws IOException {
    SortedMap<String, byte[]> files = new TreeMap<>();
    for (Path path : FolderContents.files(root, Integer.MAX_VALUE)) {
      String name = root.relativize(path).toString().replace(File.separatorChar, '/');
      files.put(name, Files.readAllBytes(path));
    }
    return files;
  }
}
