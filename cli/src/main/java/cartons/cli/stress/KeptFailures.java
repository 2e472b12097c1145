package cartons.cli.stress;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNullElse;

import cartons.cli.files.ResultFolder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The shrunk inputs on which one solution has failed, as plain files in a folder of its own. */
public record KeptFailures(Path folder) {
  private static final String PARENT = "kept-failures";
  private static final int MOST_FILES = 20;
  private static final long MOST_BYTES = 64 << 20;

  /** Every contest has an {@code a.cpp}, so the folder's name also stands for where that lies. */
  public static KeptFailures ofFile(Path out, Path solution) {
    Path file = solution.toAbsolutePath().normalize();
    Path place = out.toAbsolutePath().normalize().relativize(file);
    return of(out, String.valueOf(file.getFileName()), place.toString());
  }

  public static KeptFailures ofCommand(Path out, String line) {
    return of(out, "cmd", line);
  }

  /** Those that no format checks. They are legal only for the generator that made them. */
  public KeptFailures madeBy(List<String> generator) {
    return new KeptFailures(
        folder.resolve("generator-" + hash(generator.toString().getBytes(UTF_8))));
  }

  private static KeptFailures of(Path out, String name, String key) {
    return new KeptFailures(out.resolve(PARENT).resolve(name + "-" + hash(key.getBytes(UTF_8))));
  }

  private static String hash(byte[] bytes) {
    return HexFormat.of().formatHex(ResultFolder.sha256().digest(bytes), 0, 4);
  }

  /** With any that the user has put there. */
  public List<Path> newestFirst() {
    File[] files =
        folder.toFile().listFiles(file -> file.isFile() && file.getName().endsWith(".in"));
    return Stream.of(requireNonNullElse(files, new File[0]))
        .sorted(comparingLong(File::lastModified).thenComparing(File::getName).reversed())
        .map(File::toPath)
        .toList();
  }

  /** Keeps an input as the newest, and deletes the oldest of our own that no longer fit. */
  public Path keep(byte[] input) throws IOException {
    String name = hash(input) + ".in";
    Path kept = ResultFolder.save(folder, Map.of(name, input)).resolve(name);
    List<Path> own = newestFirst().stream().filter(ResultFolder::holds).toList();
    long bytes = 0;
    for (int nth = 0; nth < own.size(); nth++) {
      bytes += own.get(nth).toFile().length();
      if ((nth >= MOST_FILES || bytes > MOST_BYTES) && !own.get(nth).equals(kept)) {
        Files.deleteIfExists(own.get(nth));
      }
    }
    return kept;
  }
}
