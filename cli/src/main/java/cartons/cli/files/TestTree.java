package cartons.cli.files;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** The files of a folder tree or a zip. A zip is read where it is, and nothing of it is written. */
final class TestTree implements Closeable {
  private static final int MOST_ZIP_FILES = 20_000;
  private static final long MOST_ZIP_BYTES = 2L << 30;

  /**
   * The largest legal input takes 18 MB when clean, and 40 MB as UTF-16 with a line to a number.
   */
  private static final int MOST_FILE_BYTES = 64 << 20;

  /** By their relative paths. */
  final NavigableMap<String, Path> files = new TreeMap<>();

  /** What was not looked into. */
  final NavigableSet<String> skipped = new TreeSet<>();

  /** The paths of the inputs, each with that of its answer. */
  final Map<String, Optional<String>> answers = new TreeMap<>();

  private final @Nullable FileSystem zip;
  private final Set<Path> entered = new HashSet<>();
  private long bytes;

  TestTree(Path source) throws IOException {
    String name = String.valueOf(source.getFileName());
    boolean file = Files.isRegularFile(source);
    if (!file && !Files.isDirectory(source) && Files.exists(source)) {
      throw new IOException(
          source
              + " is a pipe or a device, but tests are found by the names of their files; save the"
              + " input as 1.in and its answer as 1.out, and name 1.in");
    }
    Path folder = source.toAbsolutePath().resolveSibling("").normalize();
    String inFolder = folder.toFile().getName() + "/" + name;
    boolean lone = file && (TestLayouts.isInput(inFolder) || TestLayouts.isCph(name));
    zip = file && !lone ? openZip(source) : null;
    try {
      if (lone) {
        files.put(name, source);
        Map<String, Path> near = filesNear(folder.toFile());
        Optional<String> answer = pair(near).getOrDefault(inFolder, Optional.empty());
        answer.ifPresent(path -> files.put(path, near.get(path)));
        answers.put(name, answer);
      } else {
        walk(zip == null ? source : zip.getPath("/"), "");
        answers.putAll(pair(files));
      }
    } catch (IOException e) {
      close();
      throw e;
    }
  }

  /** What Cartons saved as a failing program's output is no answer. */
  private static Map<String, Optional<String>> pair(Map<String, Path> files) {
    Set<String> paths = new TreeSet<>(files.keySet());
    paths.removeIf(
        path ->
            path.endsWith("minimal.out") && ResultFolder.holds(requireNonNull(files.get(path))));
    return TestLayouts.pair(paths);
  }

  /** The files in a folder and in its twins, such as {@code out} for {@code in}. */
  private static Map<String, Path> filesNear(File folder) {
    String key = TestLayouts.key(folder.getName());
    File[] twins =
        new File(folder, "..").listFiles(each -> TestLayouts.key(each.getName()).equals(key));
    Map<String, Path> near = new TreeMap<>();
    for (File twin : twins == null || twins.length < 2 ? new File[] {folder} : twins) {
      for (File file : requireNonNullElse(twin.listFiles(File::isFile), new File[0])) {
        near.put(twin.getName() + "/" + file.getName(), file.toPath());
      }
    }
    return near;
  }

  /** The names in an old zip need not be UTF-8. */
  private static FileSystem openZip(Path file) throws IOException {
    String why = "it is not one";
    for (String encoding : List.of("UTF-8", "ISO-8859-1")) {
      try {
        return FileSystems.newFileSystem(file, Map.of("encoding", encoding));
      } catch (ZipException | ProviderNotFoundException | IllegalArgumentException e) {
        why = e instanceof ZipException ? String.valueOf(e.getMessage()) : why;
      }
    }
    throw new IOException(file + " is no folder, and cannot be read as a zip: " + why);
  }

  private void walk(Path folder, String prefix) throws IOException {
    if (!entered.add(folder.toRealPath())) {
      skipped.add(prefix); // A link to a folder that has been seen.
      return;
    }
    for (Path file : AtomicFolder.list(folder)) {
      String path = prefix + file.getFileName();
      if (TestLayouts.holdsNoTests(file.getFileName().toString())) {
        skipped.add(path + (Files.isDirectory(file) ? "/" : ""));
      } else if (Files.isDirectory(file)) {
        walk(file, path + "/");
      } else if (Files.exists(file) && !Files.isRegularFile(file)) {
        skipped.add(path);
      } else {
        files.put(path, file);
        bytes += zip == null ? 0 : Files.size(file);
      }
      if (zip != null
          && (files.size() + entered.size() > MOST_ZIP_FILES
              || bytes > MOST_ZIP_BYTES
              || prefix.length() > 1000)) {
        throw new IOException(
            "a zip of tests may hold at most 20,000 files and 2 GiB; unpack this one");
      }
    }
  }

  boolean isEmpty(String path) {
    try {
      return Files.size(requireNonNull(files.get(path))) == 0;
    } catch (IOException brokenLink) {
      return false; // Whoever needs the file will meet the error.
    }
  }

  /** A file's bytes. The size that a zip states for it is not trusted. */
  byte[] read(String path) throws IOException {
    Path file = requireNonNull(files.get(path));
    int most = (int) Math.min(Files.size(file), MOST_FILE_BYTES);
    try (InputStream in = Files.newInputStream(file)) {
      byte[] content = in.readNBytes(most);
      if (in.read() >= 0) {
        throw new IOException(
            path + " is larger than it is said to be, or than the 64 MiB that a test may take");
      }
      return content;
    }
  }

  @Override
  public void close() throws IOException {
    if (zip != null) {
      zip.close();
    }
  }
}
